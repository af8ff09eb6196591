package org.triptych.query.tools;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.query.Prefixes;
import org.triptych.rdf.Term;

/** Columns for a terminal. Their widths come from the first rows, so that a long answer streams. */
final class AlignedTable implements ResultFormat.Writing {
    private static final int MEASURED = 1_000;
    private static final int WIDEST = 72;

    private final Writer out;
    private final Prefixes prefixes;
    private final List<List<String>> waiting = new ArrayList<>();
    private int[] widths;

    AlignedTable(Writer out, Prefixes prefixes) {
        this.out = out;
        this.prefixes = prefixes;
    }

    @Override
    public void columns(List<String> names) {
        waiting.add(names);
    }

    @Override
    public boolean row(List<Term> cells) throws IOException {
        waiting.add(cells.stream().map(prefixes::shown).toList());
        if (widths != null || waiting.size() > MEASURED) {
            finish();
        }
        return true;
    }

    private static int width(String text) {
        return text.codePoints().map(c -> isWide(c) ? 2 : 1).sum();
    }

    /** East Asian characters and emoji take two cells of a terminal. */
    private static boolean isWide(int c) {
        boolean isHangulJamo = c >= 0x1100 && c <= 0x115F;
        boolean isEastAsian = c >= 0x2E80 && c <= 0xD7A3;
        boolean isFullWidthForm = c >= 0xFF01 && c <= 0xFF60;
        return isHangulJamo || isEastAsian || isFullWidthForm || c >= 0x1F300;
    }

    @Override
    public void finish() throws IOException {
        if (widths == null && !waiting.isEmpty()) {
            widths = IntStream.range(0, waiting.get(0).size())
                    .map(column -> Math.min(
                            WIDEST,
                            waiting.stream()
                                    .mapToInt(row -> width(row.get(column)))
                                    .max()
                                    .orElse(0)))
                    .toArray();
            waiting.add(1, IntStream.of(widths).mapToObj("-"::repeat).toList());
        }
        for (List<String> row : waiting) {
            out.write(IntStream.range(0, row.size())
                            .mapToObj(column ->
                                    row.get(column) + " ".repeat(Math.max(0, widths[column] - width(row.get(column)))))
                            .collect(Collectors.joining("  "))
                            .stripTrailing()
                    + "\n");
        }
        waiting.clear();
    }
}
