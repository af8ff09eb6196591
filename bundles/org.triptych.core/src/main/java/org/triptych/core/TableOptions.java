package org.triptych.core;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.core.tools.CharsetNames;

/**
 * The user's choices where a table can be read in several ways. Each part may be null, and is then worked out from the
 * table.
 *
 * @param encoding the encoding of a text that has no byte-order mark
 * @param sheet the name of the sheet to read in a workbook
 * @param textColumns the names of columns that stay text, whatever their cells look like
 */
public record TableOptions(
        Charset encoding, DecimalMark decimal, DateOrder dateOrder, String sheet, List<String> textColumns) {
    public static final TableOptions AUTOMATIC = new TableOptions(null, null, null, null, List.of());

    /** The mark before the fraction of a number. The other mark may then separate thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The order of day, month and year. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public TableOptions {
        textColumns = textColumns == null ? List.of() : List.copyOf(textColumns);
    }

    /**
     * From what a user has typed. What is null or blank is left open.
     *
     * @param decimal {@code point} or {@code comma}, or the mark itself
     * @param dateFormat such as {@code dd.MM.yyyy}, {@code %m/%d/%Y} or {@code dmy}; only the order counts
     * @throws RefusedException if one of them has no meaning
     */
    public static TableOptions parse(
            String encoding, String decimal, String dateFormat, String sheet, List<String> textColumns) {
        return new TableOptions(
                ifGiven(encoding, TableOptions::encodingOf),
                ifGiven(decimal, TableOptions::markOf),
                ifGiven(dateFormat, TableOptions::orderOf),
                ifGiven(sheet, Function.identity()),
                textColumns);
    }

    private static <T> T ifGiven(String text, Function<String, T> meaning) {
        return text == null || text.isBlank() ? null : meaning.apply(text.strip());
    }

    private static Charset encodingOf(String name) {
        try {
            return CharsetNames.forName(name);
        } catch (RefusedException e) {
            throw new RefusedException(
                    FailureReason.INVALID_REQUEST,
                    "--encoding takes a name such as UTF-8, windows-1252 or CP949, and '" + name + "' is none",
                    e);
        }
    }

    private static DecimalMark markOf(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> DecimalMark.POINT;
            case "comma", "," -> DecimalMark.COMMA;
            default -> throw new RefusedException("--decimal takes point or comma, not '" + word + "'");
        };
    }

    private static DateOrder orderOf(String format) {
        String letters = format.toUpperCase(Locale.ROOT)
                .replace('U', 'Y')
                .replaceAll("[^DMY]", "")
                .replaceAll("(.)\\1+", "$1");
        return Stream.of(DateOrder.values())
                .filter(order -> letters.startsWith(order.name()))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        "--date-format takes a form such as dd/MM/yyyy, MM/dd/yyyy or yy-MM-dd, not '" + format + "'"));
    }

    /** Names are compared in any case. */
    public boolean keepsAsText(String column) {
        return textColumns.stream().anyMatch(column::equalsIgnoreCase);
    }
}
