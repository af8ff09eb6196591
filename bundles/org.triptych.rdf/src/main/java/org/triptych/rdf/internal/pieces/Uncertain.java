package org.triptych.rdf.internal.pieces;

/** A scanner cannot be sure what the text means, and leaves it to the parser. */
public final class Uncertain extends Exception {

    private static final long serialVersionUID = 1L;

    public Uncertain() {
        super(null, null, false, false);
    }

    public static void unless(boolean certain) throws Uncertain {
        if (!certain) {
            throw new Uncertain();
        }
    }
}
