package org.triptych.diff;

/** The two ways to a delta. Both give the same one. */
public enum Route {
    /** Matches equal pieces of text, and parses only the rest. */
    FAST,
    /** Parses both documents whole, and so finds every syntax error. */
    FULL
}
