package org.triptych.core.tools.tables;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.triptych.core.TableOptions.DateOrder;

/**
 * A cell that is written like a date, with its three numbers in the order in which they stand.
 *
 * @param ownOrder the order, if a year of four digits in front or a month's name tells it; else null
 * @param time of day, in ISO 8601 with its T; or empty
 */
record DateText(
        int first, int second, int third, DateOrder ownOrder, char separator, boolean hasShortYear, String time) {
    private static final int LONGEST = 60;
    /** As in spreadsheets, a year of two digits is from 1930 to 2029. */
    private static final int FIRST_SHORT_YEAR = 1930;

    private static final List<String> MONTHS =
            List.of("january february march april may june july august september october november december".split(" "));

    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.년年] ?(\\d\\d?)[-/.월月] ?(\\d\\d?)(?!\\d)[.일日]?");
    private static final Pattern NUMERIC = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("(\\d\\d?)\\.?[ -]([A-Za-z]{3,9})[.,]?[ -](\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_AND_DAY = Pattern.compile("([A-Za-z]{3,9})\\.? (\\d\\d?),? (\\d{4})");
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:T|,?\\h+)(?<korean>오전|오후)?\\h?(?<hour>[01]?\\d|2[0-3]):(?<minute>[0-5]\\d)"
                    + "(?<second>:[0-5]\\d(?:[.,]\\d{1,9})?)?\\h?(?<half>[AP]M)?\\h?(?<zone>Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?");

    /** Whether it starts as 2026-03-02 does. */
    static boolean startsAsIso(String cell) {
        return cell.length() >= 10
                && cell.charAt(4) == '-'
                && cell.charAt(7) == '-'
                && Character.isDigit(cell.charAt(0))
                && Character.isDigit(cell.charAt(9));
    }

    /** Parses a cell; null if it is not written like a date. */
    static DateText of(String cell) {
        if (cell.length() < 6 || cell.length() > LONGEST || cell.chars().noneMatch(Character::isDigit)) {
            return null;
        }
        Matcher date = YEAR_FIRST.matcher(cell);
        if (date.lookingAt()) {
            return of(cell, date, number(date, 1), number(date, 2), DateOrder.YMD);
        }
        if (date.usePattern(NUMERIC).lookingAt()) {
            return of(cell, date, number(date, 1), number(date, 3), null);
        }
        if (date.usePattern(DAY_AND_NAME).lookingAt()) {
            return of(cell, date, number(date, 1), month(date.group(2)), DateOrder.DMY);
        }
        if (date.usePattern(NAME_AND_DAY).lookingAt()) {
            return of(cell, date, month(date.group(1)), number(date, 2), DateOrder.MDY);
        }
        return null;
    }

    private static DateText of(String cell, Matcher date, int first, int second, DateOrder order) {
        String time = timeOf(cell.substring(date.end()));
        String third = date.group(date.groupCount());
        char separator = order == null ? date.group(2).charAt(0) : ' ';
        boolean hasShortYear = order != DateOrder.YMD && third.length() == 2;
        return time == null
                ? null
                : new DateText(first, second, Integer.parseInt(third), order, separator, hasShortYear, time);
    }

    private static int number(Matcher date, int group) {
        return Integer.parseInt(date.group(group));
    }

    /** 0 for a word that is no month. */
    private static int month(String word) {
        String start = word.toLowerCase(Locale.ROOT);
        return IntStream.rangeClosed(1, MONTHS.size())
                .filter(month -> MONTHS.get(month - 1).startsWith(start))
                .findFirst()
                .orElse(0);
    }

    /** The time of day that follows a date, in ISO 8601. Empty if nothing follows, and null if something else does. */
    private static String timeOf(String rest) {
        if (rest.isEmpty()) {
            return "";
        }
        Matcher time = TIME.matcher(rest);
        if (!time.matches()) {
            return null;
        }
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half") != null ? time.group("half") : time.group("korean");
        if (half != null && hour > 12) {
            return null;
        }
        if (half != null) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") || half.equals("오후") ? 12 : 0);
        }
        String zone = Objects.requireNonNullElse(time.group("zone"), "")
                .toUpperCase(Locale.ROOT)
                .replace("UTC", "Z")
                .replaceFirst("(\\d\\d)(\\d\\d)", "$1:$2");
        return "T" + (hour < 10 ? "0" : "") + hour + ":" + time.group("minute")
                + Objects.requireNonNullElse(time.group("second"), ":00").replace(',', '.') + zone;
    }

    /** In ISO 8601; null if the calendar has no such day. The order counts only if the cell has none of its own. */
    String iso(DateOrder order) {
        return switch (ownOrder != null ? ownOrder : order) {
            case DMY -> iso(third, second, first);
            case MDY -> iso(third, first, second);
            case YMD -> ownOrder != null || hasShortYear ? iso(first, second, third) : null;
        };
    }

    private String iso(int writtenYear, int month, int day) {
        int year = hasShortYear ? FIRST_SHORT_YEAR + Math.floorMod(writtenYear - FIRST_SHORT_YEAR, 100) : writtenYear;
        boolean exists = month >= 1
                && month <= 12
                && day >= 1
                && day <= LocalDate.of(year, month, 1).lengthOfMonth();
        return exists ? LocalDate.of(year, month, day) + time : null;
    }
}
