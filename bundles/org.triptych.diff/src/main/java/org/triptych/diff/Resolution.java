package org.triptych.diff;

/** What to do about a conflict. */
public enum Resolution implements Choice {
    OURS,
    THEIRS,
    /** Keep the values of both sides. What one side removed and the other edited stays, edited. */
    BOTH
}
