package org.triptych.core;

/** A table can be read in several ways, and {@link TableOptions} must choose. Nothing of it has been taken in. */
public final class AmbiguousTableException extends InputException {
    private static final long serialVersionUID = 1L;

    public AmbiguousTableException(Problem problem) {
        super(FailureReason.AMBIGUOUS, problem);
    }
}
