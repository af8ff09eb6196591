package org.triptych.graph.internal.files;

import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.triptych.graph.Value;

/** Infers the types of values in formats that have none. It never changes their text. */
final class TypeInference {
    /** With a leading zero, it is a code and not a number. */
    private static final Pattern CODE = Pattern.compile("[+-]?0[0-9].*|NaN|.*INF|.*Infinity");

    private static final List<Value.Type> NUMBERS = List.of(Value.Type.INT, Value.Type.LONG, Value.Type.DOUBLE);

    private TypeInference() {}

    static Value.Type typeOf(String text) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return Value.Type.BOOLEAN;
        }
        return CODE.matcher(text).matches()
                ? Value.Type.STRING
                : NUMBERS.stream().filter(type -> type.admits(text)).findFirst().orElse(Value.Type.STRING);
    }

    /** The narrowest type that has room for both. */
    static Value.Type wider(Value.Type one, Value.Type other) {
        if (one == other) {
            return one;
        }
        return NUMBERS.contains(one) && NUMBERS.contains(other)
                ? Collections.max(List.of(one, other))
                : Value.Type.STRING;
    }
}
