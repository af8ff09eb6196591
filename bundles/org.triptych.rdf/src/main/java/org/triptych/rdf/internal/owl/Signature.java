package org.triptych.rdf.internal.owl;

import java.util.List;
import org.triptych.core.tools.Counts;

/**
 * The operands that a construct takes.
 *
 * @param repeated the index of the sort that may stand any number of times; -1 if none may
 */
record Signature(List<OperandSort> sorts, int fewest, int repeated) {

    static final Signature LEAF = exactly();

    static Signature exactly(OperandSort... sorts) {
        return new Signature(List.of(sorts), sorts.length, -1);
    }

    /** The sorts after the first {@code fewest} may be left out. */
    static Signature upTo(int fewest, OperandSort... sorts) {
        return new Signature(List.of(sorts), fewest, -1);
    }

    /** The last sort may be repeated. */
    static Signature atLeast(int fewest, OperandSort... sorts) {
        return new Signature(List.of(sorts), fewest, sorts.length - 1);
    }

    /** The first sort may be repeated. */
    static Signature severalThen(OperandSort several, OperandSort last) {
        return new Signature(List.of(several, last), 2, 0);
    }

    boolean allows(int count) {
        return count >= fewest && (repeated >= 0 || count <= sorts.size());
    }

    OperandSort sortAt(int index, int count) {
        if (repeated < 0 || index < repeated) {
            return sorts.get(index);
        }
        return sorts.get(Math.max(repeated, sorts.size() - (count - index)));
    }

    String describeCount() {
        String least = Counts.of(fewest, "operand", "operands");
        if (repeated >= 0) {
            return "at least " + least;
        }
        return fewest == sorts.size() ? least : fewest + " to " + sorts.size() + " operands";
    }
}
