package org.triptych.rdf.internal.jsonld;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Vocabulary;

/** The lexical forms that JSON-LD gives to JSON's numbers, and to whole JSON values (RFC 8785). */
final class CanonicalJson {

    /** From ten to this power on, JavaScript writes an exponent, and JSON-LD takes a number for a double. */
    private static final int PLAIN_DIGITS = 21;

    private static final int LEADING_ZEROS = 6;

    private CanonicalJson() {}

    /**
     * All digits are kept, also those that a double has no room for, so that different numbers stay different.
     *
     * @param datatype null if the document gives none
     */
    static Literal number(String written, Iri datatype) {
        BigDecimal number = new BigDecimal(written).stripTrailingZeros();
        boolean whole = number.scale() <= 0 && exponent(number) < PLAIN_DIGITS;
        if (whole && !Vocabulary.DOUBLE.equals(datatype)) {
            return Literal.typed(number.toPlainString(), Objects.requireNonNullElse(datatype, Vocabulary.INTEGER));
        }
        String text = mantissa(number, ".0") + "E" + exponent(number);
        return Literal.typed(text, Objects.requireNonNullElse(datatype, Vocabulary.DOUBLE));
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String mantissa(BigDecimal number, String afterOneDigit) {
        return number.scaleByPowerOfTen(-exponent(number)).toPlainString()
                + (number.precision() == 1 ? afterOneDigit : "");
    }

    /**
     * Returns the canonical text of a JSON value.
     *
     * @param rounded is called for each number that loses digits
     */
    static String of(JsonValue value, Consumer<JsonValue> rounded) {
        StringBuilder out = new StringBuilder();
        write(value, rounded, out);
        return out.toString();
    }

    private static void write(JsonValue value, Consumer<JsonValue> rounded, StringBuilder out) {
        switch (value.kind) {
            case STRING -> quote(value.text, out);
            case NUMBER -> out.append(asJavaScript(value, rounded));
            case OBJECT, ARRAY -> {
                List<JsonValue> children = new ArrayList<>(value.children);
                if (value.isObject()) {
                    children.sort(Comparator.comparing(entry -> entry.key));
                }
                out.append(value.isObject() ? '{' : '[');
                for (JsonValue child : children) {
                    out.append(child == children.get(0) ? "" : ",");
                    if (value.isObject()) {
                        quote(child.key, out);
                        out.append(':');
                    }
                    write(child, rounded, out);
                }
                out.append(value.isObject() ? '}' : ']');
            }
            default -> out.append(value.source());
        }
    }

    /** The fewest digits that give the same double. A number too large for one stays as it is. */
    private static String asJavaScript(JsonValue value, Consumer<JsonValue> rounded) {
        double nearest = Double.parseDouble(value.text);
        if (Double.isInfinite(nearest)) {
            return value.text;
        }
        BigDecimal shortest = BigDecimal.ZERO;
        for (int digits = 1; shortest.doubleValue() != nearest; digits++) {
            shortest = new BigDecimal(nearest).round(new MathContext(digits)).stripTrailingZeros();
        }
        if (shortest.compareTo(new BigDecimal(value.text)) != 0) {
            rounded.accept(value);
        }
        int exponent = exponent(shortest);
        if (exponent >= -LEADING_ZEROS && exponent < PLAIN_DIGITS) {
            return shortest.toPlainString();
        }
        return mantissa(shortest, "") + (exponent > 0 ? "e+" : "e") + exponent;
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (char c : text.toCharArray()) {
            int named = "\"\\\b\f\n\r\t".indexOf(c);
            if (named >= 0) {
                out.append('\\').append("\"\\bfnrt".charAt(named));
            } else if (c < ' ') {
                out.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
