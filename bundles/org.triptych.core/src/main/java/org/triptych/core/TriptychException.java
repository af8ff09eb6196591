package org.triptych.core;

import java.io.IOException;

/** Reading, writing or talking to a server failed. This is the root of Triptych's checked exceptions. */
public class TriptychException extends IOException implements Failure {

    private static final long serialVersionUID = 1L;

    private final FailureReason reason;

    public TriptychException(FailureReason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public TriptychException(FailureReason reason, String message, Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    @Override
    public final FailureReason failureReason() {
        return reason;
    }
}
