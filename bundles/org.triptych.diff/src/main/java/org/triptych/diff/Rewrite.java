package org.triptych.diff;

import java.util.Locale;

/** The ways in which statements can change while OWL reads the same axioms from them. */
public enum Rewrite {
    /** The members of a union or the like, or the atoms of a rule, stand in another order. */
    REORDERED("reordered"),
    /** A symmetric axiom, such as {@code owl:disjointWith}, has its two ends exchanged. */
    FLIPPED("written from its other end"),
    /** As when an expression is copied where it was shared, or two disjoint classes become an {@code owl:AllDisjointClasses}. */
    RESPELLED("written in another form"),
    /** One version states the axiom once more than the other. */
    REPEATED("also stated elsewhere"),
    DECLARATION_REMOVED("declaration removed, still used"),
    DECLARATION_ADDED("declaration added, already used");

    private final String phrase;

    Rewrite(String phrase) {
        this.phrase = phrase;
    }

    /** A few words for a report. */
    public String phrase() {
        return phrase;
    }

    /** The name for programs, such as {@code declaration-removed}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
