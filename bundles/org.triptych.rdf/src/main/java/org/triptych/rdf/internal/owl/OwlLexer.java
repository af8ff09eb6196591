package org.triptych.rdf.internal.owl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.internal.InvisibleCharacters;
import org.triptych.rdf.tools.DeepStack;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;

/**
 * A cursor for the words, IRIs and literals that functional syntax and Manchester syntax write alike. It always stands at
 * the start of a token, past white space and comments.
 */
public final class OwlLexer {

    private static final int REPORT_STEP = 1 << 18;
    private static final boolean[] ENDS_WORD = new boolean[256];

    static {
        for (int c = 0; c < 128; c++) {
            ENDS_WORD[c] = c <= ' ' || "()[]{}<>\",".indexOf(c) >= 0;
        }
    }

    private final TextFile file;
    private final byte[] bytes;
    private final String base;
    private final Namespaces namespaces;
    private final AxiomListener listener;
    private int at;
    private int tokenEnd;
    private int depth;
    private int reported;
    private int line = 1;
    private int lineOffset;

    public OwlLexer(TextFile file, String base, Namespaces namespaces, AxiomListener listener) {
        this.file = file;
        this.bytes = file.bytes();
        this.base = base;
        this.namespaces = namespaces;
        this.listener = listener;
        moveTo(0);
    }

    /** The offset after a name in single quotes; -1 if the quote is not closed on its line. */
    public static int quotedNameEnd(byte[] bytes, int opening) {
        int closing = Bytes.indexOf(bytes, '\'', opening + 1);
        return closing < Bytes.indexOf(bytes, '\n', opening) ? closing + 1 : -1;
    }

    /** The offset after the word at an offset. A backslash makes the next character part of it. */
    public static int wordEnd(byte[] bytes, int from) {
        int end = from;
        while (end < bytes.length && !ENDS_WORD[bytes[end] & 0xFF]) {
            end += bytes[end] == '\\' ? 2 : 1;
        }
        return Math.min(end, bytes.length);
    }

    /** The offset of the quote that closes the one at an offset; the text's length if none does. */
    public static int closingQuote(byte[] bytes, int opening) {
        int quote = opening;
        int backslashes;
        do {
            quote = Bytes.indexOf(bytes, '"', quote + 1);
            backslashes = 0;
            while (bytes[quote - 1 - backslashes] == '\\') {
                backslashes++;
            }
        } while (quote < bytes.length && backslashes % 2 == 1);
        return quote;
    }

    /** The offset of the next token. */
    public static int skipSpace(byte[] bytes, int from) {
        int next = from;
        while (next < bytes.length && (bytes[next] == '#' || bytes[next] >= 0 && bytes[next] <= ' ')) {
            next = bytes[next] == '#' ? Bytes.indexOf(bytes, '\n', next) : next + 1;
        }
        return next;
    }

    public Namespaces namespaces() {
        return namespaces;
    }

    /** Goes on with the first token at or after an offset. */
    public void moveTo(int offset) {
        tokenEnd = offset;
        at = skipSpace(bytes, offset);
    }

    public int offset() {
        return at;
    }

    /** The offset after the last token that was taken. */
    public int lastEnd() {
        return tokenEnd;
    }

    /** The line of the next token. */
    public int line() {
        return lineAt(at);
    }

    /** Nearby offsets are counted from the last answer, which is quicker than a search. */
    public int lineAt(int offset) {
        if (Math.abs(offset - lineOffset) > 256) {
            line = file.lineAt(offset);
        } else {
            int step = offset < lineOffset ? -1 : 1;
            for (int i = Math.min(offset, lineOffset); i < Math.max(offset, lineOffset); i++) {
                line += bytes[i] == '\n' ? step : 0;
            }
        }
        lineOffset = offset;
        return line;
    }

    /** Advances the progress, but only after 256 KB or at the end. */
    public void report(Progress progress) {
        if (at - reported >= REPORT_STEP || atEnd()) {
            progress.checkCancelled();
            progress.advance(at - reported);
            reported = at;
        }
    }

    public boolean atEnd() {
        return at >= bytes.length;
    }

    public boolean sees(char expected) {
        return at < bytes.length && bytes[at] == expected;
    }

    public boolean sees(String expected) {
        return Bytes.startsWith(bytes, at, expected);
    }

    /** Takes these characters if they come next, whether or not a word ends there. */
    public boolean take(String expected) {
        boolean found = sees(expected);
        if (found) {
            moveTo(at + expected.length());
        }
        return found;
    }

    public void expect(String expected) throws InputException {
        if (!take(expected)) {
            throw unexpected("'" + expected + "'");
        }
    }

    /** The next word, without taking it; empty if something else comes next. */
    public String peekWord() {
        return file.text(at, wordEnd(bytes, at));
    }

    public boolean seesWord(String word) {
        return sees(word) && wordEnd(bytes, at) == at + word.length();
    }

    public boolean takeWord(String word) {
        return seesWord(word) && take(word);
    }

    public String word() throws InputException {
        int end = wordEnd(bytes, at);
        String word = token(at, end);
        moveTo(end);
        return word;
    }

    /** A prefix that is being declared, up to its colon. */
    public String prefixName() throws InputException {
        int colon = peekWord().indexOf(':');
        if (colon < 0) {
            throw unexpected("a prefix with its colon");
        }
        String name = peekWord().substring(0, colon);
        moveTo(at + name.getBytes(UTF_8).length + 1);
        return name;
    }

    /** An IRI in angle brackets. */
    public Iri fullIri() throws InputException {
        if (!sees('<')) {
            throw unexpected("an IRI in angle brackets");
        }
        int end = at + 1;
        while (end < bytes.length && bytes[end] != '>' && bytes[end] != '\n') {
            end++;
        }
        if (end == bytes.length || bytes[end] != '>') {
            throw error(
                    end == bytes.length
                            ? "the file ends early, in an IRI: it may be truncated"
                            : "this IRI is not closed");
        }
        String written = token(at + 1, end);
        if (!Iris.isPlain(bytes, at + 1, end)) {
            warnAbout(written);
        }
        moveTo(end + 1);
        return new Iri(Iris.resolve(base, written));
    }

    private void warnAbout(String iri) {
        String warning = Iris.warningAbout(iri);
        if (warning != null) {
            warn(warning);
        }
    }

    /** An IRI in angle brackets, a prefixed name, or a name in the default namespace. */
    public Iri iri(String expected) throws InputException {
        if (sees('<')) {
            return fullIri();
        }
        int end = wordEnd(bytes, at);
        String name = token(at, end);
        if (name.isEmpty() || name.startsWith("_:")) {
            throw unexpected(expected);
        }
        int colon = name.indexOf(':');
        String prefix = colon < 0 ? "" : name.substring(0, colon);
        String namespace = namespaces.of(prefix);
        if (namespace == null) {
            throw error("the prefix '" + Quotation.of(prefix) + ":' of " + Quotation.of(name) + " is not declared");
        }
        String local = name.substring(colon + 1);
        String iri = namespace + (local.indexOf('\\') < 0 ? local : local.replaceAll("\\\\(.)", "$1"));
        if (!Iris.isPlain(bytes, at, end)) {
            warnAbout(iri);
        }
        boolean isAscii = name.length() == end - at;
        if (!isAscii) {
            InvisibleCharacters.warningAbout(name).ifPresent(this::warn);
        }
        moveTo(end);
        return new Iri(iri);
    }

    /** A name in single quotes. Protégé shows labels so, but in a file it reads the quotes as part of a name. */
    public Iri quotedName() throws InputException {
        int end = quotedNameEnd(bytes, at);
        if (end < 0 || namespaces.of("") == null) {
            throw unexpected("a name");
        }
        String name = token(at, end);
        warn(Quotation.of(name) + " is read as a name in the default namespace, quotes and all, and not as a label");
        moveTo(end);
        return new Iri(namespaces.of("") + name);
    }

    public boolean seesBlank() {
        return sees("_:");
    }

    public Blank blank() throws InputException {
        String label = peekWord().substring(2);
        if (label.isEmpty()) {
            throw unexpected("the label of an anonymous individual");
        }
        word();
        return BlankLabels.labelled(label);
    }

    /** A quoted string with its datatype or language. */
    public Literal literal() throws InputException {
        int closing = closingQuote(bytes, at);
        if (closing == bytes.length) {
            throw error("this quote is not closed: the file may be truncated");
        }
        String text = unescaped(token(at + 1, closing));
        moveTo(closing + 1);
        if (take("^^")) {
            return typed(text, iri("a datatype"));
        }
        if (!sees('@')) {
            return Literal.string(text, "");
        }
        String language = peekWord().substring(1);
        if (language.isEmpty()) {
            throw unexpected("a language tag");
        }
        if (!OwlTerms.isLanguageTag(language)) {
            warn("malformed language tag " + Quotation.of(language));
        }
        word();
        return Literal.string(text, language);
    }

    /**
     * In OWL, {@code "a@en"^^rdf:PlainLiteral} is the long form of {@code "a"@en}, which is the only one that RDF has.
     */
    private static Literal typed(String text, Iri datatype) {
        int mark = datatype.equals(OwlTerms.PLAIN_LITERAL) ? text.lastIndexOf('@') : -1;
        String language = text.substring(mark + 1);
        if (mark >= 0 && (language.isEmpty() || OwlTerms.isLanguageTag(language))) {
            return Literal.string(text.substring(0, mark), language);
        }
        return Literal.typed(text, datatype);
    }

    /** Only a quote and a backslash are escaped. Any other backslash stands for itself. */
    private String unescaped(String written) {
        if (written.indexOf('\\') < 0) {
            return written;
        }
        StringBuilder text = new StringBuilder(written.length());
        for (int i = 0; i < written.length(); i++) {
            boolean isEscape = written.startsWith("\\\\", i) || written.startsWith("\\\"", i);
            if (!isEscape && written.charAt(i) == '\\') {
                warn("a backslash escapes only a quote or a backslash here, so this one is read as it stands");
            }
            text.append(written.charAt(isEscape ? ++i : i));
        }
        return text.toString();
    }

    private String token(int from, int to) throws InputException {
        if (to - from > Limits.TOKEN_LENGTH) {
            throw tooLarge("this is longer than the limit of " + Counts.of(Limits.TOKEN_LENGTH) + " characters");
        }
        return file.text(from, to);
    }

    /** Counts one more level of nesting, until {@link #leave}. */
    public void enter() throws InputException {
        if (++depth > Limits.NESTING) {
            throw tooLarge(DeepStack.tooDeep());
        }
    }

    public void leave() {
        depth--;
    }

    /** {@link Expression#of}, with an error at the offset where the expression starts. */
    public Expression build(Construct construct, List<Expression> operands, List<Expression> annotations, int start)
            throws InputException {
        try {
            return Expression.of(construct, operands, annotations, lineAt(start));
        } catch (MalformedExpressionException e) {
            throw errorAt(start, e.getMessage());
        }
    }

    public void warn(String message) {
        warn(line(), message);
    }

    public void warn(int where, String message) {
        listener.warning(new Problem(file.name(), where, 0, message));
    }

    public InputException error(String message) {
        return errorAt(at, message);
    }

    private InputException tooLarge(String message) {
        return new InputException(FailureReason.TOO_LARGE, error(message).problem());
    }

    public InputException errorAt(int offset, String message) {
        return file.errorAt(offset, message);
    }

    public InputException unexpected(String expected) {
        if (atEnd()) {
            return errorAt(tokenEnd, "the file ends early, before " + expected + ": it may be truncated");
        }
        String word = peekWord();
        String found = word.isEmpty() ? Quotation.ofCharacter(bytes[at]) : "'" + Quotation.of(word) + "'";
        return error("expected " + expected + ", but found " + found);
    }
}
