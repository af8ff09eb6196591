package org.triptych.topics;

/**
 * One of the three ways in which a topic is known.
 *
 * @param iri absolute, or relative to the map's own file, such as {@code #oslo}
 */
public record Identifier(Kind kind, String iri) implements Comparable<Identifier> {
    /** What the IRI stands for. */
    public enum Kind {
        SUBJECT("Subject identifier"),
        LOCATOR("Subject locator"),
        ITEM("Item identifier");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public Identifier of(String iri) {
            return new Identifier(this, iri);
        }
    }

    /** Topics with equal keys are one. A subject identifier and an item identifier with one IRI are such. */
    public Identifier key() {
        return kind == Kind.SUBJECT ? Kind.ITEM.of(iri) : this;
    }

    /** Whether it is an id in the map's own file. */
    public boolean isLocal() {
        return kind == Kind.ITEM && iri.startsWith("#");
    }

    @Override
    public int compareTo(Identifier other) {
        return kind != other.kind ? kind.compareTo(other.kind) : iri.compareTo(other.iri);
    }
}
