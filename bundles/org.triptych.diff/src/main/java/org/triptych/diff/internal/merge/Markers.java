package org.triptych.diff.internal.merge;

import com.github.difflib.DiffUtils;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.rdf.tools.Manuscript;

/** Writes two texts as one, with git's conflict markers where their lines differ. */
final class Markers {
    /** One conflict may differ at several places, such as a definition and its annotations. This near, they are one block. */
    private static final int MOST_LINES_BETWEEN = 20;

    /** The ranges of lines in which the two texts differ. */
    private record Block(int ourStart, int ourEnd, int theirStart, int theirEnd) {}

    private Markers() {}

    /** @param conflicts how many conflicts the differences come from */
    static String between(String ours, String theirs, int conflicts, int size) {
        String newline = Manuscript.newlineOf(ours);
        List<String> ourLines = lines(ours, newline);
        List<String> theirLines = lines(theirs, newline);
        List<Block> blocks = DiffUtils.diff(ourLines, theirLines).getDeltas().stream()
                .map(delta -> new Block(
                        delta.getSource().getPosition(),
                        delta.getSource().last() + 1,
                        delta.getTarget().getPosition(),
                        delta.getTarget().last() + 1))
                .toList();
        StringBuilder text = new StringBuilder(ours.length() + 1024);
        int done = 0;
        for (Block block : joined(blocks, conflicts)) {
            ourLines.subList(done, block.ourStart).forEach(text::append);
            text.append("<".repeat(size)).append(" ours").append(newline);
            ourLines.subList(block.ourStart, block.ourEnd).forEach(text::append);
            text.append("=".repeat(size)).append(newline);
            theirLines.subList(block.theirStart, block.theirEnd).forEach(text::append);
            text.append(">".repeat(size)).append(" theirs").append(newline);
            done = block.ourEnd;
        }
        ourLines.subList(done, ourLines.size()).forEach(text::append);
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

    /** Each with its end, the last one too. */
    private static List<String> lines(String text, String newline) {
        char end = newline.charAt(newline.length() - 1);
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int last = text.indexOf(end, from);
            lines.add(last < 0 ? text.substring(from) + newline : text.substring(from, last + 1));
            from = last < 0 ? text.length() : last + 1;
        }
        return lines;
    }
}
