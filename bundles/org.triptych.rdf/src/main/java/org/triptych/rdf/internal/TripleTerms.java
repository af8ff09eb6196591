package org.triptych.rdf.internal;

/** The limit on nesting triple terms, which is needed because they are hashed, compared and printed by recursion. */
public final class TripleTerms {

    public static final int MAX_DEPTH = 100;
    public static final String TOO_DEEP = "triple terms are nested deeper than the limit of " + MAX_DEPTH + " levels";

    private TripleTerms() {}
}
