package org.triptych.rdf.internal;

import org.triptych.rdf.Blank;

/** Labels for a document's blank nodes, such that made-up ones never meet written ones, and all are legal N-Triples. */
public final class Blanks {

    private static final String MADE_UP = "anon-";

    private Blanks() {}

    public static Blank anonymous(int number) {
        return new Blank(MADE_UP + number);
    }

    public static Blank labelled(String label) {
        return new Blank(label.startsWith(MADE_UP) || label.endsWith(".") ? MADE_UP + "-" + label + "-" : label);
    }
}
