package org.triptych.diff;

/** The ways to a delta. All give the same one. */
public enum Route {
    /** Matches equal pieces of text, and parses only the rest. */
    FAST,
    /** Parses both documents whole, and so finds every syntax error. */
    FULL,
    /** Parses both documents whole too, but keeps their statements in temporary files: for those larger than memory. */
    DISK
}
