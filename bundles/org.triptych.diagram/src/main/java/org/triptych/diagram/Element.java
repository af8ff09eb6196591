package org.triptych.diagram;

/** A node or a link. A node and a link may have the same id. */
public sealed interface Element permits Node, Link {
    String id();

    /** May be empty. */
    String label();

    ElementType type();

    Mark mark();
}
