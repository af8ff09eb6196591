package org.triptych.rdf;

import java.util.Locale;
import org.triptych.core.tools.Json;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A value. Literals are equal if they are written the same: {@code 1} is not {@code 01}.
 *
 * @param language in lower case; empty if there is none. A base direction follows it as in Turtle, {@code ar--rtl}, so
 *     that a copy keeps it; {@link #languageTag} and {@link #direction} give the two apart.
 */
public record Literal(String text, Iri datatype, String language) implements Term {

    private static final String BEFORE_DIRECTION = "--";

    public Literal {
        language = language.toLowerCase(Locale.ROOT);
    }

    public static Literal typed(String text, Iri datatype) {
        return new Literal(text, datatype, "");
    }

    /** A string, in a language unless that is empty. The language may end in a base direction. */
    public static Literal string(String text, String language) {
        if (language.isEmpty()) {
            return typed(text, Vocabulary.STRING);
        }
        boolean directed = !directionIn(language).isEmpty();
        return new Literal(text, directed ? Vocabulary.DIR_LANG_STRING : Vocabulary.LANG_STRING, language);
    }

    /**
     * A string in a language, with a base direction unless that is empty.
     *
     * @throws IllegalArgumentException unless the direction is empty, or is {@code ltr} or {@code rtl} with a language
     */
    public static Literal string(String text, String languageTag, String direction) {
        if (direction.isEmpty()) {
            return string(text, languageTag);
        }
        if (languageTag.isEmpty() || !isDirection(direction)) {
            throw new IllegalArgumentException("a base direction is ltr or rtl, and needs a language");
        }
        return string(text, languageTag + BEFORE_DIRECTION + direction);
    }

    public static boolean isDirection(String word) {
        return word.equals("ltr") || word.equals("rtl");
    }

    /** The language without the base direction. */
    public String languageTag() {
        return direction().isEmpty() ? language : language.substring(0, language.lastIndexOf(BEFORE_DIRECTION));
    }

    /** The base direction of RDF 1.2: {@code ltr}, {@code rtl}, or empty if there is none. */
    public String direction() {
        return directionIn(language);
    }

    private static String directionIn(String language) {
        int mark = language.lastIndexOf(BEFORE_DIRECTION);
        String direction = mark > 0 ? language.substring(mark + BEFORE_DIRECTION.length()) : "";
        return isDirection(direction) ? direction : "";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Literal literal
                && text.equals(literal.text)
                && language.equals(literal.language)
                && datatype.equals(literal.datatype);
    }

    @Override
    public int hashCode() {
        return (text.hashCode() * 31 + language.hashCode()) * 31 + datatype.hashCode();
    }

    @Override
    public String toString() {
        String quoted = Json.quoted(text);
        if (!language.isEmpty()) {
            return quoted + "@" + language;
        }
        return datatype.equals(Vocabulary.STRING) ? quoted : quoted + "^^" + datatype;
    }
}
