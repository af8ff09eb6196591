package org.triptych.rdf.internal.edit;

import java.util.List;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;

/** A part that an edit treats as opaque text: a comment, a declaration, or another of the {@link Kind}s. */
public final class CommentPart extends DocumentPart {
    enum Kind {
        COMMENT,
        /** Declares a prefix, an XML entity, the base or the language. */
        DECLARATION,
        /** Syntax that holds the document together, such as the root element's tags. */
        SCAFFOLD,
        /** New statements, which this edit has formatted. */
        GENERATED
    }

    private static final Pattern CAPTION_MARKS = Pattern.compile("^(<!--|#+)|-->$");

    final Kind kind;
    public final String text;
    /** For a declaration, the text that uses it, such as {@code ex:} or {@code &ex;}. For scaffolding, its role. */
    final String name;

    /** What a declaration binds its name to, or a comment's text with normalised line ends. */
    final String value;

    private CommentPart(Kind kind, String text, String name, String value) {
        this.kind = kind;
        this.text = text;
        this.name = name;
        this.value = value;
    }

    public static CommentPart comment(String text) {
        return new CommentPart(
                Kind.COMMENT, text, "", text.replaceAll("\r\n?", "\n").strip());
    }

    public static CommentPart declaration(String text, String name, String value) {
        return new CommentPart(Kind.DECLARATION, text, name, value);
    }

    public static CommentPart scaffold(String text, String role) {
        return new CommentPart(Kind.SCAFFOLD, text, role, "");
    }

    static CommentPart generated(String text) {
        return new CommentPart(Kind.GENERATED, text, "", "");
    }

    public static boolean isComment(DocumentPart part) {
        return part instanceof CommentPart comment && comment.kind == Kind.COMMENT;
    }

    /**
     * Returns the caption of the block at an index, or null. A caption is the comment with just an entity's IRI that
     * Protégé writes above it.
     */
    static CommentPart captionOf(List<DocumentPart> parts, int index) {
        if (index == 0 || !isComment(parts.get(index - 1))) {
            return null;
        }
        if (!(parts.get(index) instanceof SubjectPart block && block.subject instanceof Iri iri)) {
            return null;
        }
        CommentPart comment = (CommentPart) parts.get(index - 1);
        return CAPTION_MARKS.matcher(comment.value).replaceAll("").strip().equals(iri.value()) ? comment : null;
    }

    @Override
    Object replacementKey() {
        return kind == Kind.DECLARATION ? name : null;
    }
}
