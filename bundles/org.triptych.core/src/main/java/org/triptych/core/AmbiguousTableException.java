package org.triptych.core;

/** A table can be read in several ways, and {@link TableOptions} must choose one. None of its rows has been used. */
public final class AmbiguousTableException extends InputException {
    private static final long serialVersionUID = 1L;

    public AmbiguousTableException(Problem problem) {
        super(FailureReason.AMBIGUOUS, problem);
    }
}
