package org.triptych.core;

/**
 * A request of the user's cannot be carried out as it stands, and nothing has been changed. A plain {@link
 * IllegalArgumentException} tells of a bug instead.
 */
public class RefusedException extends IllegalArgumentException implements Failure {

    private static final long serialVersionUID = 1L;

    private final FailureReason reason;

    /** With the reason {@link FailureReason#INVALID_REQUEST}. */
    public RefusedException(String message) {
        this(FailureReason.INVALID_REQUEST, message);
    }

    public RefusedException(FailureReason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public RefusedException(FailureReason reason, String message, Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    @Override
    public final FailureReason failureReason() {
        return reason;
    }
}
