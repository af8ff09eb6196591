package org.triptych.diff;

/** The algorithms that find a delta. All give the same one. */
public enum Route {
    /** Cancels equal pieces of text, and parses only the rest. It needs two documents of one syntax. */
    FAST,
    /** Reads both versions whole, and so finds every syntax error. */
    FULL,
    /**
     * Reads both versions whole too, but keeps their statements in temporary files. It is for those larger than memory.
     */
    DISK
}
