package org.triptych.rdf.internal.owlxml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.KeywordCache;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.internal.owl.SpanSubjects;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.pieces.XmlProlog;
import org.triptych.rdf.tools.XmlInput;

/** Cuts OWL/XML into its header and its axioms. The header runs from the root's tag to the last of its annotations. */
final class OwlXmlCutter implements Cutter {

    private final RdfDocument document;
    private final byte[] bytes;
    private final XmlProlog prolog;
    private final TagScanner tags;
    private final Spans spans = new Spans();
    private final Namespaces namespaces = new Namespaces();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final KeywordCache keywords;
    private String base;

    /** It parses the header, so it must be called on a deep stack. */
    OwlXmlCutter(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        this.document = document;
        this.bytes = document.text().bytes();
        this.prolog = new XmlProlog(document.text());
        this.tags = new TagScanner(bytes);
        this.keywords = new KeywordCache(document.text());
        int at = XmlProlog.skipMisc(bytes, cutHeader());
        int reported = 0;
        while (!Bytes.startsWith(bytes, at, "</")) {
            at = XmlProlog.skipMisc(bytes, cutAxiom(at));
            if (spans.count() % 4096 == 0) {
                progress.checkCancelled();
                progress.advance(at - reported);
                reported = at;
            }
        }
        UncertainScanException.unless(prolog.endsDocumentAt(at));
        progress.advance(bytes.length - reported);
    }

    private int cutHeader() throws UncertainScanException, InputException {
        int end = prolog.end();
        for (int at = XmlProlog.skipMisc(bytes, end);
                !Bytes.startsWith(bytes, at, "</");
                at = XmlProlog.skipMisc(bytes, end)) {
            tags.enter(at);
            if (!tags.isNamed("Prefix") && !tags.isNamed("Import") && !tags.isNamed("Annotation")) {
                break;
            }
            while (tags.next()) {
                noteLabel();
            }
            end = tags.offset();
        }
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        header.write(bytes, 0, end);
        header.writeBytes((prolog.closingTag() + ">").getBytes(UTF_8));
        XmlInput input = new XmlInput(document.text().name(), header.toByteArray(), line -> line, Progress.NONE);
        AxiomListener listener = SpanSubjects.listener(document, spans, prefixes);
        base = new OwlXmlParser(input, document.base(), namespaces, listener).parse();
        spans.markDefining();
        spans.markDoubtful();
        spans.endSpan(prolog.rootStart(), end);
        return end;
    }

    private int cutAxiom(int start) throws UncertainScanException {
        tags.enter(start);
        Construct construct = keywords.at(tags.nameStart, tags.nameEnd);
        // An attribute could change the base or the namespace.
        UncertainScanException.unless(
                construct != null && construct.sort() == OperandSort.AXIOM && tags.valueStart < 0);
        int operands = 0;
        while (tags.next()) {
            boolean isOperand = tags.depth() == 1 && !tags.isNamed("Annotation");
            if (isOperand && construct.mayBeSubject(operands++) || construct.hasNestedSubjects()) {
                noteSubject();
            }
            noteLabel();
        }
        spans.endSpan(start, tags.offset());
        return tags.offset();
    }

    private void noteLabel() throws UncertainScanException {
        if (tags.isNamed("AnonymousIndividual")) {
            UncertainScanException.unless(tags.valueStart > 0 && !tags.hasMoreAttributes);
            int start = tags.valueStart + (Bytes.startsWith(bytes, tags.valueStart, "_:") ? 2 : 0);
            UncertainScanException.unless(
                    NameCharacters.isXmlName("_" + document.text().text(start, tags.valueEnd)));
            spans.addLabel(start, tags.valueEnd);
        }
    }

    private void noteSubject() throws UncertainScanException {
        boolean isAbbreviated = tags.isNamed("AbbreviatedIRI");
        if (isAbbreviated || tags.isNamed("IRI")) {
            int end = Bytes.indexOf(bytes, '<', tags.offset());
            UncertainScanException.unless(tags.valueStart < 0 && Bytes.startsWith(bytes, end, "</"));
            spans.addSubject(hashOf(tags.offset(), end, isAbbreviated));
        } else if (tags.valueStart > 0 && !tags.isNamed("Literal")) {
            UncertainScanException.unless(!tags.hasMoreAttributes);
            isAbbreviated = Bytes.startsWith(bytes, tags.attributeStart, "abbreviatedIRI");
            if (isAbbreviated || Bytes.startsWith(bytes, tags.attributeStart, "IRI")) {
                spans.addSubject(hashOf(tags.valueStart, tags.valueEnd, isAbbreviated));
            }
        }
    }

    private int hashOf(int from, int to, boolean isAbbreviated) throws UncertainScanException {
        OptionalInt hash = OptionalInt.empty();
        if (isAbbreviated) {
            hash = namespaces.hashOf(bytes, from, to);
        } else if (bytes[from] == '#') {
            hash = Namespaces.extendHash(base.hashCode(), bytes, from, to);
        } else if (SpanSubjects.isAbsolute(bytes, from)) {
            hash = Namespaces.extendHash(0, bytes, from, to);
        }
        if (hash.isPresent()) {
            return hash.getAsInt();
        }
        String written = prolog.expand(document.text().text(from, to)).strip();
        String iri = isAbbreviated ? namespaces.expand(written) : OwlXmlParser.resolve(base, written);
        UncertainScanException.unless(iri != null);
        return iri.hashCode();
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        return String.join("\0", "OWL/XML", base, prolog.closingTag(), String.valueOf(namespaces.of("")));
    }

    @Override
    public Map<String, String> abbreviations() {
        Map<String, String> abbreviations = namespaces.abbreviations();
        abbreviations.putAll(prolog.entityAbbreviations());
        return abbreviations;
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        prefixes.forEach(sink::prefix);
        AxiomListener statements = new AxiomStatements(document.text().name(), sink);
        // The root's tag is always parsed, but what it says counts only if the header's span is chosen.
        AxiomListener listener = new AxiomListener() {
            @Override
            public void axiom(Expression axiom, int start, int end) {
                if (chosen.get(0) || axiom.construct() != Construct.ONTOLOGY) {
                    statements.axiom(axiom, start, end);
                }
            }

            @Override
            public void warning(Problem problem) {
                statements.warning(problem);
            }
        };
        Namespaces declared = new Namespaces();
        prefixes.forEach(declared::declare);
        new OwlXmlParser(prolog.inputOf(spans, chosen, progress), document.base(), declared, listener).parse();
    }
}
