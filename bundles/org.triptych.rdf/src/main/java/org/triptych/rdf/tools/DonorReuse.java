package org.triptych.rdf.tools;

/** How much an edit takes from its donor. The more, the closer to what the donor's author wrote, and the less certain. */
public enum DonorReuse {
    /** Its text, its comments, and all that it did to prefixes and other declarations. */
    ALL,
    /** Its text, its comments, and its new prefixes and entities. */
    TEXT,
    /** Its comments alone. New statements are spelled out. */
    COMMENTS
}
