package org.triptych.store;

import org.triptych.core.FailureReason;
import org.triptych.core.TriptychException;

/** A delta does not fit what it was to change. Nothing has been changed. */
public final class MisfitException extends TriptychException {
    private static final long serialVersionUID = 1L;

    public MisfitException(String message) {
        super(FailureReason.CONFLICT, message);
    }
}
