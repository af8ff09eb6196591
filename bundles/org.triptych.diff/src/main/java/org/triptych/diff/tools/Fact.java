package org.triptych.diff.tools;

import java.util.List;
import org.triptych.diff.internal.entities.FactListing;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DisplayNames;

/**
 * One value or axiom of an entity, or one annotation on such an axiom.
 *
 * @param key is equal for facts that OWL takes for the same, in any version of a file and whatever the entity is called
 * @param depth 0 for an axiom, 1 for an annotation on it, and so on
 * @param value in words, with labels
 * @param flipped the same axiom as a statement of the entity at its other end; null unless it is symmetric
 */
public record Fact(String key, int depth, String propertyName, String value, int line, Statement flipped) {

    /** Such as "SubClassOf: 'has part' some horn". */
    public String text() {
        return propertyName.isEmpty() ? value : propertyName + ": " + value;
    }

    /** An entity's facts, each followed by its annotations, in the order of the compare editor. */
    public static List<Fact> of(Iri entity, List<Statement> description, DisplayNames names) {
        return FactListing.of(entity, description, names, Fact::new);
    }
}
