package org.triptych.rdf.internal.outline;

/** What kind of part an {@link OutlinePart} is. The white space between two parts depends on their roles. */
public enum PartRole {
    /** The parent of the outermost parts, and what comes before the first. */
    DOCUMENT,
    /** An XML declaration or a DOCTYPE. */
    PROLOG,
    PREFIX,
    ONTOLOGY,
    IMPORT,
    /** An annotation of the ontology. */
    ANNOTATION,
    DECLARATION,
    /** An axiom that stands in no frame. */
    AXIOM,
    /** The comment above all frames of one kind, in functional syntax. */
    BANNER,
    /** What opens the axioms of one entity: {@code Class: A} in Manchester syntax, a comment in functional syntax. */
    FRAME,
    /** A keyword with items under it that commas separate. */
    SECTION,
    /** A keyword in a frame together with the one axiom that it opens. */
    AXIOM_SECTION,
    /** An axiom in a frame or a section. */
    ITEM,
    ANNOTATED_ITEM,
    FACT,
    COMMENT,
    /** A comment on the line on which the part before it ends. */
    TRAILING_COMMENT,
    CLOSING,
    /** The empty part that carries the white space at the end of the text. */
    END;

    public boolean isComment() {
        return this == COMMENT || this == TRAILING_COMMENT;
    }

    /** Whether OWL/XML writes such a part as a child of the root. */
    boolean isElement() {
        return this == PREFIX || this == IMPORT || this == ANNOTATION || this == DECLARATION || this == AXIOM;
    }

    /** The role that counts for the white space after such a part. */
    PartRole asPredecessor() {
        return switch (this) {
            case AXIOM_SECTION, ANNOTATED_ITEM, FACT -> ITEM;
            default -> this;
        };
    }
}
