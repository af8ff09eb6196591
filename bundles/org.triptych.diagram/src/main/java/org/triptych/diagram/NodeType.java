package org.triptych.diagram;

/**
 * How one kind of node looks.
 *
 * @param hue picks one of the palette's colours; any number of 0 or more will do
 */
public record NodeType(String name, Shape shape, int hue) implements ElementType {
    /** Shapes tell types apart without colour. */
    public enum Shape {
        ROUNDED,
        PILL,
        HEXAGON,
        SLANTED,
        TAG,
        BOX
    }
}
