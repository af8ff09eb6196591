package org.triptych.rdf.internal.turtle;

import java.util.Collection;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;

/** Tells whether a text that failed as Turtle is N3, so that the error can name it. */
final class Notation3Detector {

    private static final Pattern KEYWORD = Pattern.compile("@(forAll|forSome|keywords)\\b");

    /** Equality and implication, a variable, a formula, a reversed property, a step of a path. */
    private static final Pattern TOKEN =
            Pattern.compile("(=>?|<=|<-)[\\s{]|\\?\\p{L}|\\{(?!\\|)|(is|has)\\s++(<|[\\w-]*+:)|[!^][\\w-]*+[:<]");

    private static final String BUILT_INS = "http://www.w3.org/2000/10/swap/log#";
    private static final int LOOKAHEAD = 200;

    private Notation3Detector() {}

    /**
     * @param token the offset of the token at which Turtle's grammar failed
     * @param first whether nothing before it was Turtle
     * @param namespaces those declared so far
     */
    static boolean isAt(TextFile file, int token, boolean first, Collection<String> namespaces) {
        String text = file.text(token, Math.min(file.bytes().length, token + LOOKAHEAD));
        if (KEYWORD.matcher(text).lookingAt()) {
            return true;
        }
        boolean endsRule = text.startsWith(".") && namespaces.contains(BUILT_INS);
        return endsRule || !first && TOKEN.matcher(text).lookingAt();
    }

    static InputException refusal(Problem asTurtle) {
        return new InputException(
                FailureReason.UNSUPPORTED,
                new Problem(
                        asTurtle.source(),
                        asTurtle.line(),
                        asTurtle.column(),
                        asTurtle.message()
                                + ": this looks like N3 (Notation3), which is read only where it is plain Turtle"));
    }
}
