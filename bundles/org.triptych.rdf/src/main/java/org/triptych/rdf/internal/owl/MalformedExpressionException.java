package org.triptych.rdf.internal.owl;

/**
 * The operands do not fit their construct. Parsers add the position to its message, and report it as an input error.
 */
public final class MalformedExpressionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    MalformedExpressionException(String message) {
        super(message, null, false, false);
    }
}
