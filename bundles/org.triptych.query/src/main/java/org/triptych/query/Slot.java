package org.triptych.query;

import org.triptych.rdf.Term;

/** A place in a pattern. It has a variable or a value; the other is null. */
public record Slot(String variable, Term value) {
    public static Slot of(Term value) {
        return new Slot(null, value);
    }

    public static Slot named(String variable) {
        return new Slot(variable, null);
    }
}
