package org.triptych.diagram.internal;

import java.util.stream.IntStream;

/**
 * Sums how all nodes repel one node, by Barnes and Hut's approximation.
 *
 * <p>The nodes are split again and again along their longer side, into a k-d tree. A cell that is further from the node than
 * its own diagonal counts as one charge at its centre; a nearer one is opened. So a distant cluster of a thousand nodes is
 * one term, and the forces on all n nodes cost n log n in place of n squared.
 */
final class BarnesHutTree {
    private static final int LEAF = 4;

    private final double[] x;
    private final double[] y;
    private final double[] charge;
    private final int[] order;
    private final Cell root;

    /**
     * @param reach the square of the distance within which the cell must be opened
     * @param low null in a leaf
     */
    private record Cell(int from, int to, double x, double y, double charge, double reach, Cell low, Cell high) {}

    BarnesHutTree(double[] x, double[] y, double[] charge) {
        this.x = x;
        this.y = y;
        this.charge = charge;
        order = IntStream.range(0, x.length).toArray();
        root = cell(0, x.length);
    }

    private Cell cell(int from, int to) {
        double total = 0;
        double sumX = 0;
        double sumY = 0;
        double left = Double.MAX_VALUE;
        double right = -left;
        double top = left;
        double bottom = right;
        for (int i = from; i < to; i++) {
            int node = order[i];
            total += charge[node];
            sumX += x[node] * charge[node];
            sumY += y[node] * charge[node];
            left = Math.min(left, x[node]);
            right = Math.max(right, x[node]);
            top = Math.min(top, y[node]);
            bottom = Math.max(bottom, y[node]);
        }
        boolean isWide = right - left > bottom - top;
        double[] longerSide = isWide ? x : y;
        double middle = isWide ? (left + right) / 2 : (top + bottom) / 2;
        int split = to - from <= LEAF ? from : split(from, to, longerSide, middle);
        boolean isLeaf = split == from || split == to;
        Cell low = isLeaf ? null : cell(from, split);
        Cell high = isLeaf ? null : cell(split, to);
        double reach = (right - left) * (right - left) + (bottom - top) * (bottom - top);
        return new Cell(from, to, sumX / total, sumY / total, total, reach, low, high);
    }

    private int split(int from, int to, double[] coordinates, double middle) {
        int split = from;
        for (int i = from; i < to; i++) {
            if (coordinates[order[i]] < middle) {
                int node = order[i];
                order[i] = order[split];
                order[split++] = node;
            }
        }
        return split;
    }

    /** Sets {@code force} to how all others push the node, to the right and down. */
    void pushOn(int node, double[] force) {
        force[0] = 0;
        force[1] = 0;
        push(root, node, force);
        force[0] *= charge[node];
        force[1] *= charge[node];
    }

    private void push(Cell cell, int node, double[] force) {
        double right = x[node] - cell.x;
        double down = y[node] - cell.y;
        if (right * right + down * down > cell.reach) {
            add(right, down, cell.charge, force);
        } else if (cell.low != null) {
            push(cell.low, node, force);
            push(cell.high, node, force);
        } else {
            for (int i = cell.from; i < cell.to; i++) {
                add(x[node] - x[order[i]], y[node] - y[order[i]], charge[order[i]], force);
            }
        }
    }

    private static void add(double right, double down, double pushing, double[] force) {
        double strength = pushing / (right * right + down * down + 1e-6);
        force[0] += right * strength;
        force[1] += down * strength;
    }
}
