package org.triptych.core.tools;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes rows of comma-separated text, in which users' text stays text for a spreadsheet. */
public final class Csv {
    /** What a spreadsheet would run as a formula, also behind the apostrophes that keep it from doing so. */
    private static final Pattern FORMULA = Pattern.compile("'*+[=+\\-@\\t\\r].*", Pattern.DOTALL);

    private static final Pattern NUMBER = Pattern.compile("[+-](\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|-Infinity");

    private Csv() {}

    /** Puts an apostrophe before a cell that a spreadsheet would run as a formula. */
    public static String guarded(String cell) {
        return FORMULA.matcher(cell).matches() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
    }

    /** Undoes {@link #guarded}. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    public static String row(List<String> cells) {
        return cells.stream().map(Csv::guarded).map(Csv::quotedIfNeeded).collect(Collectors.joining(",", "", "\n"));
    }

    private static String quotedIfNeeded(String cell) {
        boolean hasSpecialCharacter = cell.chars().anyMatch(c -> c < ' ' || "\",;|".indexOf(c) >= 0);
        boolean needsQuotes = hasSpecialCharacter || !cell.equals(cell.strip()) || cell.startsWith("#");
        return needsQuotes ? "\"" + cell.replace("\"", "\"\"") + "\"" : cell;
    }
}
