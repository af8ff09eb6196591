package org.triptych.rdf.internal.outline;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.triptych.core.InputException;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.pieces.UncertainScanException;

/** How one OWL syntax lays out its parts. */
public interface Notation {

    /** Spells axioms in the style of one document. */
    interface Speller {

        /**
         * The part for an axiom, after the frame and the section that it stands under, outermost first. All have their
         * text, with line feeds. An empty list if the syntax cannot write the axiom.
         */
        List<OutlinePart> spell(Expression axiom);

        /** Has the last word once all axioms are in place, and gives any further parts that the document should have. */
        default List<OutlinePart> finish() {
            return List.of();
        }
    }

    /**
     * What a speller goes by.
     *
     * @param own the document that is being edited
     * @param prefixes those that the edited text declares
     * @param target all statements of the edited text
     */
    record Style(
            Outline own,
            Map<String, String> prefixes,
            Function<Blank, String> labels,
            EntityKinds kinds,
            Set<Statement> target) {}

    default boolean isXml() {
        return false;
    }

    /** Adds all parts of the outline's document to it, and closes it. */
    void scan(Outline outline) throws InputException, UncertainScanException;

    Speller speller(Style style);

    /** The white space that Protégé writes between two parts, for a document that has no example of its own. */
    String gap(PartRole previous, PartRole next);

    /** A document that declares these prefixes and states nothing but an anonymous ontology. */
    String emptyDocument(Map<String, String> prefixes);
}
