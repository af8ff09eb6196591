package org.triptych.core.tools.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;

/** Counts the cells of one kind in a column, and keeps the first few as examples for messages. */
final class CellTally {
    private static final int KEPT = 6;

    private record Sample(int line, String text) {}

    private final List<Sample> samples = new ArrayList<>();
    private long count;

    static CellTally ofAll(List<CellTally> tallies) {
        CellTally all = new CellTally();
        all.count = tallies.stream().mapToLong(CellTally::count).sum();
        tallies.stream()
                .flatMap(tally -> tally.samples.stream())
                .sorted(Comparator.comparingInt(Sample::line))
                .limit(KEPT)
                .forEach(all.samples::add);
        return all;
    }

    void add(int line, String text) {
        if (count++ < KEPT) {
            samples.add(new Sample(line, text));
        }
    }

    long count() {
        return count;
    }

    boolean isEmpty() {
        return count == 0;
    }

    int firstLine() {
        return samples.get(0).line;
    }

    String first() {
        return samples.get(0).text;
    }

    String quotedFirst() {
        return "'" + Texts.shortened(first(), 40) + "'";
    }

    /** Names the lines of the other cells, as the end of a sentence about the first; empty if there is no other. */
    String others() {
        if (count < 2) {
            return "";
        }
        String lines = samples.stream()
                .skip(1)
                .map(sample -> Integer.toString(sample.line))
                .collect(Collectors.joining(", "));
        String noun = count == 2 ? "line " : "lines ";
        String more = count > KEPT ? " and " + Counts.of(count - KEPT) + " more" : "";
        return " (likewise " + noun + lines + more + ")";
    }
}
