package org.triptych.diff.internal.merge;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes two texts as one, with git's conflict markers where their lines differ.
 *
 * <p>The texts are the merge with all open conflicts settled our way, and the merge with all settled their way. So they
 * differ only at the conflicts, and Myers' diff of their lines is quick even in a large file.
 */
final class ConflictMarkers {
    /**
     * One conflict may differ at several places, such as a definition and its annotations. Places this near can become
     * one block.
     */
    private static final int MOST_LINES_BETWEEN = 20;

    /** The ranges of lines in which the two texts differ. */
    private record Block(int ourStart, int ourEnd, int theirStart, int theirEnd) {}

    /** A line with its end. It is no copy, since a file may have millions. */
    private record Line(String text, int start, int end) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Line line
                    && end - start == line.end - line.start
                    && text.regionMatches(start, line.text, line.start, end - start);
        }

        @Override
        public int hashCode() {
            return text.substring(start, end).hashCode();
        }
    }

    private ConflictMarkers() {}

    /** @param conflicts how many conflicts the differences come from */
    static String between(String ours, String theirs, String newline, int conflicts, int size) {
        List<Line> ourLines = lines(ours, newline);
        List<Line> theirLines = lines(theirs, newline);
        List<Block> blocks = DiffUtils.diff(ourLines, theirLines).getDeltas().stream()
                .map(delta -> new Block(
                        delta.getSource().getPosition(),
                        delta.getSource().last() + 1,
                        delta.getTarget().getPosition(),
                        delta.getTarget().last() + 1))
                .toList();
        StringBuilder text = new StringBuilder(ours.length() + ours.length() / 16);
        int done = 0;
        for (Block block : joined(blocks, conflicts)) {
            append(ourLines.subList(done, block.ourStart), text);
            text.append("<".repeat(size)).append(" ours").append(newline);
            append(ourLines.subList(block.ourStart, block.ourEnd), text);
            text.append("=".repeat(size)).append(newline);
            append(theirLines.subList(block.theirStart, block.theirEnd), text);
            text.append(">".repeat(size)).append(" theirs").append(newline);
            done = block.ourEnd;
        }
        append(ourLines.subList(done, ourLines.size()), text);
        return text.toString();
    }

    /** Closes the smallest gaps, as long as there are more blocks than conflicts. */
    private static List<Block> joined(List<Block> blocks, int conflicts) {
        IntUnaryOperator gapBefore = i -> blocks.get(i).ourStart - blocks.get(i - 1).ourEnd;
        Set<Integer> closed = IntStream.range(1, blocks.size())
                .filter(i -> gapBefore.applyAsInt(i) <= MOST_LINES_BETWEEN)
                .boxed()
                .sorted(Comparator.comparingInt(gapBefore::applyAsInt))
                .limit(Math.max(0, blocks.size() - conflicts))
                .collect(Collectors.toSet());
        List<Block> joined = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            Block last = blocks.get(i);
            Block first = closed.contains(i) ? joined.remove(joined.size() - 1) : last;
            joined.add(new Block(first.ourStart, last.ourEnd, first.theirStart, last.theirEnd));
        }
        return joined;
    }

    private static void append(List<Line> lines, StringBuilder text) {
        if (!lines.isEmpty()) {
            Line first = lines.get(0);
            text.append(first.text.substring(first.start, lines.get(lines.size() - 1).end));
        }
    }

    /** Splits a text into lines, each with its line end. A last line without one gets one. */
    private static List<Line> lines(String text, String newline) {
        String end = newline.substring(newline.length() - 1);
        String whole = text.isEmpty() || text.endsWith(end) ? text : text + newline;
        List<Line> lines = new ArrayList<>();
        for (int from = 0; from < whole.length(); from = lines.get(lines.size() - 1).end) {
            lines.add(new Line(whole, from, whole.indexOf(end, from) + 1));
        }
        return lines;
    }
}
