package org.triptych.diagram;

/** A row of the legend. */
public sealed interface ElementType permits NodeType, LinkType {
    String name();

    /** Names the type in a saved diagram, however it is drawn. */
    default String key() {
        return (this instanceof NodeType ? "node:" : "link:") + name();
    }
}
