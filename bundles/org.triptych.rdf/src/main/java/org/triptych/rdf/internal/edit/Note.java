package org.triptych.rdf.internal.edit;

/** Text that states nothing. */
final class Note extends Part {
    enum Kind {
        COMMENT,
        /** Gives a name a meaning: a prefix, an entity, the base or the language. */
        DECLARATION,
        /** Syntax that holds the document together, such as the root element's tags. */
        FRAME,
        /** Statements that were spelled out for this edit. */
        SPELLED
    }

    final Kind kind;
    final String text;
    /** For a declaration, the text that uses it, such as {@code ex:} or {@code &ex;}. For a frame, its role. */
    final String name;

    final String value;

    private Note(Kind kind, String text, String name, String value) {
        this.kind = kind;
        this.text = text;
        this.name = name;
        this.value = value;
    }

    static Note comment(String text) {
        return new Note(Kind.COMMENT, text, "", text.replaceAll("\r\n?", "\n").strip());
    }

    static Note declaration(String text, String name, String value) {
        return new Note(Kind.DECLARATION, text, name, value);
    }

    static Note frame(String text, String role) {
        return new Note(Kind.FRAME, text, role, "");
    }

    static Note spelled(String text) {
        return new Note(Kind.SPELLED, text, "", "");
    }

    static boolean isComment(Part part) {
        return part instanceof Note note && note.kind == Kind.COMMENT;
    }

    @Override
    Object slot() {
        return kind == Kind.DECLARATION ? name : null;
    }
}
