package org.triptych.diff.internal.merge;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.diff.Conflict;
import org.triptych.diff.internal.entities.StatementListing;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.DisplayNames;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.EditableDocument;
import org.triptych.rdf.tools.text.SyntaxTraits;

/** Puts clashes into a modeler's words. */
final class ConflictDescriber {

    /** Inside a structure, the properties of these namespaces say less than the one that the structure hangs from. */
    private static final List<String> SCAFFOLDING = List.of(Vocabulary.RDF, Vocabulary.OWL, Vocabulary.SWRL);

    private final MergeVersions versions;
    private final DisplayNames labels;
    private final DisplayNames names;
    private final StatementListing recital;

    /** Two entities of a clash that have one label go by their short names, or the versions would read alike. */
    private ConflictDescriber(MergeVersions versions, DisplayNames labels, StatementConflict clash) {
        this.versions = versions;
        this.labels = labels;
        this.names = versions.prefixedNames();
        entities(clash).collect(Collectors.groupingBy(labels::label)).forEach((label, entities) -> {
            if (label.isPresent() && entities.size() == 1) {
                names.offer(new Statement(entities.get(0), Vocabulary.LABEL, Literal.string(label.get(), ""), null, 0));
            }
        });
        this.recital = new StatementListing(names);
    }

    private static Stream<Iri> entities(StatementConflict clash) {
        return Stream.concat(
                        Stream.of(clash.subject()), clash.statements().stream().flatMap(DeclarationChanges::mentions))
                .filter(Iri.class::isInstance)
                .map(Iri.class::cast)
                .distinct();
    }

    static List<Conflict> tell(List<StatementConflict> clashes, MergeVersions versions) throws InputException {
        if (clashes.isEmpty()) {
            return List.of();
        }
        Map<Statement, Integer> numbers = new HashMap<>();
        for (int i = 0; i < clashes.size(); i++) {
            for (Statement statement : clashes.get(i).statements()) {
                numbers.put(statement, i);
            }
        }
        ThreeWay<Map<Integer, List<Statement>>> stated = versions.statements()
                .map(version -> version.stream()
                        .filter(numbers::containsKey)
                        .distinct()
                        .collect(Collectors.groupingBy(numbers::get)));
        DisplayNames labels = versions.names(
                clashes.stream().flatMap(ConflictDescriber::entities).collect(Collectors.toSet()));
        return IntStream.range(0, clashes.size())
                .mapToObj(i -> new ConflictDescriber(versions, labels, clashes.get(i))
                        .tell(i + 1, clashes.get(i), stated.map(version -> version.getOrDefault(i, List.of()))))
                .toList();
    }

    private Conflict tell(int number, StatementConflict clash, ThreeWay<List<Statement>> stated) {
        StatementIndex scope = new StatementIndex(clash.statements());
        Term owner = ConflictScopes.ownerOf(
                new Statement(clash.subject(), Vocabulary.TYPE, clash.subject(), null, 0), scope);
        Iri entity = owner instanceof Iri iri ? iri : null;
        boolean isOntology = scope.about(owner).stream().anyMatch(OntologyHeaders::namesOntology);
        String unnamed = isOntology ? "The ontology" : "General axioms and anonymous nodes";
        return new Conflict(
                number,
                entity,
                entity == null ? unnamed : labels.display(entity),
                entity == null ? unnamed : names.shortName(entity),
                reason(clash, matter(clash, owner, scope)),
                version(clash, owner, stated.base(), versions.base()),
                version(clash, owner, stated.ours(), versions.ours()),
                version(clash, owner, stated.theirs(), versions.theirs()),
                allowsBoth(clash));
    }

    private Conflict.Version version(
            StatementConflict clash, Term owner, List<Statement> statements, EditableDocument source) {
        int line = statements.stream()
                .min(Comparator.<Statement, Boolean>comparing(clash.remote()::contains)
                        .thenComparingInt(Statement::line))
                .map(Statement::line)
                .orElse(0);
        return new Conflict.Version(recital.values(owner, statements), versions.line(source, line));
    }

    private boolean allowsBoth(StatementConflict clash) {
        boolean isOverHeader =
                Vocabulary.ONTOLOGY.equals(clash.property()) || SingleValues.VERSION_IRI.equals(clash.property());
        return !(isOverHeader && SyntaxTraits.holdsOnlyAxioms(versions.syntax()));
    }

    private String matter(StatementConflict clash, Term owner, StatementIndex scope) {
        if (Vocabulary.ONTOLOGY.equals(clash.property())) {
            return "the ontology's IRI";
        }
        boolean isTelling = clash.property() != null
                && SCAFFOLDING.stream().noneMatch(clash.property().value()::startsWith);
        Iri property = isTelling || clash.subject().equals(owner)
                ? clash.property()
                : scope.about(owner).stream()
                        .map(Statement::predicate)
                        .findFirst()
                        .orElse(null);
        return property == null || owner instanceof Blank && !isTelling ? "an axiom" : recital.property(property);
    }

    private static String reason(StatementConflict clash, String property) {
        String editor = "ours".equals(clash.remover()) ? "theirs" : "ours";
        return switch (clash.kind()) {
            case ENTITY_EDITED -> "removed in " + clash.remover() + " and edited in " + editor;
            case ENTITY_USED -> "removed in " + clash.remover() + " and newly used in " + editor;
            case OBSOLETE_USED -> "made obsolete in " + clash.remover() + " and newly used in " + editor;
            case CHANGED_TWICE -> property + " was changed in two ways";
            case ADDED_TWICE -> property + " was given two different values";
            case VALUE_EDITED -> property + " was removed in " + clash.remover() + " and edited in " + editor;
        };
    }
}
