package org.triptych.rdf.internal.edit;

import java.util.List;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;

/** Text that states nothing. */
public final class CommentPart extends DocumentPart {
    enum Kind {
        COMMENT,
        /** Gives a name a meaning: a prefix, an entity, the base or the language. */
        DECLARATION,
        /** Syntax that holds the document together, such as the root element's tags. */
        FRAME,
        /** Statements that were spelled out for this edit. */
        SPELLED
    }

    private static final Pattern CAPTION_MARKS = Pattern.compile("^(<!--|#+)|-->$");

    final Kind kind;
    public final String text;
    /** For a declaration, the text that uses it, such as {@code ex:} or {@code &ex;}. For a frame, its role. */
    final String name;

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

    public static CommentPart frame(String text, String role) {
        return new CommentPart(Kind.FRAME, text, role, "");
    }

    static CommentPart spelled(String text) {
        return new CommentPart(Kind.SPELLED, text, "", "");
    }

    public static boolean isComment(DocumentPart part) {
        return part instanceof CommentPart note && note.kind == Kind.COMMENT;
    }

    /** Protégé heads each entity with a comment that is just its IRI. Null unless the part is a block that has one. */
    static CommentPart captionOf(List<DocumentPart> parts, int index) {
        return index > 0
                        && parts.get(index) instanceof SubjectPart block
                        && block.subject instanceof Iri iri
                        && parts.get(index - 1) instanceof CommentPart note
                        && isComment(note)
                        && CAPTION_MARKS
                                .matcher(note.value)
                                .replaceAll("")
                                .strip()
                                .equals(iri.value())
                ? note
                : null;
    }

    @Override
    Object slot() {
        return kind == Kind.DECLARATION ? name : null;
    }
}
