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

/** Turns each {@link StatementConflict} into a {@link Conflict}, in a modeler's words. */
final class ConflictDescriber {

    /** Inside a structure, the properties of these namespaces say less than the one that the structure hangs from. */
    private static final List<String> SYNTAX_NAMESPACES = List.of(Vocabulary.RDF, Vocabulary.OWL, Vocabulary.SWRL);

    private final MergeVersions versions;
    private final DisplayNames labels;
    private final DisplayNames names;
    private final StatementListing listing;

    /**
     * Two entities of a conflict that have the same label go by their short names, or the versions would read alike.
     */
    private ConflictDescriber(MergeVersions versions, DisplayNames labels, StatementConflict conflict) {
        this.versions = versions;
        this.labels = labels;
        this.names = versions.prefixedNames();
        entities(conflict).collect(Collectors.groupingBy(labels::label)).forEach((label, entities) -> {
            if (label.isPresent() && entities.size() == 1) {
                names.offer(new Statement(entities.get(0), Vocabulary.LABEL, Literal.string(label.get(), ""), null, 0));
            }
        });
        this.listing = new StatementListing(names);
    }

    private static Stream<Iri> entities(StatementConflict conflict) {
        return Stream.concat(
                        Stream.of(conflict.subject()),
                        conflict.statements().stream().flatMap(DeclarationChanges::mentions))
                .filter(Iri.class::isInstance)
                .map(Iri.class::cast)
                .distinct();
    }

    static List<Conflict> describeAll(List<StatementConflict> conflicts, MergeVersions versions) throws InputException {
        if (conflicts.isEmpty()) {
            return List.of();
        }
        Map<Statement, Integer> numbers = new HashMap<>();
        for (int i = 0; i < conflicts.size(); i++) {
            for (Statement statement : conflicts.get(i).statements()) {
                numbers.put(statement, i);
            }
        }
        ThreeWay<Map<Integer, List<Statement>>> stated = versions.statements()
                .map(version -> version.stream()
                        .filter(numbers::containsKey)
                        .distinct()
                        .collect(Collectors.groupingBy(numbers::get)));
        DisplayNames labels = versions.names(
                conflicts.stream().flatMap(ConflictDescriber::entities).collect(Collectors.toSet()));
        return IntStream.range(0, conflicts.size())
                .mapToObj(i -> new ConflictDescriber(versions, labels, conflicts.get(i))
                        .describe(i + 1, conflicts.get(i), stated.map(version -> version.getOrDefault(i, List.of()))))
                .toList();
    }

    private Conflict describe(int number, StatementConflict conflict, ThreeWay<List<Statement>> stated) {
        StatementIndex scope = new StatementIndex(conflict.statements());
        Term owner = ConflictScopes.ownerOf(
                new Statement(conflict.subject(), Vocabulary.TYPE, conflict.subject(), null, 0), scope);
        Iri entity = owner instanceof Iri iri ? iri : null;
        boolean isOntology = scope.about(owner).stream().anyMatch(OntologyHeaders::namesOntology);
        String unnamed = isOntology ? "The ontology" : "General axioms and anonymous nodes";
        String label = entity == null ? unnamed : labels.display(entity);
        String shortName = entity == null ? unnamed : names.shortName(entity);
        return new Conflict(
                number,
                entity,
                label,
                shortName,
                reason(conflict, subjectMatter(conflict, owner, scope)),
                version(conflict, owner, stated.base(), versions.base()),
                version(conflict, owner, stated.ours(), versions.ours()),
                version(conflict, owner, stated.theirs(), versions.theirs()),
                allowsBoth(conflict));
    }

    private Conflict.Version version(
            StatementConflict conflict, Term owner, List<Statement> statements, EditableDocument source) {
        int line = statements.stream()
                .min(Comparator.<Statement, Boolean>comparing(conflict.unmarked()::contains)
                        .thenComparingInt(Statement::line))
                .map(Statement::line)
                .orElse(0);
        return new Conflict.Version(listing.values(owner, statements), versions.line(source, line));
    }

    private boolean allowsBoth(StatementConflict conflict) {
        boolean isOverHeader =
                Vocabulary.ONTOLOGY.equals(conflict.property()) || SingleValues.VERSION_IRI.equals(conflict.property());
        return !(isOverHeader && SyntaxTraits.holdsOnlyAxioms(versions.syntax()));
    }

    private String subjectMatter(StatementConflict conflict, Term owner, StatementIndex scope) {
        if (Vocabulary.ONTOLOGY.equals(conflict.property())) {
            return "the ontology's IRI";
        }
        boolean isInformative = conflict.property() != null
                && SYNTAX_NAMESPACES.stream().noneMatch(conflict.property().value()::startsWith);
        Iri property = isInformative || conflict.subject().equals(owner)
                ? conflict.property()
                : scope.about(owner).stream()
                        .map(Statement::predicate)
                        .findFirst()
                        .orElse(null);
        return property == null || owner instanceof Blank && !isInformative ? "an axiom" : listing.property(property);
    }

    private static String reason(StatementConflict conflict, String property) {
        String editor = "ours".equals(conflict.remover()) ? "theirs" : "ours";
        return switch (conflict.kind()) {
            case ENTITY_EDITED -> "removed in " + conflict.remover() + " and edited in " + editor;
            case ENTITY_USED -> "removed in " + conflict.remover() + " and newly used in " + editor;
            case OBSOLETE_USED -> "made obsolete in " + conflict.remover() + " and newly used in " + editor;
            case CHANGED_TWICE -> property + " was changed in two ways";
            case ADDED_TWICE -> property + " was given two different values";
            case VALUE_EDITED -> property + " was removed in " + conflict.remover() + " and edited in " + editor;
        };
    }
}
