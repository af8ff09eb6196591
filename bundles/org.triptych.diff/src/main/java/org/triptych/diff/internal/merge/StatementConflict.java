package org.triptych.diff.internal.merge;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Statements on which the sides disagree.
 *
 * @param subject an entity or a blank node
 * @param property null unless the conflict is about one property's values
 * @param remover "ours" or "theirs"; null unless one side removed, or made obsolete, what the other edited or used
 * @param unmarked those of the statements that a choice decides too, but that get no conflict markers of their own, such
 *     as the references that went with a removed entity. While the conflict is open they are merged like any others.
 */
record StatementConflict(
        Kind kind, Term subject, Iri property, String remover, Set<Statement> statements, Set<Statement> unmarked) {
    /** Where conflicts overlap and become one, it takes the kind that comes first here. */
    enum Kind {
        ENTITY_EDITED,
        ENTITY_USED,
        OBSOLETE_USED,
        CHANGED_TWICE,
        ADDED_TWICE,
        VALUE_EDITED
    }

    static StatementConflict of(
            Kind kind, Term subject, Iri property, MergeSide remover, Stream<Statement> statements) {
        return new StatementConflict(
                kind,
                subject,
                property,
                remover == null ? null : remover.name,
                statements.collect(Collectors.toCollection(LinkedHashSet::new)),
                Set.of());
    }

    boolean isOverRemovedEntity() {
        return kind == Kind.ENTITY_EDITED || kind == Kind.ENTITY_USED;
    }

    StatementConflict covering(Set<Statement> marked, Set<Statement> unmarkedPart) {
        Set<Statement> all = new LinkedHashSet<>(marked);
        all.addAll(unmarkedPart);
        return new StatementConflict(kind, subject, property, remover, all, unmarkedPart);
    }
}
