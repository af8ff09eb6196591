package org.triptych.diagram;

/** How one kind of link looks. */
public record LinkType(String name, Style style) implements ElementType {
    /** The line and its arrowhead. */
    public enum Style {
        PLAIN,
        /** A hollow arrowhead at the parent, which layouts put first. */
        HIERARCHY,
        /** Likewise, with a dashed line. */
        MEMBERSHIP,
        DOTTED,
        ACCENT,
        DASHED_ACCENT;

        public boolean leadsToParent() {
            return this == HIERARCHY || this == MEMBERSHIP;
        }
    }
}
