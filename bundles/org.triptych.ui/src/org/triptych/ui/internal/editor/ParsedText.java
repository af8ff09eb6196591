package org.triptych.ui.internal.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.owl.Project;
import org.triptych.owl.ProjectFiles;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.EntityFacts;
import org.triptych.rdf.tools.ImportLookup;

/**
 * What parsing an editor's text found.
 *
 * @param syntax null if the text is in none
 * @param groups the entities by type; after an error, those before it
 * @param error null if there is none
 */
record ParsedText(Syntax syntax, List<Group> groups, List<Problem> warnings, Problem error) {

    private static final int MOST_WARNINGS = 200;

    /** Spares parsing the imports again at each pause in the typing. */
    private static final Project READ_BEFORE = Project.onDisk(Progress.NONE);

    record Entity(Iri iri, String label, String shortName, int line) {}

    record Group(String type, List<Entity> entities) {}

    static ParsedText of(String text, String name, Path path, Progress progress) {
        Collector found = new Collector();
        RdfDocument document = null;
        Problem error = null;
        try {
            document = READ_BEFORE
                    .in(ProjectFiles.ON_DISK)
                    .withImports(new RdfDocument(TextFile.of(text, name, path), RdfDocument.DEFAULT_BASE));
            document.read(found, progress);
        } catch (InputException e) {
            error = e.problem();
        }
        return document == null
                ? new ParsedText(null, List.of(), List.of(), error)
                : new ParsedText(document.syntax(), found.groups(new ImportLookup(document)), found.warnings, error);
    }

    private static final class Collector implements StatementSink {

        private final EntityFacts entities = new EntityFacts();
        private final Map<String, String> prefixes = new HashMap<>();
        private final List<Problem> warnings = new ArrayList<>();

        @Override
        public void statement(Statement statement) {
            entities.accept(statement);
        }

        @Override
        public void prefix(String prefix, String namespace) {
            prefixes.put(prefix, namespace);
        }

        @Override
        public void warning(Problem problem) {
            if (problem.line() > 0 && warnings.size() < MOST_WARNINGS) {
                warnings.add(problem);
            }
        }

        List<Group> groups(ImportLookup imports) {
            DisplayNames names = new DisplayNames(List.of(prefixes));
            entities.labels().forEach(names::offer);
            imports.offerLabels(entities.all(), names);
            Map<String, List<Entity>> byType =
                    new TreeMap<>(Comparator.comparing((String type) -> !type.equals("Ontology"))
                            .thenComparing(Comparator.naturalOrder()));
            for (Iri iri : entities.all()) {
                String type = entities.typeOf(iri);
                byType.computeIfAbsent(type.isEmpty() ? "Without a type" : type, first -> new ArrayList<>())
                        .add(new Entity(iri, names.display(iri), names.shortName(iri), entities.firstLine(iri)));
            }
            List<Group> groups = new ArrayList<>();
            byType.forEach((type, members) -> {
                members.sort(Comparator.comparing(Entity::label, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Entity::iri));
                groups.add(new Group(type, members));
            });
            return groups;
        }
    }
}
