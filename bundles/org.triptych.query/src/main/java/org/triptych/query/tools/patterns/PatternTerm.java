package org.triptych.query.tools.patterns;

import org.triptych.rdf.Term;

/** A place in a pattern. It has a variable or a value; the other is null. */
public record PatternTerm(String variable, Term value) {
    public static PatternTerm of(Term value) {
        return new PatternTerm(null, value);
    }

    public static PatternTerm named(String variable) {
        return new PatternTerm(variable, null);
    }
}
