package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.INTERSECTION;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A {@link StatementGroup} seen as an axiom with its annotations. This is only a guess, which is checked by reading
 * back the lines that are generated from it.
 *
 * @param entity the entity in whose stanza it would stand
 * @param limit the restriction that limits a general class inclusion; otherwise null
 */
record TargetAxiom(Iri entity, Term limit, Iri property, Term value, List<Annotation> annotations) {

    private static final Set<Iri> REIFYING = Set.of(
            Vocabulary.TYPE, Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);

    /** Returns null if the group is about no named entity. */
    static TargetAxiom of(StatementGroup group, StatementIndex index) {
        for (Statement statement : group.statements()) {
            Term node = statement.subject();
            boolean isOutermost = statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)
                    && index.value(statement.object(), Vocabulary.ANNOTATED_SOURCE) == null;
            if (isOutermost && index.value(node, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property) {
                Term value = index.value(node, Vocabulary.ANNOTATED_TARGET);
                return value == null
                        ? null
                        : of(statement.object(), property, value, annotationsOf(node, index), index);
            }
        }
        for (Statement statement : group.statements()) {
            if (statement.subject() instanceof Iri || statement.predicate().equals(Vocabulary.SUBCLASS_OF)) {
                return of(statement.subject(), statement.predicate(), statement.object(), List.of(), index);
            }
        }
        return null;
    }

    private static TargetAxiom of(
            Term subject, Iri property, Term value, List<Annotation> annotations, StatementIndex index) {
        if (subject instanceof Iri entity) {
            return new TargetAxiom(entity, null, property, value, annotations);
        }
        List<Term> parts = members(index.value(subject, INTERSECTION), index);
        return parts.size() == 2 && parts.get(0) instanceof Iri entity
                ? new TargetAxiom(entity, parts.get(1), property, value, annotations)
                : null;
    }

    /**
     * The result is empty unless the head, which may be null, starts a list. An annotation may share the list with its
     * axiom.
     */
    static List<Term> members(Term head, StatementIndex index) {
        Term rest = index.value(head, Vocabulary.REST);
        List<Term> laterCells = rest == null ? null : index.cells(rest);
        if (laterCells == null || index.value(head, Vocabulary.FIRST) == null) {
            return List.of();
        }
        return Stream.concat(Stream.of(head), laterCells.stream())
                .map(cell -> index.value(cell, Vocabulary.FIRST))
                .toList();
    }

    /** OBO has two levels: those of a line, and those of each xref in its list. */
    private static List<Annotation> annotationsOf(Term node, StatementIndex index) {
        List<Annotation> annotations = plainAnnotationsOf(node, index);
        for (Statement source : index.to(node)) {
            Term target = index.value(source.subject(), Vocabulary.ANNOTATED_TARGET);
            annotations.stream()
                    .filter(annotation -> annotation.property().equals(XREF)
                            && annotation.value().equals(target))
                    .forEach(xref -> xref.nested().addAll(plainAnnotationsOf(source.subject(), index)));
        }
        return annotations;
    }

    private static List<Annotation> plainAnnotationsOf(Term node, StatementIndex index) {
        return index.about(node).stream()
                .filter(statement -> !REIFYING.contains(statement.predicate()))
                .map(statement -> new Annotation(statement.predicate(), statement.object(), new ArrayList<>(), 0))
                .toList();
    }
}
