package org.triptych.core;

/** An input cannot be read. The message is fit to show to the user as it is. */
public sealed class InputException extends TriptychException permits AmbiguousTableException {

    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    /** With the reason {@link FailureReason#MALFORMED}. */
    public InputException(Problem problem) {
        this(FailureReason.MALFORMED, problem);
    }

    public InputException(FailureReason reason, Problem problem) {
        super(reason, problem.toString());
        this.problem = problem;
    }

    public InputException(FailureReason reason, Problem problem, Throwable cause) {
        super(reason, problem.toString(), cause);
        this.problem = problem;
    }

    /** A problem with the file as a whole. */
    public InputException(String source, String message) {
        this(new Problem(source, 0, 0, message));
    }

    /** A problem with the file as a whole. */
    public InputException(FailureReason reason, String source, String message) {
        this(reason, new Problem(source, 0, 0, message));
    }

    public Problem problem() {
        return problem;
    }
}
