package org.triptych.graph.internal.files;

import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Texts;

/** Splits Graphviz's DOT into tokens, with one token of lookahead. */
final class DotTokens {
    enum Form {
        WORD,
        QUOTED,
        HTML,
        PUNCTUATION,
        END
    }

    /** Matches a pair of backslashes, which is kept; a continued line; or an escaped quote. */
    private static final Pattern QUOTING = Pattern.compile("(\\\\\\\\)|\\\\\\n|\\\\(\")");

    Form form;
    String text;

    private final TextFile file;
    private final byte[] bytes;
    private int at;
    private int start;

    DotTokens(TextFile file) throws InputException {
        this.file = file;
        this.bytes = file.bytes();
        advance();
    }

    int line() {
        return file.lineAt(start);
    }

    InputException error(String message) {
        return file.errorAt(start, message);
    }

    InputException unexpected(String expected) {
        return error(
                form == Form.END
                        ? "the file ends early, where " + expected + " should follow: it may be truncated"
                        : "expected " + expected + ", but found '"
                                + Texts.shortened(text, 40).replaceAll("\\p{Cc}", " ") + "'");
    }

    /** Whether the current token is this punctuation, or this keyword in any case. */
    boolean is(String wanted) {
        return (form == Form.WORD || form == Form.PUNCTUATION) && text.equalsIgnoreCase(wanted);
    }

    boolean accept(String wanted) throws InputException {
        boolean found = is(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    void expect(String mark) throws InputException {
        if (!accept(mark)) {
            throw unexpected("'" + mark + "'");
        }
    }

    boolean isName() {
        return form == Form.WORD || form == Form.QUOTED || form == Form.HTML;
    }

    String name() throws InputException {
        return escapedName().replace("\\\\", "\\");
    }

    /** A name with its pairs of backslashes kept, which a label needs to tell a backslash from an escape. */
    String escapedName() throws InputException {
        if (!isName()) {
            throw unexpected("a name");
        }
        StringBuilder name = new StringBuilder(text);
        advance();
        while (accept("+")) {
            if (form != Form.QUOTED) {
                throw unexpected("a quoted text");
            }
            name.append(text);
            advance();
        }
        return name.toString();
    }

    private void advance() throws InputException {
        skipSpace();
        start = at;
        form = Form.PUNCTUATION;
        if (at == bytes.length) {
            form = Form.END;
        } else if (bytes[at] == '"' || bytes[at] == '<') {
            form = bytes[at] == '"' ? Form.QUOTED : Form.HTML;
            text = form == Form.QUOTED ? quoted() : html();
            return;
        } else if (Bytes.startsWith(bytes, at, "->") || Bytes.startsWith(bytes, at, "--")) {
            at += 2;
        } else if (isInWord(bytes[at]) || bytes[at] == '-') {
            form = Form.WORD;
            do {
                at++;
            } while (at < bytes.length && isInWord(bytes[at]));
        } else {
            at++;
        }
        text = file.text(start, at);
    }

    private static boolean isInWord(byte c) {
        return c < 0 || c == '_' || c == '.' || Character.isLetterOrDigit(c);
    }

    private void skipSpace() throws InputException {
        while (at < bytes.length) {
            if (Character.isWhitespace(bytes[at])) {
                at++;
            } else if (bytes[at] == '#' || Bytes.startsWith(bytes, at, "//")) {
                at = Bytes.indexOf(bytes, '\n', at);
            } else if (Bytes.startsWith(bytes, at, "/*")) {
                start = at;
                at = Bytes.indexOf(bytes, "*/", at + 2);
                requireMore("comment");
                at += 2;
            } else {
                return;
            }
        }
    }

    private void requireMore(String what) throws InputException {
        if (at >= bytes.length) {
            throw error("the file ends inside this " + what + ": it may be truncated");
        }
    }

    /** Other escapes, such as a label's line breaks, stay as they are written. */
    private String quoted() throws InputException {
        for (at++; at < bytes.length && bytes[at] != '"'; at++) {
            at += bytes[at] == '\\' ? 1 : 0;
        }
        requireMore("text");
        String written = file.text(start + 1, at++);
        return written.indexOf('\\') < 0 ? written : QUOTING.matcher(written).replaceAll("$1$2");
    }

    private String html() throws InputException {
        int depth = 0;
        do {
            requireMore("label");
            depth += bytes[at] == '<' ? 1 : 0;
            depth -= bytes[at] == '>' ? 1 : 0;
            at++;
        } while (depth > 0);
        return file.text(start, at);
    }
}
