package org.triptych.topics;

/**
 * An IRI that identifies a topic, in one of the three ways that {@link Kind} lists.
 *
 * @param iri absolute, or relative to the map's own file, such as {@code #oslo}
 */
public record Identifier(Kind kind, String iri) implements Comparable<Identifier> {
    /** What the IRI stands for. */
    public enum Kind {
        /** The IRI is that of a document which describes the topic's subject. */
        SUBJECT("Subject identifier"),
        /** The IRI is that of the subject itself, such as a web page. */
        LOCATOR("Subject locator"),
        /** The IRI is that of the topic as an item in a file. */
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

    /**
     * Topics whose identifiers have equal keys merge. A subject identifier and an item identifier with the same IRI
     * have one key.
     */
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
