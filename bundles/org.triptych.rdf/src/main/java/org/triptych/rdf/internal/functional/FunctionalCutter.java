package org.triptych.rdf.internal.functional;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.KeywordCache;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.internal.owl.OwlLexer;
import org.triptych.rdf.internal.owl.SpanSubjects;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.tools.Iris;

/** Cuts functional syntax into its header and its axioms. It follows only brackets, quotes and comments. */
final class FunctionalCutter implements Cutter {

    private final RdfDocument document;
    private final byte[] bytes;
    private final Spans spans = new Spans();
    private final Namespaces namespaces = new Namespaces();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final KeywordCache keywords;
    private final OwlLexer in;

    /** It parses the header, so it must be called on a deep stack. */
    FunctionalCutter(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        this.document = document;
        this.bytes = document.text().bytes();
        this.keywords = new KeywordCache(document.text());
        FunctionalParser parser = new FunctionalParser(
                document.text(), document.base(), namespaces, SpanSubjects.listener(document, spans, prefixes));
        this.in = parser.cursor();
        parser.parsePrefixes();
        int start = in.offset();
        parser.parseHeader();
        noteLabels(start, in.lastEnd());
        spans.markDefining();
        spans.markDoubtful();
        spans.endSpan(start, in.lastEnd());
        SpanReuse reuse = known.ifFitting(this);
        while (!in.sees(')')) {
            int copied = reuse.copy(bytes, in.offset(), spans);
            in.moveTo(copied < 0 ? cutAxiom(in.offset()) : copied);
            in.report(progress);
        }
        in.expect(")");
        UncertainScanException.unless(in.atEnd());
    }

    private void noteLabels(int from, int to) throws UncertainScanException {
        int at = from;
        while (at < to) {
            boolean isBracket = bytes[at] == '(' || bytes[at] == ')';
            at = OwlLexer.skipSpace(bytes, isBracket ? at + 1 : tokenEnd(at));
        }
    }

    private int cutAxiom(int start) throws UncertainScanException, InputException {
        int keywordEnd = OwlLexer.wordEnd(bytes, start);
        Construct construct = keywords.at(start, keywordEnd);
        int at = OwlLexer.skipSpace(bytes, keywordEnd);
        UncertainScanException.unless(
                construct != null && construct.sort() == OperandSort.AXIOM && Bytes.startsWith(bytes, at, "("));
        boolean hasNestedSubjects = construct.hasNestedSubjects();
        int operands = 0;
        int depth = 0;
        do {
            at = OwlLexer.skipSpace(bytes, at);
            UncertainScanException.unless(at < bytes.length);
            if (bytes[at] == '(' || bytes[at] == ')') {
                depth += bytes[at++] == '(' ? 1 : -1;
            } else {
                int end = tokenEnd(at);
                boolean isOperand = depth == 1 && !isAnnotation(at, end);
                if (isOperand && construct.mayBeSubject(operands++) || hasNestedSubjects) {
                    noteSubject(at, end);
                }
                at = end;
            }
        } while (depth > 0);
        spans.endSpan(start, at);
        return at;
    }

    private boolean isAnnotation(int start, int end) {
        return end - start == "Annotation".length() && Bytes.startsWith(bytes, start, "Annotation");
    }

    private int tokenEnd(int start) throws UncertainScanException {
        if (bytes[start] == '"') {
            return OwlLexer.closingQuote(bytes, start) + 1;
        }
        if (bytes[start] == '<') {
            int closing = Bytes.indexOf(bytes, '>', start);
            if (!Iris.isPlain(bytes, start + 1, closing)) {
                spans.markDoubtful();
            }
            return closing + 1;
        }
        int end = OwlLexer.wordEnd(bytes, start);
        UncertainScanException.unless(end > start);
        if (bytes[start] == '_' && Bytes.startsWith(bytes, start, "_:")) {
            spans.addLabel(start + 2, end);
        }
        return end;
    }

    /** Notes a token if it is a name. */
    private void noteSubject(int start, int end) throws InputException {
        OptionalInt hash = SpanSubjects.hashOf(bytes, start, end, namespaces);
        if (hash.isPresent()) {
            spans.addSubject(hash.getAsInt());
        } else if (bytes[start] == '<' || isPrefixedName(start, end)) {
            in.moveTo(start);
            spans.addSubject(in.iri("a name").hashCode());
        }
    }

    private boolean isPrefixedName(int start, int end) {
        boolean hasColon = false;
        for (int at = start; at < end; at++) {
            hasColon |= bytes[at] == ':';
        }
        return hasColon && bytes[start] != '"' && bytes[start] != '^' && !Bytes.startsWith(bytes, start, "_:");
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        return "functional " + document.base();
    }

    @Override
    public Map<String, String> abbreviations() {
        return namespaces.abbreviations();
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        prefixes.forEach(sink::prefix);
        FunctionalParser reader = new FunctionalParser(
                document.text(),
                document.base(),
                namespaces,
                new AxiomStatements(document.text().name(), sink));
        for (int span = chosen.nextSetBit(0); span >= 0; span = chosen.nextSetBit(span + 1)) {
            progress.checkCancelled();
            reader.cursor().moveTo(spans.starts.get(span));
            if (span == 0) {
                reader.parseHeader();
            } else {
                reader.parseAxiom();
            }
        }
    }
}
