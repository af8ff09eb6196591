package org.triptych.diagram;

/**
 * Where a node's centre is, in pixels at full size.
 *
 * @param pinned whether layouts leave it there
 */
public record Place(int x, int y, boolean pinned) {
    /** No coordinate lies further out, so that sums of them stay within an int. */
    public static final int BOUND = 2_000_000;

    public Place {
        x = Math.max(-BOUND, Math.min(BOUND, x));
        y = Math.max(-BOUND, Math.min(BOUND, y));
    }

    public static Place at(double x, double y) {
        return new Place((int) Math.round(x), (int) Math.round(y), false);
    }

    public Place shifted(int right, int down) {
        return new Place(x + right, y + down, pinned);
    }
}
