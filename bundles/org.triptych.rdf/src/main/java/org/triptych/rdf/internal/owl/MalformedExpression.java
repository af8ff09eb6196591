package org.triptych.rdf.internal.owl;

/** Operands that do not fit their construct. The message is fit to show to the user, once it has a place. */
public final class MalformedExpression extends RuntimeException {

    private static final long serialVersionUID = 1L;

    MalformedExpression(String message) {
        super(message, null, false, false);
    }
}
