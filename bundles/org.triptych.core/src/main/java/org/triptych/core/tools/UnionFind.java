package org.triptych.core.tools;

/** Numbers from 0 up, joined into groups (union-find). A group is known by its lowest member. */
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
