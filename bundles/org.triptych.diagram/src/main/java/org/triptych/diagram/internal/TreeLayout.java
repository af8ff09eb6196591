package org.triptych.diagram.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.triptych.diagram.scene.Caption;

/** A breadth-first spanning tree, from left to right. Each leaf has a row of its own, and a parent stands in the middle of its rows. */
public final class TreeLayout {
    private static final int ROW_GAP = 18;
    private static final int COLUMN_GAP = 70;

    private TreeLayout() {}

    /** @param sketch a connected one */
    public static void place(LayoutGraph sketch) {
        int size = sketch.size();
        int[][] neighbours = LayoutGraph.neighbours(size, sketch.upper, sketch.lower);
        int[] order = new int[size];
        int[] parent = new int[size];
        int[] depth = new int[size];
        Arrays.fill(depth, -1);
        order[0] = root(sketch, neighbours);
        depth[order[0]] = 0;
        for (int next = 0, reached = 1; next < reached; next++) {
            for (int child : neighbours[order[next]]) {
                if (depth[child] < 0) {
                    parent[child] = order[next];
                    depth[child] = depth[order[next]] + 1;
                    order[reached++] = child;
                }
            }
        }
        double[] childRows = new double[size];
        double[] rows = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            int node = order[i];
            rows[node] = Math.max(childRows[node], sketch.height[node] + ROW_GAP);
            if (i > 0) {
                childRows[parent[node]] += rows[node];
            }
        }
        double[] columns = columns(sketch, depth);
        double[] nextRow = new double[size];
        for (int node : order) {
            if (depth[node] > 0) {
                sketch.y[node] = nextRow[parent[node]] + rows[node] / 2;
                nextRow[parent[node]] += rows[node];
            }
            sketch.x[node] = columns[depth[node]] + sketch.width[node] / 2;
            nextRow[node] = sketch.y[node] - childRows[node] / 2;
        }
    }

    /** The left edge of each depth. */
    private static double[] columns(LayoutGraph sketch, int[] depth) {
        double[] widths = new double[sketch.size()];
        double[] gaps = new double[sketch.size()];
        for (int node = 0; node < sketch.size(); node++) {
            widths[depth[node]] = Math.max(widths[depth[node]], sketch.width[node]);
        }
        for (int i = 0; i < sketch.upper.length; i++) {
            int column = Math.min(depth[sketch.upper[i]], depth[sketch.lower[i]]);
            gaps[column] =
                    Math.max(gaps[column], Caption.of(sketch.links.get(i)).width());
        }
        double[] columns = new double[sketch.size()];
        for (int column = 1; column < columns.length; column++) {
            columns[column] = columns[column - 1] + widths[column - 1] + gaps[column - 1] + COLUMN_GAP;
        }
        return columns;
    }

    /** The best-connected of the nodes that nothing stands above, or else of all. */
    private static int root(LayoutGraph sketch, int[][] neighbours) {
        boolean[] isBelow = new boolean[sketch.size()];
        for (int i = 0; i < sketch.lower.length; i++) {
            isBelow[sketch.lower[i]] |= sketch.links.get(i).directed();
        }
        return IntStream.range(0, sketch.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(node -> isBelow[node])
                        .thenComparingInt(node -> -neighbours[node].length))
                .orElseThrow();
    }
}
