package org.triptych.rdf.internal.owl;

/** Statements that are no OWL axiom. */
final class NotOwl extends RuntimeException {

    private static final long serialVersionUID = 1L;

    NotOwl() {
        super(null, null, false, false);
    }

    static void unless(boolean isOwl) {
        if (!isOwl) {
            throw new NotOwl();
        }
    }
}
