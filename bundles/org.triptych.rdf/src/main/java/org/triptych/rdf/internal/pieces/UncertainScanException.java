package org.triptych.rdf.internal.pieces;

/**
 * A scanner cannot be sure what the text means, and leaves it to the parser. This is no failure, and never reaches the
 * user.
 */
public final class UncertainScanException extends Exception {

    private static final long serialVersionUID = 1L;

    public UncertainScanException() {
        super(null, null, false, false);
    }

    public static void unless(boolean certain) throws UncertainScanException {
        if (!certain) {
            throw new UncertainScanException();
        }
    }
}
