package org.triptych.graph;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;

/** An attribute's value, as it was written, and its type. */
public record Value(Type type, String text) {
    private static final Pattern WHOLE = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?|Infinity|INF)|NaN");

    /** The types of GraphML. */
    public enum Type {
        BOOLEAN,
        INT,
        LONG,
        FLOAT,
        DOUBLE,
        STRING;

        /** The name in files and in the tables. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Optional<Type> named(String word) {
            return Stream.of(values())
                    .filter(type -> type.name().equalsIgnoreCase(word))
                    .findFirst();
        }

        public boolean admits(String text) {
            return switch (this) {
                case BOOLEAN ->
                    text.equalsIgnoreCase("true")
                            || text.equalsIgnoreCase("false")
                            || text.equals("0")
                            || text.equals("1");
                case INT, LONG ->
                    WHOLE.matcher(text).matches()
                            && text.length() < 40
                            && new BigInteger(text).bitLength() < (this == INT ? Integer.SIZE : Long.SIZE);
                case FLOAT, DOUBLE -> DECIMAL.matcher(text).matches();
                case STRING -> true;
            };
        }
    }

    /** @throws RefusedException if the text is no value of the type */
    public Value {
        if (!type.admits(text)) {
            throw new RefusedException(
                    FailureReason.MALFORMED, "'" + Texts.shortened(text, 60) + "' is not of the type " + type.word());
        }
    }

    public static Value of(String text) {
        return new Value(Type.STRING, text);
    }

    public static Value of(int number) {
        return new Value(Type.INT, Integer.toString(number));
    }

    public static Value of(double number) {
        return new Value(Type.DOUBLE, Double.toString(number));
    }

    /** Empty unless the text is a number, whatever the type. */
    public OptionalDouble number() {
        return Type.DOUBLE.admits(text)
                ? OptionalDouble.of(Double.parseDouble(text.replace("INF", "Infinity")))
                : OptionalDouble.empty();
    }
}
