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

/**
 * What {@link OutlineEditor} must know of one OWL syntax: how to scan it, how to generate an axiom, and its usual white
 * space.
 */
public interface Notation {

    /** Makes the parts for new axioms, in the style of one document. */
    interface PartFactory {

        /**
         * Returns the part for an axiom, preceded by the frame and the section that it stands under. All have their
         * text, with line feeds as line ends. The list is empty if the syntax cannot write the axiom.
         */
        List<OutlinePart> format(Expression axiom);

        /** Is called once all axioms are in place. It may adjust the outline, and returns any further parts to add. */
        default List<OutlinePart> finish() {
            return List.of();
        }
    }

    /**
     * What a {@link PartFactory} needs to know of the document.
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

    PartFactory partFactory(Style style);

    /** The white space that Protégé writes between two parts, for a document that has no example of its own. */
    String gap(PartRole previous, PartRole next);

    /** A document that declares these prefixes and states nothing but an anonymous ontology. */
    String emptyDocument(Map<String, String> prefixes);
}
