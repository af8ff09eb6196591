package org.triptych.graph;

import org.triptych.core.Failure;
import org.triptych.core.FailureReason;

/** An operation was not carried out. All that came before it in the transaction stands. The message is fit to show. */
public final class GraphException extends RuntimeException implements Failure {
    private static final long serialVersionUID = 1L;

    /** Why. */
    public enum Reason {
        /** The id or attribute name is taken. */
        DUPLICATE,
        /** What was named does not exist. */
        ABSENT,
        /** Another user is changing the same thing, or has changed it since it was read. */
        CLASH,
        /** The database cannot be reached or used. Uncommitted work may be gone. */
        FAILURE
    }

    private final Reason reason;

    public GraphException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public FailureReason failureReason() {
        return switch (reason) {
            case DUPLICATE -> FailureReason.ALREADY_EXISTS;
            case ABSENT -> FailureReason.NOT_FOUND;
            case CLASH -> FailureReason.CONFLICT;
            case FAILURE -> FailureReason.ENVIRONMENT;
        };
    }
}
