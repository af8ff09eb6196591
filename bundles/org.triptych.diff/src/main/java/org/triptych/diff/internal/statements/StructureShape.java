package org.triptych.diff.internal.statements;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.triptych.core.tools.Hashes;

/**
 * One blank-node structure without its labels.
 *
 * @param cells four for each statement: a term's number, or for a blank node -1, -2 and so on
 */
record StructureShape(int nodes, int[] cells) {

    static final int WIDTH = StatementTable.TERMS;
    private static final int ROUNDS = 2;

    int rows() {
        return cells.length / WIDTH;
    }

    /** A hash from a few rounds of colour refinement. It is equal for isomorphic shapes, and seldom for others. */
    long signature() {
        long[] colours = new long[nodes];
        long signature = 0;
        for (int round = 0; round <= (nodes == 1 ? 0 : ROUNDS); round++) {
            long[] next = new long[nodes];
            signature = 0;
            for (int at = 0; at < cells.length; at += WIDTH) {
                long hash = 0;
                for (int i = at; i < at + WIDTH; i++) {
                    hash = Hashes.combine(hash, cells[i] < 0 ? ~colours[~cells[i]] : cells[i]);
                }
                signature += hash;
                for (int i = at; i < at + WIDTH; i++) {
                    if (cells[i] < 0) {
                        next[~cells[i]] += Hashes.combine(hash, i - at);
                    }
                }
            }
            colours = next;
        }
        return signature;
    }

    /** Whether renumbering this shape's nodes gives exactly the other's statements. */
    boolean mapsOnto(StructureShape other, IntUnaryOperator node) {
        return Arrays.deepEquals(sortedRows(node), other.sortedRows(same -> same));
    }

    private int[][] sortedRows(IntUnaryOperator node) {
        int[][] sorted = new int[rows()][WIDTH];
        for (int i = 0; i < cells.length; i++) {
            sorted[i / WIDTH][i % WIDTH] = cells[i] < 0 ? ~node.applyAsInt(~cells[i]) : cells[i];
        }
        Arrays.sort(sorted, Arrays::compare);
        return sorted;
    }
}
