package org.triptych.rdf.internal;

import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;

/** Holds the nesting limit, and notices truncation, for the syntaxes whose parsers come from a library. */
public final class Brackets {

    private Brackets() {}

    /**
     * @param hashComments whether {@code #} starts a comment, and {@code <} an IRI
     * @return whether the text ends with a bracket still open
     */
    public static boolean checkNesting(TextFile file, boolean hashComments) throws InputException {
        byte[] bytes = file.bytes();
        int depth = 0;
        for (int at = 0; at < bytes.length; at++) {
            byte c = bytes[at];
            if (c == '"') {
                for (at++; at < bytes.length && bytes[at] != '"'; at++) {
                    at += bytes[at] == '\\' ? 1 : 0;
                }
            } else if (hashComments && c == '#') {
                at = Bytes.indexOf(bytes, '\n', at);
            } else if (hashComments && c == '<') {
                while (at + 1 < bytes.length && bytes[at] != '>' && !Character.isWhitespace(bytes[at + 1])) {
                    at++;
                }
            } else if (c == ')' || c == ']' || c == '}') {
                depth--;
            } else if ((c == '(' || c == '[' || c == '{') && ++depth > Limits.NESTING) {
                throw file.errorAt(at, DeepStack.tooDeep());
            }
        }
        return depth > 0;
    }
}
