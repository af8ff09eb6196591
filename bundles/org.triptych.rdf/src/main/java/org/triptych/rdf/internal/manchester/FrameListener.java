package org.triptych.rdf.internal.manchester;

import org.triptych.rdf.internal.owl.Expression;

/**
 * Is told the structure of a Manchester document, beside the axioms that an {@code AxiomListener} gets. Only the editor
 * needs it.
 */
interface FrameListener {

    FrameListener NONE = new FrameListener() {};

    /** A frame starts. If it declares its subject, the declaration follows as an axiom with the same range. */
    default void frame(Frame frame, Expression subject, int start, int end) {}

    /** A section starts. If it is one axiom, that follows with a range that takes the keyword in. */
    default void section(Section section, int start, int end) {}

    /** The comma after an item ends at this offset. */
    default void comma(int end) {}

    /** What follows stands in no frame or section. */
    default void outermost() {}
}
