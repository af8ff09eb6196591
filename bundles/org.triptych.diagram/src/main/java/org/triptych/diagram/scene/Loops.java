package org.triptych.diagram.scene;

import java.util.ArrayList;
import java.util.List;
import org.triptych.diagram.Link;

/** A node's loops stand on its top edge, each around the one before and with its label on its crest. */
public final class Loops {
    private static final int FIRST_RISE = 20;
    private static final int RISE = 8;

    private Loops() {}

    /** The node's box with its loops. */
    public static Box extent(Box node, List<Link> loops) {
        return shapes(node, loops).stream().map(LinkShape::bounds).reduce(node, Box::union);
    }

    static List<LinkShape> shapes(Box node, List<Link> loops) {
        List<LinkShape> shapes = new ArrayList<>();
        double crest = node.y() - FIRST_RISE;
        double reach = 0;
        for (Link loop : loops) {
            Caption caption = Caption.of(loop);
            double foot = Math.min(node.width() / 2 - 4, 7 + 7.0 * shapes.size());
            reach = Math.max(reach + 6, Math.max(foot + 8, caption.width() / 2 + 6));
            crest -= caption.height() / 2;
            double middle = node.centreX();
            List<double[]> corners = new ArrayList<>(List.of(
                    new double[] {middle - foot, node.y()},
                    new double[] {middle - reach, crest},
                    new double[] {middle + reach, crest},
                    new double[] {middle + foot, node.y()}));
            if (!shapes.isEmpty()) {
                corners.add(3, new double[] {middle + reach, node.y() - FIRST_RISE + 4});
                corners.add(1, new double[] {middle - reach, node.y() - FIRST_RISE + 4});
            }
            double[] points = Curves.rounded(corners);
            shapes.add(new LinkShape(
                    loop, points, caption, Box.around(middle, crest, caption.width(), caption.height()), true));
            crest -= caption.height() / 2 + RISE;
        }
        return shapes;
    }
}
