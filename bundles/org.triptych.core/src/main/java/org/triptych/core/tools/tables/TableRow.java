package org.triptych.core.tools.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * A row that is not blank.
 *
 * @param line where it begins; in a workbook, the row's number
 * @param numbers the cells that a workbook holds as numbers, which are written plainly; null in text
 */
public record TableRow(int line, List<String> cells, BitSet numbers) {
    public String cell(int column) {
        return cells.get(column);
    }

    public long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    boolean holdsNumber(int column) {
        return numbers != null && numbers.get(column);
    }

    /** With empty cells added, if it has fewer. */
    TableRow widenedTo(int width) {
        if (cells.size() >= width) {
            return this;
        }
        List<String> wider = new ArrayList<>(cells);
        wider.addAll(Collections.nCopies(width - cells.size(), ""));
        return new TableRow(line, wider, numbers);
    }

    /** Without the space around it, of any kind, or the byte-order marks that joining files leaves. */
    static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF';
    }
}
