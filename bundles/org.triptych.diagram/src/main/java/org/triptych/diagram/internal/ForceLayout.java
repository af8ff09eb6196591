package org.triptych.diagram.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.diagram.Place;
import org.triptych.diagram.scene.Caption;

/**
 * Places nodes by simulated forces: links pull like springs, and all nodes repel each other like charges. It follows Hu,
 * "Efficient and High Quality Force-Directed Graph Drawing".
 *
 * <p>From a random start, a large graph would stay folded. So neighbours are merged level by level until a few nodes are
 * left: a chain of 1,000 nodes becomes one of 500, then 250, and so on. The coarsest graph is laid out first, and each finer
 * one starts from that result. A level takes up to a few hundred rounds, and a round costs n log n by a {@link BarnesHutTree}.
 */
public final class ForceLayout {
    private static final int COARSEST = 8;
    private static final int MOST_ROUNDS = 300;
    private static final int FEWEST_ROUNDS = 60;
    /** Nodes times rounds that a level may take, between those bounds. */
    private static final int EFFORT = 500_000;
    /** The share of nodes that may be left too near their nearest neighbour, for {@link OverlapRemoval} to move. */
    private static final double CROWDED = 0.3;

    /** So few nodes are packed closer, to be read in one window. */
    private static final int ONE_WINDOW = 60;

    private static final double ROOM = 1.25;
    private static final double WIDER_THAN_HIGH = 1.3;

    private final int[][] neighbours;
    private final double[] charge;
    private final double[] x;
    private final double[] y;
    private final boolean[] fixed;
    private final Progress progress;

    private ForceLayout(int[][] neighbours, double[] charge, Progress progress) {
        this.neighbours = neighbours;
        this.charge = charge;
        this.progress = progress;
        x = new double[charge.length];
        y = new double[charge.length];
        fixed = new boolean[charge.length];
    }

    /** @param graph must be connected */
    public static void place(LayoutGraph graph, Progress progress) {
        int[][] neighbours = distinct(LayoutGraph.neighbours(graph.size(), graph.upper, graph.lower));
        // A charge that grows with the degree makes room around hubs.
        ForceLayout layout = new ForceLayout(
                neighbours,
                Stream.of(neighbours).mapToDouble(ends -> 1 + ends.length).toArray(),
                progress);
        layout.solve(new SplittableRandom(1));
        layout.turnLengthwise();
        double scale = layout.pixelsPerUnit(graph);
        layout.copyTo(graph, scale);
        if (graph.pinned().length > 1) {
            graph.alignWithPins();
            for (int node = 0; node < graph.size(); node++) {
                Place pin = graph.pin(node);
                layout.fixed[node] = pin != null;
                layout.x[node] = (pin == null ? graph.x[node] : pin.x()) / scale / WIDER_THAN_HIGH;
                layout.y[node] = (pin == null ? graph.y[node] : pin.y()) / scale;
            }
            layout.relax();
            layout.copyTo(graph, scale);
        }
    }

    /** Turns it so that its long axis lies across, as a window's does. */
    private void turnLengthwise() {
        double middleX = DoubleStream.of(x).average().orElseThrow();
        double middleY = DoubleStream.of(y).average().orElseThrow();
        double skew = 0;
        double stretch = 0;
        for (int node = 0; node < x.length; node++) {
            x[node] -= middleX;
            y[node] -= middleY;
            skew += 2 * x[node] * y[node];
            stretch += x[node] * x[node] - y[node] * y[node];
        }
        double angle = StrictMath.atan2(skew, stretch) / 2;
        for (int node = 0; node < x.length; node++) {
            double across = x[node] * StrictMath.cos(angle) + y[node] * StrictMath.sin(angle);
            y[node] = y[node] * StrictMath.cos(angle) - x[node] * StrictMath.sin(angle);
            x[node] = across;
        }
    }

    private static int[][] distinct(int[][] neighbours) {
        return Stream.of(neighbours)
                .map(ends -> IntStream.of(ends).distinct().toArray())
                .toArray(int[][]::new);
    }

    private void copyTo(LayoutGraph graph, double scale) {
        for (int node = 0; node < x.length; node++) {
            graph.x[node] = x[node] * scale * WIDER_THAN_HIGH;
            graph.y[node] = y[node] * scale;
        }
    }

    private void solve(SplittableRandom random) {
        int[] group = groups();
        int count = IntStream.of(group).max().orElseThrow() + 1;
        ForceLayout coarse = x.length > COARSEST && count > 1 ? merged(group, count) : null;
        if (coarse != null) {
            coarse.solve(random);
        }
        for (int node = 0; node < x.length; node++) {
            x[node] = (coarse == null ? 0 : coarse.x[group[node]]) + random.nextDouble(-1, 1);
            y[node] = (coarse == null ? 0 : coarse.y[group[node]]) + random.nextDouble(-1, 1);
        }
        relax();
    }

    /** Pairs each node with its lightest free neighbour, or else adds it to a neighbour's pair. So the count halves, even in a star. */
    private int[] groups() {
        int[] group = new int[x.length];
        Arrays.fill(group, -1);
        int count = 0;
        for (int node = 0; node < x.length; node++) {
            if (group[node] < 0 && neighbours[node].length > 0) {
                int partner = IntStream.of(neighbours[node])
                        .boxed()
                        .min(Comparator.<Integer, Boolean>comparing(other -> group[other] >= 0)
                                .thenComparingDouble(other -> charge[other]))
                        .orElseThrow();
                group[partner] = group[partner] < 0 ? count++ : group[partner];
                group[node] = group[partner];
            }
        }
        return group;
    }

    private ForceLayout merged(int[] group, int count) {
        double[] charges = new double[count];
        IntStream.Builder one = IntStream.builder();
        IntStream.Builder other = IntStream.builder();
        for (int node = 0; node < x.length; node++) {
            charges[group[node]] += charge[node];
            for (int neighbour : neighbours[node]) {
                if (group[node] < group[neighbour]) {
                    one.add(group[node]);
                    other.add(group[neighbour]);
                }
            }
        }
        return new ForceLayout(
                LayoutGraph.neighbours(
                        count, one.build().toArray(), other.build().toArray()),
                charges,
                progress);
    }

    /** In each round, every node moves one step along its force. The steps shrink to a hundredth, so that the nodes settle. */
    private void relax() {
        int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, EFFORT / x.length));
        double step = Math.sqrt(DoubleStream.of(charge).sum()) / Math.sqrt(Math.sqrt(x.length));
        double cooling = StrictMath.pow(0.01, 1.0 / rounds);
        double[] force = new double[2];
        for (int round = 0; round < rounds; round++, step *= cooling) {
            progress.checkCancelled();
            BarnesHutTree charges = new BarnesHutTree(x, y, charge);
            for (int node = 0; node < x.length; node++) {
                charges.pushOn(node, force);
                for (int neighbour : neighbours[node]) {
                    double right = x[neighbour] - x[node];
                    double down = y[neighbour] - y[node];
                    double pull = Math.sqrt(Math.sqrt(right * right + down * down));
                    force[0] += right * pull;
                    force[1] += down * pull;
                }
                double strength = Math.sqrt(force[0] * force[0] + force[1] * force[1]);
                if (!fixed[node] && strength > 0) {
                    x[node] += step * force[0] / strength;
                    y[node] += step * force[1] / strength;
                }
            }
        }
    }

    /** The scale at which most nodes are clear of their nearest one, and most links longer than their labels. */
    private double pixelsPerUnit(LayoutGraph graph) {
        int[] byX = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> x[node]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] nearest = IntStream.range(0, x.length)
                .mapToDouble(rank -> nearest(byX, rank))
                .sorted()
                .toArray();
        double size = IntStream.range(0, x.length)
                .mapToDouble(node -> Math.sqrt((graph.width[node] + 20) * (graph.height[node] + 20)))
                .average()
                .orElseThrow();
        double[] forLinks = IntStream.range(0, graph.upper.length)
                .mapToDouble(link -> (size + Caption.of(graph.links.get(link)).width())
                        / Math.max(1e-3, distance(graph.upper[link], graph.lower[link])))
                .sorted()
                .toArray();
        boolean fitsOneWindow = x.length <= ONE_WINDOW;
        double room = fitsOneWindow ? 1 : ROOM;
        double crowdedShare = fitsOneWindow ? 2 * CROWDED : CROWDED;
        double forNodes = room * size / Math.max(1e-3, nearest[(int) (crowdedShare * nearest.length)]);
        return Math.max(forNodes, forLinks[forLinks.length / 2]);
    }

    private double nearest(int[] byX, int rank) {
        double best = Double.MAX_VALUE;
        for (int direction : new int[] {-1, 1}) {
            for (int other = rank + direction;
                    other >= 0 && other < byX.length && Math.abs(x[byX[other]] - x[byX[rank]]) < best;
                    other += direction) {
                best = Math.min(best, distance(byX[rank], byX[other]));
            }
        }
        return best;
    }

    private double distance(int one, int other) {
        return Math.sqrt((x[one] - x[other]) * (x[one] - x[other]) + (y[one] - y[other]) * (y[one] - y[other]));
    }
}
