package org.triptych.rdf.internal.turtle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.tools.Iris;

/**
 * Cuts the Turtle family into statements, each up to its dot, in one pass over the bytes. It follows only strings,
 * IRIs, comments and brackets. It gives up unless all directives stand at the top, and all graphs are named by IRIs.
 */
final class TurtleCutter implements Cutter {

    private static final int SPANS_PER_REPORT = 1 << 12;

    private static final String ANNOTATED_SOURCE = "annotatedSource";
    private static final boolean[] IN_WORD = new boolean[256];

    static {
        for (int c = 0; c < IN_WORD.length; c++) {
            IN_WORD[c] = c >= 0x80 || Character.isLetterOrDigit(c) || "_-+.:%\\".indexOf(c) >= 0;
        }
    }

    /** A TriG block; its name is null for the default graph. */
    private record GraphScope(Iri name, String setting) {}

    private final RdfDocument document;
    private final TextFile file;
    private final byte[] bytes;
    /** It has read the directives, and resolves the names that the scan needs. */
    private final TurtleParser headerParser;

    private final Spans spans = new Spans();
    private final List<GraphScope> blockOfSpan = new ArrayList<>();
    private GraphScope block;
    private int at;
    /** In N-Triples one subject starts many lines in a row, so its hash is remembered. */
    private int lastSubjectStart;

    private int lastSubjectEnd;
    private int lastSubjectHash;

    TurtleCutter(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        this.document = document;
        this.file = document.text();
        this.bytes = file.bytes();
        this.headerParser = new TurtleParser(file, document.base(), statement -> {}, Progress.NONE);
        at = headerParser.parseHeader();
        int reported = 0;
        SpanReuse reuse = known.ifFitting(this);
        while (skipSpace()) {
            if (bytes[at] == '}' && block != null) {
                block = null;
                at++;
            } else if (!copyStatement(reuse)) {
                statement();
            }
            if (spans.count() % SPANS_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.advance(at - reported);
                reported = at;
            }
        }
        UncertainScanException.unless(block == null && spans.count() > 0);
        progress.advance(bytes.length - reported);
    }

    /** Only outside graph blocks, where a statement cannot end without its dot. */
    private boolean copyStatement(SpanReuse reuse) {
        int end = block == null ? reuse.copy(bytes, at, spans) : -1;
        if (end >= 0) {
            at = end;
            blockOfSpan.add(null);
        }
        return end >= 0;
    }

    private boolean skipSpace() {
        while (at < bytes.length) {
            byte c = bytes[at];
            if (c == '#') {
                at = Bytes.indexOf(bytes, '\n', at);
            } else if (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Scans one statement, or the head of a graph block. */
    private void statement() throws UncertainScanException, InputException {
        int start = at;
        int firstTokenEnd = -1;
        int depth = 0;
        boolean afterAnnotatedSource = false;
        boolean afterTilde = false;
        while (true) {
            UncertainScanException.unless(skipSpace());
            int token = at;
            byte c = bytes[at];
            if (c == '{' && !followedBy('|')) {
                openBlock(start, firstTokenEnd);
                return;
            }
            if (c == '}' || c == '.' && !(at + 1 < bytes.length && NameCharacters.isDigit(bytes[at + 1]))) {
                UncertainScanException.unless(depth == 0 && firstTokenEnd > 0 && (c == '.' || block != null));
                at += c == '.' ? 1 : 0;
                break;
            }
            depth += skipToken(c);
            UncertainScanException.unless(depth >= 0 && depth < Limits.NESTING);
            firstTokenEnd = firstTokenEnd < 0 ? at : firstTokenEnd;
            if (afterAnnotatedSource && isIri(token)) {
                spans.addAnnotatedEntity(headerParser.iriAt(token, at).hashCode());
            } else if (afterTilde && isIri(token)) {
                // A reifier is the subject of rdf:reifies, and of the annotations that follow it.
                spans.addSubject(headerParser.iriAt(token, at).hashCode());
            }
            afterTilde = c == '~';
            int nameEnd = c == '<' ? at - 1 : at;
            afterAnnotatedSource = Bytes.startsWith(bytes, nameEnd - ANNOTATED_SOURCE.length(), ANNOTATED_SOURCE);
        }
        // A directive in the middle of the file is no IRI, and so ends the scan here.
        if (isIri(start)) {
            spans.addSubject(subjectHash(start, firstTokenEnd));
        }
        spans.endSpan(start, at);
        blockOfSpan.add(block);
    }

    /**
     * Whether a token that stands in a node's position is an IRI or a prefixed name, assuming that it is well-formed.
     */
    private boolean isIri(int token) {
        return bytes[token] == '<' ? bytes[token + 1] != '<' : "_[](){}|>~,;".indexOf(bytes[token]) < 0;
    }

    private boolean followedBy(char next) {
        return at + 1 < bytes.length && bytes[at + 1] == next;
    }

    /** Returns the change in the depth of brackets. */
    private int skipToken(byte c) throws UncertainScanException {
        if (c == '{' || c == '<' && followedBy('<')) {
            at += 2;
            return 1;
        }
        if (c == '|' && followedBy('}') || c == '>' && followedBy('>')) {
            at += 2;
            return -1;
        }
        switch (c) {
            case '<' -> skipIri();
            case '"', '\'' -> skipString(c);
            case '[', '(', ']', ')', ',', ';', '^', '~' -> at++;
            default -> skipWord();
        }
        if (c == '[' || c == '(') {
            return 1;
        }
        return c == ']' || c == ')' ? -1 : 0;
    }

    private void skipIri() throws UncertainScanException {
        int end = Bytes.indexOf(bytes, '>', at);
        UncertainScanException.unless(end < bytes.length);
        if (!Iris.isPlain(bytes, at + 1, end) && Iris.fault(bytes, at + 1, end) != null) {
            spans.markDoubtful();
        }
        at = end + 1;
    }

    private void skipString(byte quote) throws UncertainScanException {
        int quotes = isTripleQuoteAt(at, quote) ? 3 : 1;
        int start = at + quotes;
        int end = start - 1;
        boolean escaped;
        do {
            end = Bytes.indexOf(bytes, (char) quote, end + 1);
            UncertainScanException.unless(end < bytes.length);
            escaped = false;
            for (int i = end - 1; i >= start && bytes[i] == '\\'; i--) {
                escaped = !escaped;
            }
        } while (escaped || quotes == 3 && !isTripleQuoteAt(end, quote));
        at = end + quotes;
    }

    private boolean isTripleQuoteAt(int offset, byte quote) {
        return offset + 2 < bytes.length && bytes[offset + 1] == quote && bytes[offset + 2] == quote;
    }

    /**
     * Skips a name, label, number or language tag, without any dots at its end. It gives up if a parser might read the
     * word as several tokens.
     */
    private void skipWord() throws UncertainScanException {
        int start = at;
        boolean isLabel = Bytes.startsWith(bytes, start, "_:");
        int first = bytes[start] == '@' ? start + 1 : start;
        int end = start;
        int colon = -1;
        for (int i = isLabel ? start + 2 : first; i < bytes.length && IN_WORD[bytes[i] & 0xFF]; i++) {
            colon = colon < 0 && bytes[i] == ':' ? i : colon;
            UncertainScanException.unless(!isLabel || bytes[i] != '+' && bytes[i] != '%' && bytes[i] != '\\');
            UncertainScanException.unless(colon < 0 || bytes[i] != '+');
            boolean dot = bytes[i] == '.';
            i += bytes[i] == '\\' ? 1 : 0;
            end = dot ? end : i + 1;
        }
        UncertainScanException.unless(end > start && end <= bytes.length);
        if (colon >= 0) {
            boolean startsName = colon == start || bytes[start] < 0 || NameCharacters.isLetter(bytes[start]);
            boolean localStartsWell = colon + 1 == end || bytes[colon + 1] != '.' && bytes[colon + 1] != '-';
            UncertainScanException.unless(startsName && localStartsWell && (colon == start || bytes[colon - 1] != '.'));
        } else if (isLabel) {
            UncertainScanException.unless(bytes[start + 2] != '.' && bytes[start + 2] != '-');
            spans.addLabel(start + 2, end);
        }
        at = end;
    }

    private int subjectHash(int start, int end) throws InputException {
        if (!Arrays.equals(bytes, start, end, bytes, lastSubjectStart, lastSubjectEnd)) {
            lastSubjectStart = start;
            lastSubjectEnd = end;
            lastSubjectHash = headerParser.iriAt(start, end).hashCode();
        }
        return lastSubjectHash;
    }

    private void openBlock(int start, int firstTokenEnd) throws UncertainScanException, InputException {
        UncertainScanException.unless(block == null);
        boolean keyword = firstTokenEnd > 0 && file.text(start, firstTokenEnd).equalsIgnoreCase("graph");
        int nameStart = keyword ? firstTokenEnd : start;
        Iri name = firstTokenEnd < 0 ? null : headerParser.iriAt(nameStart, at);
        block = new GraphScope(name, "{" + (name == null ? "" : name.value()));
        at++;
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        return "Turtle\0" + headerParser.base();
    }

    @Override
    public Map<String, String> abbreviations() {
        Map<String, String> abbreviations = new HashMap<>();
        headerParser.prefixes().forEach((prefix, namespace) -> abbreviations.put(prefix + ":", namespace));
        return abbreviations;
    }

    @Override
    public String settingOf(int span) {
        return blockOfSpan.get(span) == null ? "" : blockOfSpan.get(span).setting();
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        TurtleParser spanParser = new TurtleParser(file, document.base(), sink, progress);
        spanParser.parseHeader();
        for (int span = chosen.nextSetBit(0); span >= 0; span = chosen.nextSetBit(span + 1)) {
            GraphScope around = blockOfSpan.get(span);
            spanParser.parseStatement(
                    spans.starts.get(span),
                    spans.ends.get(span),
                    around == null ? null : around.name(),
                    around != null);
        }
    }
}
