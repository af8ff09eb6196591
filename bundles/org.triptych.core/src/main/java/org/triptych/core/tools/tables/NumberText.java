package org.triptych.core.tools.tables;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.core.TableOptions.DecimalMark;

/**
 * A cell that is a number with at least one of the decimal marks. {@code 1.250} is 1.250 with a point, and 1250 with a comma.
 *
 * @param withPoint its value, written plainly, if the decimal mark is a point; null if it is no number then
 * @param withComma likewise
 * @param currency the sign beside it, or empty
 * @param isPlain whether it is written as programs write numbers
 */
public record NumberText(String withPoint, String withComma, String currency, boolean isPlain) {
    private static final int LONGEST = 80;
    private static final Pattern SIGNED = Pattern.compile(
            "(?<open>\\()?(?<sign>[-+−])?(?:(?<before>\\p{Sc})\\h?(?<late>[-−])?)?"
                    + "(?<digits>[\\d.,'’\\h]*\\d)(?<exponent>[eE][+-]?\\d{1,3})?(?:\\h?(?<after>[\\p{Sc}원]))?(?<last>-)?(?<close>\\))?");
    /** The last form of the whole part is India's: 12,34,567. */
    private static final Pattern POINT = Pattern.compile(
            "(0|[1-9]\\d*|[1-9]\\d{0,2}([,'’\\h])\\d{3}(?:\\2\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3})?(?:\\.(\\d+))?");

    private static final Pattern COMMA =
            Pattern.compile("(0|[1-9]\\d*|[1-9]\\d{0,2}([.'’\\h])\\d{3}(?:\\2\\d{3})*)?(?:,(\\d+))?");
    private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d+([eE][+-]?\\d+)?");
    /** Digits that are no number: a postal code or the like with its leading zero, or a telephone number. */
    private static final Pattern CODE = Pattern.compile("0\\d+|\\+\\d{7,}");

    public static boolean isNumber(String cell) {
        return of(cell) != null;
    }

    static boolean isCode(String cell) {
        return (cell.startsWith("0") || cell.startsWith("+"))
                && CODE.matcher(cell).matches();
    }

    String value(DecimalMark mark) {
        return mark == DecimalMark.POINT ? withPoint : withComma;
    }

    /** Parses a cell; null if it is no number with either mark. */
    static NumberText of(String cell) {
        if (cell.isEmpty() || Character.isLetter(cell.charAt(0))) {
            return null;
        }
        NumberText simple = simple(cell);
        if (simple != null || cell.length() > LONGEST || isCode(cell)) {
            return simple;
        }
        Matcher parts = SIGNED.matcher(narrowed(cell));
        return parts.matches() ? signed(cell, parts) : null;
    }

    /** East Asian keyboards give digits and marks of full width, which lie at a fixed distance from ASCII's. */
    private static String narrowed(String cell) {
        char[] narrow = cell.toCharArray();
        for (int at = 0; at < narrow.length; at++) {
            if (narrow[at] >= '！' && narrow[at] <= '～') {
                narrow[at] -= '！' - '!';
            }
        }
        return new String(narrow);
    }

    /** Most cells are like -12 or 3.5, and need no pattern. */
    private static NumberText simple(String cell) {
        int start = cell.charAt(0) == '-' ? 1 : 0;
        int point = endOfDigits(cell, start);
        if (point == start || cell.charAt(start) == '0' && point > start + 1) {
            return null;
        }
        if (point == cell.length()) {
            return new NumberText(cell, cell, "", true);
        }
        int decimals = cell.length() - point - 1;
        if (cell.charAt(point) != '.' || decimals == 0 || endOfDigits(cell, point + 1) < cell.length()) {
            return null;
        }
        boolean mayBeThousands = decimals == 3 && point - start <= 3 && cell.charAt(start) != '0';
        return new NumberText(cell, mayBeThousands ? cell.replace(".", "") : null, "", true);
    }

    private static int endOfDigits(String cell, int from) {
        int at = from;
        while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
            at++;
        }
        return at;
    }

    private static NumberText signed(String cell, Matcher parts) {
        String digits = parts.group("digits");
        String exponent = part(parts, "exponent");
        String currency = part(parts, "before") + part(parts, "after");
        String accounting = part(parts, "open") + part(parts, "last");
        String signs = part(parts, "sign") + part(parts, "late") + accounting;
        boolean isBare = currency.isEmpty() && endOfDigits(digits, 0) == digits.length();
        // (1) is a footnote, 1950- a span of years, and 12E4 a code.
        boolean isNoNumber = isBare && (!accounting.isEmpty() || digits.length() > 1 && exponent.matches(".\\d+"));
        boolean isBalanced =
                part(parts, "open").length() == part(parts, "close").length();
        if (isNoNumber || !isBalanced || signs.length() > 1 || currency.length() > 1) {
            return null;
        }
        String sign = signs.isEmpty() || signs.equals("+") ? "" : "-";
        String withPoint = plain(sign, POINT.matcher(digits), exponent);
        String withComma = plain(sign, COMMA.matcher(digits), exponent);
        return withPoint == null && withComma == null
                ? null
                : new NumberText(
                        withPoint, withComma, currency, PLAIN.matcher(cell).matches());
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    private static String plain(String sign, Matcher digits, String exponent) {
        if (!digits.matches() || digits.group(2) != null && !exponent.isEmpty()) {
            return null;
        }
        String whole = digits.group(1) == null ? "0" : digits.group(1).replaceAll("\\D", "");
        String fraction = digits.group(3) == null ? "" : "." + digits.group(3);
        String number = sign + whole + fraction + exponent;
        return exponent.isEmpty() || whole.length() == 1 ? number : new BigDecimal(number).toString();
    }
}
