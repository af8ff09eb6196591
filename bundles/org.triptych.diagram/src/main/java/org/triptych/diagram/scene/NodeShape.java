package org.triptych.diagram.scene;

import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.diagram.Place;

/**
 * A node as it is drawn.
 *
 * @param absent how many of its neighbours are not in the diagram
 */
public record NodeShape(Node node, Box box, Caption caption, boolean pinned, int absent) {
    private static final int SLOPE = 8;
    private static final int LOWEST = 26;

    public static NodeShape of(Node node, Place place, int absent) {
        Caption caption = Caption.of(node);
        int padding =
                node.type().shape() == NodeType.Shape.ROUNDED || node.type().shape() == NodeType.Shape.BOX ? 9 : 13;
        return new NodeShape(
                node,
                Box.around(
                        place.x(),
                        place.y(),
                        even(Math.max(LOWEST, caption.width() + 2 * padding)),
                        even(Math.max(LOWEST, caption.height() + 10))),
                caption,
                place.pinned(),
                absent);
    }

    /** Keeps the edges on whole pixels. */
    private static double even(double length) {
        return 2 * Math.ceil(length / 2);
    }

    /** X and y in turn; null for the shapes that are boxes. */
    static double[] corners(NodeType.Shape shape, Box box) {
        double left = box.x();
        double right = box.right();
        double top = box.y();
        double bottom = box.bottom();
        double slope = Math.min(SLOPE, box.height() / 3);
        return switch (shape) {
            case HEXAGON ->
                new double[] {
                    left,
                    box.centreY(),
                    left + slope,
                    top,
                    right - slope,
                    top,
                    right,
                    box.centreY(),
                    right - slope,
                    bottom,
                    left + slope,
                    bottom
                };
            case SLANTED -> new double[] {left + slope, top, right, top, right - slope, bottom, left, bottom};
            case TAG -> new double[] {left, top, right - slope, top, right, top + slope, right, bottom, left, bottom};
            case ROUNDED, PILL, BOX -> null;
        };
    }

    static double radius(NodeType.Shape shape, Box box) {
        return switch (shape) {
            case PILL -> Math.min(18, box.height() / 2);
            case ROUNDED -> Math.min(5, box.height() / 5);
            default -> 0;
        };
    }

    private boolean holds(double x, double y) {
        double[] corners = corners(node.type().shape(), box);
        if (corners == null) {
            double radius = radius(node.type().shape(), box);
            double across = Math.max(0, Math.abs(x - box.centreX()) - box.width() / 2 + radius);
            double down = Math.max(0, Math.abs(y - box.centreY()) - box.height() / 2 + radius);
            return across * across + down * down <= radius * radius;
        }
        for (int i = 0; i < corners.length; i += 2) {
            int next = (i + 2) % corners.length;
            if ((corners[next] - corners[i]) * (y - corners[i + 1])
                    < (corners[next + 1] - corners[i + 1]) * (x - corners[i])) {
                return false;
            }
        }
        return true;
    }

    /** Where the line from the centre towards a point leaves the outline, as x and y. */
    double[] exitTowards(double x, double y) {
        double right = x - box.centreX();
        double down = y - box.centreY();
        double inside = 0;
        double outside = Math.min(
                box.width() / 2 / Math.max(1e-6, Math.abs(right)), box.height() / 2 / Math.max(1e-6, Math.abs(down)));
        for (int halving = 0; halving < 7; halving++) {
            double middle = (inside + outside) / 2;
            if (holds(box.centreX() + middle * right, box.centreY() + middle * down)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return new double[] {box.centreX() + outside * right, box.centreY() + outside * down};
    }

    /** The count of absent neighbours, on the lower right corner. */
    public Box badge() {
        double width = Caption.widthOf("+" + absent, Painter.BADGE_SIZE) + 6;
        return new Box(box.right() + 6 - width, box.bottom() - 5, width, 12);
    }
}
