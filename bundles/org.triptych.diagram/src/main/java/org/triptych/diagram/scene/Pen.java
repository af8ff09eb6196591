package org.triptych.diagram.scene;

import org.triptych.diagram.Node;

/** What a diagram is drawn with. Colours are 0xRRGGBB, and points are x and y in turn. */
public interface Pen {
    /** How a line is broken. */
    enum Dash {
        SOLID,
        DASHED,
        DOTTED
    }

    /** A line's look. A width of 0 draws none. */
    record Stroke(int colour, int width, Dash dash) {
        static final Stroke NONE = new Stroke(0, 0, Dash.SOLID);
    }

    void line(double[] points, Stroke stroke);

    void polygon(double[] points, int fill, Stroke stroke);

    void box(Box box, double radius, int fill, Stroke stroke);

    /** One line around a centre. It must not come out wider than {@link Caption#widthOf} says. */
    void text(String text, double centreX, double centreY, int size, int colour);

    /** All that is drawn inside belongs to one node. */
    default void group(Node node, Runnable drawing) {
        drawing.run();
    }
}
