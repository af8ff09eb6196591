package org.triptych.core;

import java.io.IOException;

/** An input cannot be read. The message is fit to show to the user as it is. */
public sealed class InputException extends IOException permits AmbiguousTableException {

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public InputException(Problem problem) {
        super(problem.toString());
        this.problem = problem;
    }

    /** A problem with the file as a whole. */
    public InputException(String source, String message) {
        this(new Problem(source, 0, 0, message));
    }

    public Problem problem() {
        return problem;
    }
}
