package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.internal.obo.Clause.Qualifier;
import org.triptych.rdf.internal.obo.Clause.Xref;
import org.triptych.rdf.tools.Quotation;

/** Parses one line of OBO. A value that does not have the form that its tag needs is kept whole, without words. */
final class ClauseParser {

    /** The line cannot be a clause at all. */
    static final class Malformed extends Exception {

        private static final long serialVersionUID = 1L;

        /** The index of the character at fault. */
        final int index;

        Malformed(int index, String message) {
            super(message, null, false, false);
            this.index = index;
        }
    }

    private final String text;
    private final List<String> words = new ArrayList<>(2);
    private List<Xref> xrefs = List.of();
    private List<Qualifier> qualifiers = List.of();
    private String comment = "";
    private int at;

    private ClauseParser(String text) {
        this.text = text;
    }

    static Clause parse(String text, int line) throws Malformed {
        return new ClauseParser(text).clause(line);
    }

    private Clause clause(int line) throws Malformed {
        skipSpace();
        int tagStart = at;
        skipUntil(": \t");
        if (at == tagStart || !takes(':')) {
            throw new Malformed(tagStart, "expected 'tag: value', but found '" + Quotation.of(text) + "'");
        }
        String tag = text.substring(tagStart, at - 1);
        skipSpace();
        int start = at;
        int end =
                switch (OboTags.formOf(tag)) {
                    case WHOLE_LINE -> text.length();
                    case TEXT -> freeText(false);
                    case XREF -> xrefValue();
                    case WORDS -> words(false);
                    case WORDS_AND_XREFS -> words(true);
                };
        return new Clause(tag, trimmed(start, end), words, xrefs, qualifiers, comment, line);
    }

    /**
     * Returns the offset at which the text ends. Braces that hold no qualifiers, and a {@code !} within a word, are
     * part of the text.
     */
    private int freeText(boolean endsAtQuote) {
        String stops = endsAtQuote ? "{!\"" : "{!";
        for (skipUntil(stops); at < text.length(); skipUntil(stops)) {
            int end = at;
            boolean inWord = text.charAt(at) == '!' && !isSpace(at - 1);
            if (text.charAt(at) == '"' || !inWord && parseEnding()) {
                return end;
            }
            at = end + 1;
        }
        return at;
    }

    private int xrefValue() throws Malformed {
        int start = at;
        int end = freeText(true);
        if (end > start) {
            words.add(trimmed(start, end));
        }
        if (!looksAt('"')) {
            return end;
        }
        words.add(quoted());
        end = at;
        return parseEnding() ? end : keepValueWhole();
    }

    private int words(boolean withXrefs) throws Malformed {
        while (true) {
            int end = at;
            skipSpace();
            if (withXrefs && looksAt('[')) {
                xrefs = xrefList();
                end = at;
                return xrefs != null && parseEnding() ? end : keepValueWhole();
            }
            if (at == text.length() || looksAt('{') || looksAt('!')) {
                return parseEnding() ? end : keepValueWhole();
            }
            words.add(looksAt('"') ? quoted() : word(withXrefs));
        }
    }

    private int keepValueWhole() {
        words.clear();
        xrefs = List.of();
        return text.length();
    }

    private String word(boolean endsAtBracket) {
        int start = at;
        if (text.startsWith("http", at)) {
            skipUntil(endsAtBracket ? " \t{[" : " \t{");
        } else {
            skipUntil(endsAtBracket ? " \t{![" : " \t{!");
        }
        return text.substring(start, at);
    }

    private String quoted() throws Malformed {
        int start = at++;
        skipUntil("\"");
        if (!takes('"')) {
            throw new Malformed(start, "this quote is not closed: the file may be truncated");
        }
        return text.substring(start, at);
    }

    /** Returns null if the list is closed, but has another form. */
    private List<Xref> xrefList() throws Malformed {
        int start = at++;
        if (text.indexOf(']', at) < 0) {
            throw new Malformed(start, "this bracket is not closed: the file may be truncated");
        }
        List<Xref> list = new ArrayList<>(2);
        for (skipSpace(); !takes(']'); skipSpace()) {
            Xref xref = listedXref();
            if (xref == null) {
                return null;
            }
            list.add(xref);
            skipSpace();
            takes(',');
        }
        return list;
    }

    private Xref listedXref() throws Malformed {
        int start = at;
        // As in ROBOT, a comma without a space after it belongs to the id: addresses and DOIs have such commas.
        for (skipUntil("\",]{"); looksAt(',') && !isSpace(at + 1); skipUntil("\",]{")) {
            at++;
        }
        String id = trimmed(start, at);
        String description = null;
        if (looksAt('"')) {
            description = unquote(quoted());
            skipSpace();
        }
        List<Qualifier> own = new ArrayList<>(0);
        boolean isWellFormed = !id.isEmpty() && (!looksAt('{') || parseQualifiers(own));
        return isWellFormed ? new Xref(id, description, own) : null;
    }

    /** Reads the qualifiers and the comment, both optional, and returns false if the line has anything else. */
    private boolean parseEnding() {
        List<Qualifier> found = new ArrayList<>(0);
        for (skipSpace(); looksAt('{'); skipSpace()) {
            if (!parseQualifiers(found)) {
                return false;
            }
        }
        if (at < text.length() && !looksAt('!')) {
            return false;
        }
        qualifiers = found;
        comment = text.substring(at).strip();
        return true;
    }

    private boolean parseQualifiers(List<Qualifier> found) {
        at++;
        skipSpace();
        do {
            int start = at;
            skipUntil("= \t{},\"");
            String key = text.substring(start, at);
            skipSpace();
            if (key.isEmpty() || !takes('=')) {
                return false;
            }
            found.add(new Qualifier(key, qualifierValue()));
            skipSpace();
            takes(',');
            skipSpace();
        } while (!takes('}'));
        return true;
    }

    private String qualifierValue() {
        skipSpace();
        boolean isQuoted = takes('"');
        int start = at;
        skipUntil(isQuoted ? "\"" : ",}");
        String value = isQuoted ? text.substring(start, at) : trimmed(start, at);
        takes('"');
        return value;
    }

    private static String unquote(String quoted) {
        return quoted.substring(1, quoted.length() - 1);
    }

    private String trimmed(int start, int end) {
        int last = end;
        while (last > start && isSpace(last - 1)) {
            last--;
        }
        int escapes = 0;
        while (last - escapes > start && text.charAt(last - escapes - 1) == '\\') {
            escapes++;
        }
        // A space after a backslash is text.
        return text.substring(start, Math.min(end, last + escapes % 2));
    }

    /** Moves to the next of these characters that is not escaped, or to the end. */
    private void skipUntil(String stops) {
        while (at < text.length() && stops.indexOf(text.charAt(at)) < 0) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        at = Math.min(at, text.length());
    }

    private void skipSpace() {
        while (isSpace(at)) {
            at++;
        }
    }

    private boolean isSpace(int index) {
        return index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == '\t');
    }

    private boolean looksAt(char c) {
        return at < text.length() && text.charAt(at) == c;
    }

    private boolean takes(char c) {
        boolean found = looksAt(c);
        at += found ? 1 : 0;
        return found;
    }
}
