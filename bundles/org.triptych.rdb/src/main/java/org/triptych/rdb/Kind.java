package org.triptych.rdb;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The type of a column's values, as far as RDF tells types apart. The constants' names are part of a model file's
 * format.
 */
public enum Kind {
    INTEGER("integer"),
    DECIMAL("decimal"),
    DOUBLE("double"),
    BOOLEAN("boolean"),
    DATE("dateTime"),
    TIME("string"),
    DATE_TIME("dateTime"),
    ZONED("dateTime"),
    BINARY("hexBinary"),
    CHAR("string"),
    STRING("string"),
    UUID("string"),
    /** Such as JSON, arrays and enums, which are read as the database writes them. */
    OTHER("string");

    private static final Pattern TIMESTAMP = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:[ T](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?))? ?(Z|[+-]\\d\\d(?::\\d\\d){0,2})?");

    private final Iri datatype;

    Kind(String datatype) {
        this.datatype = new Iri(Vocabulary.XSD + datatype);
    }

    /** The datatype of its literals. It is one of OWL 2's, which has none for dates or times of day. */
    public Iri datatype() {
        return datatype;
    }

    /** The canonical form of a value as a database or a query writes it; null if it is none of this kind. */
    public String canonical(String text) {
        try {
            return switch (this) {
                case INTEGER ->
                    isPlainInteger(text)
                            ? text
                            : number(text).toBigIntegerExact().toString();
                case DECIMAL -> decimal(number(text).stripTrailingZeros());
                case DOUBLE -> scientific(text);
                case BOOLEAN ->
                    switch (text.toLowerCase(Locale.ROOT)) {
                        case "t", "true", "1" -> "true";
                        case "f", "false", "0" -> "false";
                        default -> null;
                    };
                case DATE, DATE_TIME, ZONED -> dateTime(text);
                case BINARY ->
                    text.length() % 2 == 0 && text.chars().allMatch(HexFormat::isHexDigit)
                            ? text.toUpperCase(Locale.ROOT)
                            : null;
                default -> text;
            };
        } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
            return null;
        }
    }

    private static boolean isPlainInteger(String text) {
        boolean isPlain = !text.isEmpty() && text.charAt(0) != '0';
        for (int at = 0; at < text.length(); at++) {
            isPlain &= text.charAt(at) >= '0' && text.charAt(at) <= '9';
        }
        return isPlain;
    }

    /** Refuses a huge exponent, since writing such a number out would take all memory. */
    private static BigDecimal number(String text) {
        BigDecimal number = new BigDecimal(text);
        if (Math.abs(number.scale()) > 20_000) {
            throw new NumberFormatException();
        }
        return number;
    }

    private static String decimal(BigDecimal number) {
        return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
    }

    private static String scientific(String text) {
        if (text.equals("NaN")) {
            return text;
        }
        boolean isNegative = text.startsWith("-");
        if (text.regionMatches(true, isNegative ? 1 : 0, "inf", 0, 3)) {
            return isNegative ? "-INF" : "INF";
        }
        BigDecimal number = number(text).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return decimal(number.movePointLeft(exponent).stripTrailingZeros()) + "E" + exponent;
    }

    private String dateTime(String text) {
        Matcher parts = TIMESTAMP.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        LocalDateTime time = LocalDate.parse(parts.group(1))
                .atTime(parts.group(2) == null ? LocalTime.MIDNIGHT : LocalTime.parse(parts.group(2)));
        if (parts.group(3) != null) {
            time = time.minusSeconds(ZoneOffset.of(parts.group(3)).getTotalSeconds());
        }
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + (this == ZONED ? "Z" : "");
    }
}
