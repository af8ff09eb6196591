package org.triptych.diff.internal.disk;

/**
 * How a comparison on disk divides its work. Only speed and memory depend on it, never the delta.
 *
 * @param window bytes of text that a parser holds at a time
 * @param buckets how many parts the statements are spread over
 * @param block bytes that each bucket gathers before they are written
 * @param run the most statements that are packed together before their structure is known
 * @param changes the most statements that may differ, since a comparison holds those in memory
 */
public record DiskLimits(int window, int buckets, int block, int run, long changes) {

    /** What a changed statement takes while the changes are grouped and worded, if its terms are short. */
    private static final int BYTES_PER_CHANGE = 600;

    /** With a bucket for each megabyte, a set of blocks takes a sixty-fourth of the heap. */
    public static DiskLimits forHeap(long bytes) {
        int buckets = (int) Math.max(32, Math.min(4096, bytes >> 20));
        return new DiskLimits(256 << 10, buckets, 16 << 10, 1000, bytes / BYTES_PER_CHANGE);
    }
}
