package org.triptych.graph;

import org.triptych.core.Failure;
import org.triptych.core.FailureReason;

/**
 * An operation on a graph was not carried out. The earlier changes of the transaction stay. The message is fit to show
 * to the user.
 */
public final class GraphException extends RuntimeException implements Failure {
    private static final long serialVersionUID = 1L;

    /** Why the operation failed. */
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
    private final FailureReason failureReason;

    public GraphException(Reason reason, String message) {
        this(reason, inGeneral(reason), message);
    }

    /** A {@link Reason#FAILURE} whose cause is known more exactly. */
    public GraphException(FailureReason failureReason, String message) {
        this(Reason.FAILURE, failureReason, message);
    }

    private GraphException(Reason reason, FailureReason failureReason, String message) {
        super(message);
        this.reason = reason;
        this.failureReason = failureReason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public FailureReason failureReason() {
        return failureReason;
    }

    private static FailureReason inGeneral(Reason reason) {
        return switch (reason) {
            case DUPLICATE -> FailureReason.ALREADY_EXISTS;
            case ABSENT -> FailureReason.NOT_FOUND;
            case CLASH -> FailureReason.CONFLICT;
            case FAILURE -> FailureReason.ENVIRONMENT;
        };
    }
}
