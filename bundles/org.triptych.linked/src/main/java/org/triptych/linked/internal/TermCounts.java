package org.triptych.linked.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Counts how often each term is a subject, and how often an object. The counts are spread over pages by their hashes,
 * so a lookup reads one page, and a change writes only the pages that it touches.
 */
final class TermCounts {
    private static final int BLOCKS = 1_024;

    private final PageFile pages;
    /** For each block, its page's offset plus one; 0 if it has no page. */
    private final long[] offsets;

    private final Map<Integer, Map<Integer, int[]>> blocks = new HashMap<>();
    private final Set<Integer> changed = new TreeSet<>();

    /** @param offset {@link PageFile#NONE} to start without any */
    TermCounts(PageFile pages, long offset) {
        this.pages = pages;
        offsets = offset == PageFile.NONE ? new long[BLOCKS] : pages.read(offset);
    }

    private static int blockOf(int term) {
        return term / 2 % BLOCKS;
    }

    private Map<Integer, int[]> block(int term) {
        return blocks.computeIfAbsent(blockOf(term), number -> {
            long[] numbers = offsets[number] == 0 ? new long[0] : pages.read(offsets[number] - 1);
            Map<Integer, int[]> read = new HashMap<>();
            for (int at = 0; at < numbers.length; at += 3) {
                read.put((int) numbers[at] * BLOCKS + number, new int[] {(int) numbers[at + 1], (int) numbers[at + 2]});
            }
            return read;
        });
    }

    /**
     * Literals are not counted. For them it returns 0 as a subject, and the largest int as an object.
     *
     * @param axis 0 for the count as a subject, 2 for that as an object
     */
    int count(int term, int axis) {
        int[] counts =
                term % 2 == 1 ? new int[] {0, Integer.MAX_VALUE} : block(term).get(term / 2);
        return counts == null ? 0 : counts[axis / 2];
    }

    void add(HashedStatement point, int sign) {
        for (int axis = 0; axis <= 2; axis += 2) {
            int term = point.at(axis);
            if (term % 2 == 0) {
                block(term).computeIfAbsent(term / 2, first -> new int[2])[axis / 2] += sign;
                changed.add(blockOf(term));
            }
        }
    }

    long write() {
        changed.forEach(number -> offsets[number] = 1
                + pages.append(blocks.get(number).entrySet().stream()
                        .filter(each -> each.getValue()[0] + each.getValue()[1] > 0)
                        .flatMapToLong(
                                each -> LongStream.of(each.getKey() / BLOCKS, each.getValue()[0], each.getValue()[1]))
                        .toArray()));
        return pages.append(offsets);
    }
}
