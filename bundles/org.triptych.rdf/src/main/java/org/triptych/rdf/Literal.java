package org.triptych.rdf;

import java.util.Locale;
import org.triptych.core.tools.Json;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A value. Literals are equal if they are written the same: {@code 1} is not {@code 01}.
 *
 * @param language in lower case; empty if there is none
 */
public record Literal(String text, Iri datatype, String language) implements Term {

    public Literal {
        language = language.toLowerCase(Locale.ROOT);
    }

    public static Literal typed(String text, Iri datatype) {
        return new Literal(text, datatype, "");
    }

    /** A string, in a language unless that is empty. */
    public static Literal string(String text, String language) {
        return new Literal(text, language.isEmpty() ? Vocabulary.STRING : Vocabulary.LANG_STRING, language);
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
