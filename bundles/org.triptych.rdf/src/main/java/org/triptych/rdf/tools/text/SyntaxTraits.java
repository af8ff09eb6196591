package org.triptych.rdf.tools.text;

import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.registry.Syntaxes;

/** What the other engines may ask of a syntax's descriptor, so that they need no lists of syntaxes. */
public final class SyntaxTraits {
    private SyntaxTraits() {}

    /** Whether a file can be read in windows, without being held whole. */
    public static boolean canStream(Syntax syntax) {
        return Syntaxes.of(syntax).canStream();
    }

    /** Whether it writes OWL's axioms, and so has one ontology and only the statements that are part of an axiom. */
    public static boolean holdsOnlyAxioms(Syntax syntax) {
        return Syntaxes.of(syntax).holdsOnlyAxioms();
    }

    /** Whether it can write this statement's triple term or base direction, if there is one. */
    public static boolean holdsTermsOf(Statement statement, Syntax syntax) {
        return !statement.needsRdf12() || Syntaxes.of(syntax).holdsRdf12(statement);
    }
}
