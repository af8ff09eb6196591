package org.triptych.core.tools;

/**
 * Joins the numbers from 0 up into disjoint groups. A group is known by its lowest member: after {@code join(4, 2)} and
 * {@code join(4, 7)}, the group of 7 is 2.
 *
 * <p>Each lookup halves the path that it follows, so an operation takes amortised logarithmic time. Memory is one int
 * for each number.
 */
public final class UnionFind {

    private final int[] parent;

    public UnionFind(int size) {
        parent = new int[size];
        for (int i = 0; i < size; i++) {
            parent[i] = i;
        }
    }

    public void join(int one, int other) {
        int first = groupOf(one);
        int second = groupOf(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    public int groupOf(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
