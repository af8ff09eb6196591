package org.triptych.graph.internal.files;

import java.util.HashMap;
import java.util.Map;
import org.triptych.graph.Value;

/** Gives an attribute one type of number, in formats that write a weight of 1 as an integer and the next as 0.5. */
final class NumberTypes {
    private final Map<String, Value.Type> widest = new HashMap<>();

    private static boolean isNumber(Value value) {
        return value.type() != Value.Type.STRING && value.type() != Value.Type.BOOLEAN;
    }

    /** A number as Python and GML write it; any other word stays text. */
    static Value valueOf(String word) {
        if (word.matches("(?i)[+-]?(nan|inf|infinity)")) {
            String infinity = word.startsWith("-") ? "-INF" : "INF";
            return new Value(Value.Type.DOUBLE, word.matches("(?i).?nan") ? "NaN" : infinity);
        }
        return new Value(TypeInference.typeOf(word), word);
    }

    void note(Map<String, Value> attributes) {
        attributes.forEach((name, value) -> {
            if (isNumber(value)) {
                widest.merge(name, value.type(), TypeInference::wider);
            }
        });
    }

    /** Gives each number the widest type that was noted for its attribute. It changes the map in place. */
    Map<String, Value> widen(Map<String, Value> attributes) {
        attributes.replaceAll((name, value) -> isNumber(value) ? new Value(widest.get(name), value.text()) : value);
        return attributes;
    }
}
