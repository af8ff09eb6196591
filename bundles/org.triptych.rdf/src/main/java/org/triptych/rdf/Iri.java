package org.triptych.rdf;

import org.triptych.rdf.tools.Iris;

/** An absolute IRI. */
public record Iri(String value) implements Term, Comparable<Iri> {

    /** What follows the last {@code #}, {@code /} or {@code :}. It may be empty. */
    public String localName() {
        return value.substring(
                Math.max(value.lastIndexOf('#'), Math.max(value.lastIndexOf('/'), value.lastIndexOf(':'))) + 1);
    }

    @Override
    public int compareTo(Iri other) {
        return value.compareTo(other.value);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Iri iri && value.equals(iri.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(value.length() + 2).append('<');
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Iris.isForbidden(c)) {
                text.append(String.format("\\u%04X", (int) c));
            } else {
                text.append(c);
            }
        }
        return text.append('>').toString();
    }
}
