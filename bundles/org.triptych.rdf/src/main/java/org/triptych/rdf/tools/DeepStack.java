package org.triptych.rdf.tools;

import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.tools.Task;

/** Runs a recursive parser on a stack that is deep enough for the nesting limit, whatever stack the caller has. */
public final class DeepStack {

    /** The parser's work. */
    @FunctionalInterface
    public interface Parsing {
        void run() throws InputException;
    }

    private DeepStack() {}

    public static String tooDeep() {
        return "nested deeper than the limit of " + Limits.NESTING + " levels";
    }

    public static void run(String source, Parsing parsing) throws InputException {
        Task.onDeepStack(() -> {
            try {
                parsing.run();
                return null;
            } catch (StackOverflowError e) {
                throw new InputException(FailureReason.TOO_LARGE, source, tooDeep());
            }
        });
    }
}
