package org.triptych.rdf.tools;

/**
 * How much an in-place edit takes from its donor, the other side of a merge. The more it takes, the closer the result
 * is to what that side's author wrote, but the likelier it is to be wrong.
 */
public enum DonorReuse {
    /** Its text, its comments, and all that it did to prefixes and other declarations. */
    ALL,
    /** Its text, its comments, and its new prefixes and entities. */
    TEXT,
    /** Only its comments. The text of new statements is generated. */
    COMMENTS
}
