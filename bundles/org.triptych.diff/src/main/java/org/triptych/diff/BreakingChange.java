package org.triptych.diff;

import java.util.Locale;

/**
 * A change that can break what others have built on an ontology.
 *
 * @param description follows the entity's name, such as "removed, but still used by cow"
 */
public record BreakingChange(Cause cause, EntityChange entity, String description) {

    /** Later releases may add causes. */
    public enum Cause {
        /** The entity is gone, and the new version still refers to it. */
        REMOVED,
        /** The entity has become obsolete, and something that is not obsolete still refers to it. */
        OBSOLETE,
        /** The entity has another IRI. */
        RENAMED,
        /** A property has a domain or a range that its earlier ones are not known to lie within. */
        NARROWED;

        /** The name in JSON. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
