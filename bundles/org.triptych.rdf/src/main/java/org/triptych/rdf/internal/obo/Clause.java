package org.triptych.rdf.internal.obo;

import java.util.List;

/**
 * One line, {@code tag: value {qualifiers} ! comment}. All text is as written, with its escapes.
 *
 * @param value all between the tag and the qualifiers
 * @param words the parts of the value, for a tag that has parts; a quoted one keeps its quotes. Empty if the value
 *     cannot be taken apart.
 * @param xrefs the list in square brackets
 * @param comment with its {@code !}; empty if there is none
 */
record Clause(
        String tag,
        String value,
        List<String> words,
        List<Xref> xrefs,
        List<Qualifier> qualifiers,
        String comment,
        int line) {

    record Qualifier(String key, String value) {}

    /** @param description null if there is none */
    record Xref(String id, String description, List<Qualifier> qualifiers) {}

    /** A clause whose value is one id. */
    static Clause of(String tag, String id, int line) {
        return new Clause(tag, id, List.of(id), List.of(), List.of(), "", line);
    }

    /**
     * Whether the words match a pattern with one letter for each: {@code q} for a quoted text, and {@code i} for an id,
     * which has no quotes. So {@code subsetdef: slim "A slim"} has the form {@code iq}.
     */
    boolean hasForm(String form) {
        boolean fits = words.size() == form.length();
        for (int i = 0; fits && i < form.length(); i++) {
            fits = isQuoted(i) == (form.charAt(i) == 'q');
        }
        return fits;
    }

    boolean isQuoted(int word) {
        return words.get(word).charAt(0) == '"';
    }

    /** A word without its quotes and escapes. */
    String text(int word) {
        String written = words.get(word);
        return OboEscapes.decode(isQuoted(word) ? written.substring(1, written.length() - 1) : written);
    }

    /** The whole value without its escapes. */
    String text() {
        return OboEscapes.decode(value);
    }
}
