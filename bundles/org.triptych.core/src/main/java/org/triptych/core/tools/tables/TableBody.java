package org.triptych.core.tools.tables;

import java.io.IOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.tools.Counts;

/** The rows under a header, each as wide as it. */
public final class TableBody {
    private static final int HEADER_WITHIN_ROWS = 200;
    private static final Pattern TOTAL =
            Pattern.compile("(?iu)((grand |sub)?totale?s?|sum|summe|gesamt(summe)?|totaal|합계|총계|合計|合计):?");

    /** @param <E> what it throws besides the reader's own failures */
    @FunctionalInterface
    public interface RowAction<E extends IOException> {
        void take(TableRow row) throws E;
    }

    private final TableFile file;
    private final RowSource source;
    private final TableRow header;
    /** A row may lack the cells under the header's last, empty ones. */
    private final int leastWidth;

    private final boolean hasNames;
    private final int lastHeaderLine;

    /** @param header if the table has none, a row of empty cells on the line before the first */
    public TableBody(TableFile file, RowSource source, TableRow header) {
        this.file = file;
        this.source = source;
        this.header = header;
        hasNames = header.filledCells() > 0;
        int least = header.cells().size();
        while (hasNames && header.cell(least - 1).isEmpty()) {
            least--;
        }
        leastWidth = least;
        lastHeaderLine = header.line()
                + (int) String.join("", header.cells())
                        .chars()
                        .filter(c -> c == '\n' && !file.isWorkbook())
                        .count();
        source.noteChosen();
    }

    /**
     * Finds the first row that has all of the wanted names, in any case, and takes it for the header. That row also
     * decides the delimiter, or the sheet.
     *
     * @param wanted in lower case
     * @param usualSheet the name of the sheet to try first
     */
    public static TableBody underHeader(TableFile file, List<String> wanted, String usualSheet) throws InputException {
        RowSource chosen = null;
        TableRow header = null;
        List<TableRow> above = List.of();
        boolean isEmpty = true;
        for (RowSource candidate : file.readings(",;\t|", usualSheet)) {
            List<TableRow> rows = candidate.firstWellFormedRows(HEADER_WITHIN_ROWS);
            isEmpty &= rows.isEmpty();
            TableRow found = rows.stream()
                    .filter(row -> lowerCase(row).containsAll(wanted))
                    .findFirst()
                    .orElse(null);
            if (found != null && (header == null || isBetterHeader(found, header))) {
                chosen = candidate;
                header = found;
                above = rows.subList(0, rows.indexOf(found));
            }
            if (header != null && file.isWorkbook()) {
                break;
            }
        }
        if (header == null) {
            throw file.error(
                    0, isEmpty ? "the file is empty" : "no header row has the columns " + String.join(", ", wanted));
        }
        List<String> names =
                lowerCase(header).stream().filter(name -> !name.isEmpty()).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw file.error(header.line(), "two columns have the same name");
        }
        TableBody body = new TableBody(file, chosen, header);
        body.warnOfTitles(above);
        return body;
    }

    private static boolean isBetterHeader(TableRow one, TableRow other) {
        return one.line() == other.line() ? one.cells().size() > other.cells().size() : one.line() < other.line();
    }

    private static List<String> lowerCase(TableRow row) {
        return row.cells().stream()
                .map(cell -> TableRow.trimmed(cell).toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Warns of those rows above the header that could be data. A comment, or a title in one cell, needs no warning. */
    public void warnOfTitles(List<TableRow> above) {
        for (TableRow row : above) {
            if (row.filledCells() > 1 && !row.cell(0).matches("(?s)[#%].*")) {
                file.warn(row.line(), "this row is taken as a title, and left out");
            }
        }
    }

    public TableRow header() {
        return header;
    }

    public <E extends IOException> void forEach(String step, RowAction<E> action) throws InputException, E {
        file.progress().begin(step, source.size());
        try (RowCursor rows = source.rowsAfter(lastHeaderLine, file.progress())) {
            // A row that looks like a total is held back, until it is known whether it is the last.
            TableRow total = null;
            for (TableRow row = rows.next(); row != null; row = rows.next()) {
                file.progress().checkCancelled();
                if (isNoData(row)) {
                    continue;
                }
                if (total != null) {
                    action.take(total);
                }
                TableRow fitted = fitted(row);
                total = isTotal(fitted) ? fitted : null;
                if (total == null) {
                    action.take(fitted);
                }
            }
            if (total != null) {
                takeLastTotal(total, action);
            }
        }
    }

    /** Files that were joined repeat their header, and one that was copied from a page may end in its code fence. */
    private boolean isNoData(TableRow row) throws InputException {
        String first = row.cell(0);
        if (first.startsWith("<<<<<<< ")) {
            throw file.error(row.line(), "git conflict markers: resolve the merge conflict first");
        }
        boolean isFence = first.equals("```") && row.cells().size() == 1;
        return isFence || first.equals(header.cell(0)) && fitted(row).cells().equals(header.cells());
    }

    /** A last row that looks like a total is left out only if it has empty cells. A full one may well be data. */
    private <E extends IOException> void takeLastTotal(TableRow total, RowAction<E> action) throws E {
        if (total.filledCells() < leastWidth) {
            file.warn(total.line(), "this last row is taken as a total, and left out");
            return;
        }
        file.warn(
                total.line(), "this last row looks like a total, but is read like the others; remove it if it is one");
        action.take(total);
    }

    private TableRow fitted(TableRow row) throws InputException {
        int width = header.cells().size();
        int size = row.cells().size();
        boolean isShort = size < leastWidth && !file.isWorkbook();
        if (isShort || size > width && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
            throw file.error(
                    row.line(),
                    "this row has " + Counts.of(size, "cell", "cells") + ", where "
                            + (hasNames ? "the header has " : "the others have ") + width);
        }
        return row.widenedTo(width);
    }

    public ColumnSurvey survey(int column, String name, ColumnSurvey.Role role, Predicate<String> isAddress) {
        return new ColumnSurvey(file, source, column, name, role, isAddress);
    }

    /**
     * As {@link #forEach}, for the first pass. It also warns of text in decomposed Unicode, which will not match the
     * same word as it is typed.
     */
    public <E extends IOException> void check(String step, RowAction<E> action) throws InputException, E {
        boolean[] hasSeparateAccents = {false};
        forEach(step, (TableRow row) -> {
            if (!hasSeparateAccents[0] && row.cells().stream().anyMatch(TableBody::isDecomposed)) {
                hasSeparateAccents[0] = true;
                file.warn(
                        row.line(),
                        "this row has accents or Korean letters as separate characters; they are kept so, and do not match"
                                + " the same word as it is usually typed");
            }
            action.take(row);
        });
    }

    private static boolean isDecomposed(String cell) {
        for (int at = 0; at < cell.length(); at++) {
            if (cell.charAt(at) >= '\u0300') {
                return Normalizer.normalize(cell, Normalizer.Form.NFC).length() < cell.length();
            }
        }
        return false;
    }

    /** Whether the row has a word such as Total, and after it only numbers. */
    private static boolean isTotal(TableRow row) {
        int label = 0;
        while (row.cell(label).isEmpty()) {
            label++;
        }
        return TOTAL.matcher(row.cell(label)).matches()
                && row.filledCells() > 1
                && row.cells().stream().skip(label + 1L).allMatch(cell -> cell.isEmpty() || NumberText.isNumber(cell));
    }
}
