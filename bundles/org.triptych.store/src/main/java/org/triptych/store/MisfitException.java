package org.triptych.store;

import java.io.IOException;

/** A delta does not fit what it was to change. Nothing has been changed. */
public final class MisfitException extends IOException {
    private static final long serialVersionUID = 1L;

    public MisfitException(String message) {
        super(message);
    }
}
