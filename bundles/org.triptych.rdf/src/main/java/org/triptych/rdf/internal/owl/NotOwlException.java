package org.triptych.rdf.internal.owl;

/** Ends an attempt to read statements as an OWL axiom. It never reaches the user. */
final class NotOwlException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NotOwlException() {
        super(null, null, false, false);
    }

    static void unless(boolean isOwl) {
        if (!isOwl) {
            throw new NotOwlException();
        }
    }
}
