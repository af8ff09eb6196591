package org.triptych.diagram.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.triptych.diagram.scene.Caption;

/**
 * Lays out a breadth-first spanning tree from left to right. Other links are drawn straight, and move nothing.
 *
 * <p>One pass from the leaves upwards sums the height that each subtree needs. One pass downwards gives each child its band
 * of that height, and puts the node in the middle of it. The cost is linear in the nodes and links.
 */
public final class TreeLayout {
    private static final int ROW_GAP = 18;
    private static final int COLUMN_GAP = 70;

    private TreeLayout() {}

    /** @param graph must be connected */
    public static void place(LayoutGraph graph) {
        int size = graph.size();
        int[][] neighbours = LayoutGraph.neighbours(size, graph.upper, graph.lower);
        int[] order = new int[size];
        int[] parent = new int[size];
        int[] depth = new int[size];
        Arrays.fill(depth, -1);
        order[0] = root(graph, neighbours);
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
            rows[node] = Math.max(childRows[node], graph.height[node] + ROW_GAP);
            if (i > 0) {
                childRows[parent[node]] += rows[node];
            }
        }
        double[] columns = columns(graph, depth);
        double[] nextRow = new double[size];
        for (int node : order) {
            if (depth[node] > 0) {
                graph.y[node] = nextRow[parent[node]] + rows[node] / 2;
                nextRow[parent[node]] += rows[node];
            }
            graph.x[node] = columns[depth[node]] + graph.width[node] / 2;
            nextRow[node] = graph.y[node] - childRows[node] / 2;
        }
    }

    /** The left edge of each depth. */
    private static double[] columns(LayoutGraph graph, int[] depth) {
        double[] widths = new double[graph.size()];
        double[] gaps = new double[graph.size()];
        for (int node = 0; node < graph.size(); node++) {
            widths[depth[node]] = Math.max(widths[depth[node]], graph.width[node]);
        }
        for (int i = 0; i < graph.upper.length; i++) {
            int column = Math.min(depth[graph.upper[i]], depth[graph.lower[i]]);
            gaps[column] = Math.max(gaps[column], Caption.of(graph.links.get(i)).width());
        }
        double[] columns = new double[graph.size()];
        for (int column = 1; column < columns.length; column++) {
            columns[column] = columns[column - 1] + widths[column - 1] + gaps[column - 1] + COLUMN_GAP;
        }
        return columns;
    }

    /** The best-connected of the nodes that nothing stands above, or else of all. */
    private static int root(LayoutGraph graph, int[][] neighbours) {
        boolean[] isBelow = new boolean[graph.size()];
        for (int i = 0; i < graph.lower.length; i++) {
            isBelow[graph.lower[i]] |= graph.links.get(i).directed();
        }
        return IntStream.range(0, graph.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(node -> isBelow[node])
                        .thenComparingInt(node -> -neighbours[node].length))
                .orElseThrow();
    }
}
