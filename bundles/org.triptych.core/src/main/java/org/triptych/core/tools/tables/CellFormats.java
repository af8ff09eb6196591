package org.triptych.core.tools.tables;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.triptych.core.InputException;

/**
 * The number formats of a workbook's cells. A workbook holds dates as numbers of days, and only the format tells that a
 * number is a date.
 */
final class CellFormats {
    private static final long DAY_MILLIS = 86_400_000;
    private static final int LAST_DAY = 2_958_465;
    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;
    /** What Excel shows. Digits past these are the noise of binary fractions. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int MOST_PLAIN_DIGITS = 30;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    /** @param digits the length to which a code such as 02139 is padded with zeros; 0 for other formats */
    private record Format(boolean isDate, boolean isTime, int digits) {
        static final Format NUMBER = new Format(false, false, 0);
        static final Format DATE = new Format(true, false, 0);
        static final Format TIME = new Format(false, true, 0);
    }

    private final List<Format> styles = new ArrayList<>();
    private final boolean countsFrom1904;

    CellFormats(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    void read(WorkbookPart part) throws InputException {
        Map<String, String> codes = new HashMap<>();
        for (String element = part.next(); element != null; element = part.next()) {
            if (element.equals("numFmt")) {
                codes.putIfAbsent(part.attribute("numFmtId"), part.attribute("formatCode"));
            } else if (element.equals("cellXfs")) {
                readStyles(part, codes);
            }
        }
    }

    private void readStyles(WorkbookPart part, Map<String, String> codes) throws InputException {
        for (String child = part.nextWithin("cellXfs"); child != null; child = part.nextWithin("cellXfs")) {
            if (child.equals("xf")) {
                String id = part.attribute("numFmtId");
                styles.add(codes.containsKey(id) ? custom(codes.get(id)) : builtIn(id));
            }
        }
    }

    /** The format with one of Excel's built-in ids. Those from 27 to 36 and from 50 to 58 are East Asian. */
    private static Format builtIn(String id) {
        if (id.matches("1[4-7]|22|2[7-9]|3[01456]|5[0-8]")) {
            return Format.DATE;
        }
        return id.matches("1[89]|2[01]|3[23]|4[5-7]") ? Format.TIME : Format.NUMBER;
    }

    private static Format custom(String code) {
        if (code.matches("0{2,30}")) {
            return new Format(false, false, code.length());
        }
        String letters = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean hasTime = letters.matches(".*[hs].*|.*\\[m.*");
        if (letters.matches(".*[yd].*") || letters.contains("m") && !hasTime) {
            return Format.DATE;
        }
        return hasTime ? Format.TIME : Format.NUMBER;
    }

    /** A date in ISO 8601, a time, or a code with its zeros; null if this style shows the value as a number. */
    String textOf(BigDecimal value, int style) {
        Format format = style >= 0 && style < styles.size() ? styles.get(style) : Format.NUMBER;
        double days = value.doubleValue();
        if (format.digits > 0 && plain(value).matches("\\d+")) {
            return "0".repeat(Math.max(0, format.digits - plain(value).length())) + plain(value);
        }
        if (!format.isDate && !format.isTime || days < 0 || days > LAST_DAY) {
            return null;
        }
        long millis = Math.round(days * DAY_MILLIS);
        if (format.isTime) {
            long seconds = Math.round(millis / 1000.0);
            return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDate date = dayZero(days).plusDays(millis / DAY_MILLIS);
        LocalTime time = LocalTime.ofNanoOfDay(millis % DAY_MILLIS * 1_000_000);
        return time.equals(LocalTime.MIDNIGHT)
                ? date.toString()
                : date + "T" + DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }

    private LocalDate dayZero(double days) {
        if (countsFrom1904) {
            return LocalDate.of(1904, 1, 1);
        }
        return LocalDate.of(1899, 12, days < FALSE_LEAP_DAY ? 31 : 30);
    }

    static String plain(BigDecimal value) {
        BigDecimal shown = (value.scale() == 0 ? value : value.round(SHOWN_DIGITS)).stripTrailingZeros();
        return Math.abs((long) shown.scale()) > MOST_PLAIN_DIGITS ? shown.toString() : shown.toPlainString();
    }
}
