package org.triptych.diff.internal.merge;

import java.util.Set;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Statements on which the sides disagree.
 *
 * @param subject an entity or a blank node
 * @param property null unless the clash is about one property's values
 * @param remover "ours" or "theirs"; null unless one side removed what the other edited
 */
public record Clash(Kind kind, Term subject, Iri property, String remover, Set<Statement> statements) {
    /** Where clashes overlap, the first kind here tells the story. */
    enum Kind {
        ENTITY_EDITED,
        ENTITY_USED,
        CHANGED_TWICE,
        ADDED_TWICE,
        VALUE_EDITED
    }

    Clash covering(Set<Statement> wider) {
        return new Clash(kind, subject, property, remover, wider);
    }
}
