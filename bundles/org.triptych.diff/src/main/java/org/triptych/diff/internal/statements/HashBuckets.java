package org.triptych.diff.internal.statements;

import java.util.function.IntPredicate;

/**
 * A hash table of numbered items, from which each can be taken once. Among items of one hash, the last that was put is
 * tried first.
 */
final class HashBuckets {

    private final int[] heads;
    private final int[] next;
    private final long[] hashes;

    /** @param bound one more than the highest number */
    HashBuckets(int bound) {
        heads = new int[Integer.highestOneBit(bound + 1) * 2];
        next = new int[bound];
        hashes = new long[bound];
    }

    void put(long hash, int item) {
        int bucket = (int) hash & (heads.length - 1);
        hashes[item] = hash;
        next[item] = heads[bucket];
        heads[bucket] = item + 1;
    }

    /** Removes and returns the first item with this hash that passes the test; -1 if there is none. */
    int take(long hash, IntPredicate matches) {
        int bucket = (int) hash & (heads.length - 1);
        int previous = -1;
        for (int item = heads[bucket] - 1; item >= 0; item = next[item] - 1) {
            if (hashes[item] == hash && matches.test(item)) {
                if (previous < 0) {
                    heads[bucket] = next[item];
                } else {
                    next[previous] = next[item];
                }
                return item;
            }
            previous = item;
        }
        return -1;
    }
}
