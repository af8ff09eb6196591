package org.triptych.rdf.internal;

/** The bound on triple terms inside triple terms, which are hashed, compared and printed by recursion. */
public final class TripleTerms {

    public static final int DEEPEST = 100;
    public static final String TOO_DEEP = "triple terms are nested deeper than the limit of " + DEEPEST + " levels";

    private TripleTerms() {}
}
