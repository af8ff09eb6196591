package org.triptych.rdf.internal.edit;

import java.util.List;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;

/** Text that states nothing. */
public final class Note extends Part {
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

    private Note(Kind kind, String text, String name, String value) {
        this.kind = kind;
        this.text = text;
        this.name = name;
        this.value = value;
    }

    public static Note comment(String text) {
        return new Note(Kind.COMMENT, text, "", text.replaceAll("\r\n?", "\n").strip());
    }

    public static Note declaration(String text, String name, String value) {
        return new Note(Kind.DECLARATION, text, name, value);
    }

    public static Note frame(String text, String role) {
        return new Note(Kind.FRAME, text, role, "");
    }

    static Note spelled(String text) {
        return new Note(Kind.SPELLED, text, "", "");
    }

    public static boolean isComment(Part part) {
        return part instanceof Note note && note.kind == Kind.COMMENT;
    }

    /** Protégé heads each entity with a comment that is just its IRI. Null unless the part is a block that has one. */
    static Note captionOf(List<Part> parts, int index) {
        return index > 0
                        && parts.get(index) instanceof Node block
                        && block.subject instanceof Iri iri
                        && parts.get(index - 1) instanceof Note note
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
