package org.triptych.diagram.scene;

import org.triptych.diagram.Link;

/**
 * A link as it is drawn.
 *
 * @param points x and y in turn, from its start to its end
 * @param label where its caption stands
 * @param isLabelClear false if the caption would cover something, and so is drawn only when the link is selected
 */
public record LinkShape(Link link, double[] points, Box bounds, Caption caption, Box label, boolean isLabelClear) {
    LinkShape(Link link, double[] points, Caption caption, Box label, boolean isLabelClear) {
        this(
                link,
                points,
                (caption.isEmpty() ? Box.of(points) : Box.of(points).union(label)).grown(4),
                caption,
                label,
                isLabelClear);
    }

    boolean endsIn(Box area) {
        return area.holds(points[0], points[1]) || area.holds(points[points.length - 2], points[points.length - 1]);
    }

    /** Whether a piece of the line, or the label, may lie in the area. */
    public boolean crosses(Box area) {
        if (!bounds.meets(area)) {
            return false;
        }
        for (int i = 0; i + 2 < points.length; i += 2) {
            double right = points[i + 2] - points[i];
            double down = points[i + 3] - points[i + 1];
            double offX = area.centreX() - (points[i] + right / 2);
            double offY = area.centreY() - (points[i + 1] + down / 2);
            if (Math.abs(offX) <= (area.width() + Math.abs(right)) / 2
                    && Math.abs(offY) <= (area.height() + Math.abs(down)) / 2
                    && Math.abs(right * offY - down * offX)
                            <= (area.width() * Math.abs(down) + area.height() * Math.abs(right)) / 2) {
                return true;
            }
        }
        return isLabelClear && !caption.isEmpty() && label.meets(area);
    }
}
