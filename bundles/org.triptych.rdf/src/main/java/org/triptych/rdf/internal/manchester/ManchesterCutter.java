package org.triptych.rdf.internal.manchester;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.owl.OwlLexer;
import org.triptych.rdf.internal.owl.OwlTerms;
import org.triptych.rdf.internal.owl.SpanSubjects;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;

/**
 * Cuts Manchester syntax into its header and its frames. Most frames are only about the name after their keyword. The
 * others are parsed to find their subjects.
 */
final class ManchesterCutter implements Cutter {

    private final RdfDocument document;
    private final byte[] bytes;
    private final Spans spans = new Spans();
    private final Namespaces namespaces = new Namespaces();
    private final Map<String, String> prefixes = new LinkedHashMap<>();
    private final FrameIndex index;
    private final DeclaredNames declared;
    private final ManchesterParser parser;
    private int nextLabel;

    /** It parses parts of the text, so it must be called on a deep stack. */
    ManchesterCutter(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        this.document = document;
        this.bytes = document.text().bytes();
        this.index = new FrameIndex(bytes);
        UncertainScanException.unless(!index.hasLateHeader);
        this.declared = DeclaredNames.of(document, index);
        this.parser = new ManchesterParser(
                document, namespaces, declared, SpanSubjects.listener(document, spans, prefixes), FrameListener.NONE);
        OwlLexer in = parser.cursor();
        parser.parsePrefixes();
        int start = in.offset();
        parser.parseHeader();
        UncertainScanException.unless(in.offset() == (index.frames.isEmpty() ? bytes.length : index.starts.get(0)));
        spans.markDefining();
        spans.markDoubtful();
        close(start, Math.max(start, in.lastEnd()));
        for (int frame = 0; frame < index.frames.size(); frame++) {
            cutFrame(frame);
        }
        progress.advance(bytes.length);
    }

    private void cutFrame(int frame) throws InputException {
        OwlLexer in = parser.cursor();
        int start = index.starts.get(frame);

        in.moveTo(start);
        // A file that is cut off may end in a frame that the index takes for whole.
        if (index.irregular.get(frame) || frame == index.frames.size() - 1) {
            parser.parseFrame();
        } else {
            Iri name = parser.parseDeclaredName();
            if (name != null) {
                spans.addSubject(name.hashCode());
            }
        }
        if (declared.definingFrames().get(frame)) {
            spans.markDefining();
        }
        close(start, index.ends.get(frame));
    }

    private void close(int start, int end) {
        for (; nextLabel < index.labels.size() && index.labels.get(nextLabel) < end; nextLabel++) {
            int label = index.labels.get(nextLabel);
            spans.addLabel(label, OwlLexer.wordEnd(bytes, label));
        }
        spans.endSpan(start, end);
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        List<String> unmarked = dataNames()
                .filter(name -> searchableEnd(name).isEmpty())
                .sorted()
                .toList();
        return String.join(
                "\0",
                "Manchester",
                document.base(),
                String.valueOf(namespaces.of("")),
                declared.shadowing().toString(),
                unmarked.toString());
    }

    /**
     * Declaring a data property or a datatype changes how the frames that use it are read. So beside the prefixes, each
     * of those counts as an abbreviation, under the end of its IRI.
     */
    @Override
    public Map<String, String> abbreviations() {
        Map<String, String> abbreviations = namespaces.abbreviations();
        // The default namespace is part of the setting.
        abbreviations.remove(":");
        dataNames()
                .sorted()
                .filter(name -> !searchableEnd(name).isEmpty())
                .forEach(name -> abbreviations.merge(searchableEnd(name), name, String::concat));
        return abbreviations;
    }

    private Stream<String> dataNames() {
        return Stream.of(Frame.DATA_PROPERTY, Frame.DATATYPE)
                .flatMap(frame -> declared.of(frame).stream()
                        .filter(name -> frame == Frame.DATA_PROPERTY || !OwlTerms.isBuiltInDatatype(name))
                        .map(name -> frame + " " + name.value()));
    }

    /**
     * Returns the letters and digits at the end of an IRI, which any way of writing it contains. Returns an empty text
     * if a prefix could stand for some of them.
     */
    private String searchableEnd(String name) {
        int start = name.length();
        while (isLetterOrDigit(name.charAt(start - 1))) {
            start--;
        }
        boolean maySplit = prefixes.values().stream()
                .anyMatch(namespace ->
                        name.contains(namespace) && isLetterOrDigit(namespace.charAt(namespace.length() - 1)));
        return maySplit ? "" : name.substring(start);
    }

    private static boolean isLetterOrDigit(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        prefixes.forEach(sink::prefix);
        ManchesterParser reader = new ManchesterParser(
                document,
                namespaces,
                declared,
                new AxiomStatements(document.text().name(), sink),
                FrameListener.NONE);
        OwlLexer in = reader.cursor();
        for (int span = chosen.nextSetBit(0); span >= 0; span = chosen.nextSetBit(span + 1)) {
            progress.checkCancelled();
            in.moveTo(spans.starts.get(span));
            if (span == 0) {
                reader.parseHeader();
            } else {
                reader.parseFrame();
            }
            if (in.lastEnd() != spans.ends.get(span)) {
                throw in.unexpected("the end of the frame");
            }
        }
    }
}
