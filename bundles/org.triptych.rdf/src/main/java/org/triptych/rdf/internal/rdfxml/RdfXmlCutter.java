package org.triptych.rdf.internal.rdfxml;

import java.util.BitSet;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.pieces.XmlProlog;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Cuts RDF/XML into the children of its root, in one pass over the bytes. It follows tags and quotes, and looks only at
 * the attributes that name a subject, a blank node or a base. It recognises most of them by their local name alone. A
 * false match only makes a span be parsed needlessly.
 */
final class RdfXmlCutter implements Cutter {

    private static final int SPANS_PER_REPORT = 1 << 12;

    private static final boolean[] IN_NAME = new boolean[256];

    static {
        for (int c = 0; c < IN_NAME.length; c++) {
            IN_NAME[c] = c > '>' || c >= '-' && c <= ':' && c != '/';
        }
    }

    private final RdfDocument document;
    private final TextFile file;
    private final byte[] bytes;
    private final RdfXmlHeader header;
    private final Spans spans = new Spans();
    /** The range of the current tag's {@code rdf:resource} value. Its end is 0 if there is none. */
    private int resourceStart;

    private int resourceEnd;

    RdfXmlCutter(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        this.document = document;
        this.file = document.text();
        this.bytes = file.bytes();
        this.header = new RdfXmlHeader(document);
        int at = XmlProlog.skipMisc(bytes, header.prolog.end());
        int reported = 0;
        SpanReuse reuse = known.ifFitting(this);
        while (!Bytes.startsWith(bytes, at, "</")) {
            int end = reuse.copy(bytes, at, spans);
            if (end < 0) {
                end = skipElement(at);
                spans.endSpan(at, end);
            }
            at = XmlProlog.skipMisc(bytes, end);
            if (spans.count() % SPANS_PER_REPORT == 0) {
                progress.checkCancelled();
                progress.advance(at - reported);
                reported = at;
            }
        }
        UncertainScanException.unless(header.prolog.endsDocumentAt(at));
        progress.advance(bytes.length - reported);
    }

    /** The offset after the element that starts here. */
    private int skipElement(int start) throws UncertainScanException {
        UncertainScanException.unless(Bytes.startsWith(bytes, start, "<") && !Bytes.startsWith(bytes, start, "<!"));
        int depth = 0;
        int at = start;
        while (true) {
            UncertainScanException.unless(at + 1 < bytes.length && depth < Limits.NESTING / 2);
            byte next = bytes[at + 1];
            if (next == '/') {
                // Only the last end tag's own end matters.
                at = --depth == 0 ? Bytes.indexOf(bytes, '>', at) + 1 : at + 2;
            } else if (next == '!' || next == '?') {
                at = skipMarkup(at);
            } else {
                at = skipStartTag(at);
                depth += bytes[at - 2] == '/' ? 0 : 1;
            }
            if (depth == 0) {
                return at;
            }
            at = Bytes.indexOf(bytes, '<', at);
        }
    }

    private int skipMarkup(int at) throws UncertainScanException {
        int end = Bytes.startsWith(bytes, at, "<![CDATA[")
                ? XmlProlog.after(bytes, "]]>", at)
                : XmlProlog.skipMisc(bytes, at);
        UncertainScanException.unless(end > at);
        return end;
    }

    /** The offset after the tag. */
    private int skipStartTag(int start) throws UncertainScanException {
        int nameEnd = nameEnd(start + 1);
        UncertainScanException.unless(nameEnd > start + 1 && nameEnd < bytes.length);
        if (bytes[nameEnd] == '>') {
            return nameEnd + 1;
        }
        int attributes = 0;
        resourceEnd = 0;
        int at = skipSpace(nameEnd);
        while (bytes[at] != '>' && bytes[at] != '/') {
            at = skipSpace(skipAttribute(at));
            attributes++;
        }
        if (resourceEnd > 0) {
            // Further attributes may state properties of the resource.
            if (attributes > 1) {
                spans.addSubject(iriHash(resourceStart, resourceEnd, ""));
            } else if (endsWith(nameEnd, "annotatedSource")) {
                spans.addAnnotatedEntity(iriHash(resourceStart, resourceEnd, ""));
            }
        }
        UncertainScanException.unless(bytes[at] == '>' || Bytes.startsWith(bytes, ++at, ">"));
        return at + 1;
    }

    /** The offset after the closing quote. */
    private int skipAttribute(int name) throws UncertainScanException {
        int nameEnd = nameEnd(name);
        int equals = skipSpace(nameEnd);
        int quote = skipSpace(equals + 1);
        UncertainScanException.unless(
                nameEnd > name && bytes[equals] == '=' && (bytes[quote] == '"' || bytes[quote] == '\''));
        int from = quote + 1;
        int to = Bytes.indexOf(bytes, (char) bytes[quote], from);
        UncertainScanException.unless(to < bytes.length);
        if (bytes[name] == 'x' && Bytes.startsWith(bytes, name, "xml")) {
            checkXmlAttribute(name, nameEnd, from, to);
        } else if (endsWith(nameEnd, "resource")) {
            checkIri(from, to);
            UncertainScanException.unless(resourceEnd == 0);
            resourceStart = from;
            resourceEnd = to;
        } else if (endsWith(nameEnd, "datatype")) {
            checkIri(from, to);
        } else {
            noteRarerAttribute(name, nameEnd, from, to);
        }
        return to + 1;
    }

    private void noteRarerAttribute(int name, int nameEnd, int from, int to) throws UncertainScanException {
        if (endsWith(nameEnd, "about") || endsWith(nameEnd, ":annotation")) {
            checkIri(from, to);
            spans.addSubject(iriHash(from, to, ""));
        } else if (endsWith(nameEnd, ":nodeID")) {
            noteLabel(file.text(name, nameEnd - ":nodeID".length()), from, to);
        } else if (endsWith(nameEnd, ":annotationNodeID")) {
            noteLabel(file.text(name, nameEnd - ":annotationNodeID".length()), from, to);
        } else if (endsWith(nameEnd, "ID")) {
            checkIri(from, to);
            spans.addSubject(iriHash(from, to, "#"));
        } else if (endsWith(nameEnd, "parseType")) {
            // In an XML literal, what looks like a label is text.
            String kind = file.text(from, to);
            if (!kind.equals("Collection") && !kind.equals("Resource")) {
                spans.markDoubtful();
            }
        }
    }

    private void noteLabel(String prefix, int from, int to) throws UncertainScanException {
        UncertainScanException.unless(
                header.rdfPrefixes.contains(prefix) && NameCharacters.isXmlName(file.text(from, to)));
        spans.addLabel(from, to);
    }

    private void checkXmlAttribute(int name, int nameEnd, int from, int to) throws UncertainScanException {
        if (Bytes.startsWith(bytes, name, "xml:lang")) {
            return;
        }
        String written = file.text(name, nameEnd);
        if (written.startsWith("xmlns:")) {
            boolean rebindsRdf = header.rdfPrefixes.contains(written.substring("xmlns:".length()))
                    && !file.text(from, to).equals(Vocabulary.RDF);
            UncertainScanException.unless(!rebindsRdf);
        } else {
            UncertainScanException.unless(written.equals("xmlns") || written.equals("xml:space"));
        }
    }

    /** A malformed IRI causes a warning, and may be read differently than it is written. So its span must be parsed. */
    private void checkIri(int from, int to) throws UncertainScanException {
        if (Iris.isPlain(bytes, from, to)) {
            return;
        }
        String iri = header.prolog.expand(file.text(from, to));
        if (Iris.warningAbout(iri) != null) {
            spans.markDoubtful();
        }
    }

    private int iriHash(int from, int to, String before) throws UncertainScanException {
        if (before.isEmpty() && Bytes.startsWith(bytes, from, "http://")) {
            // The hash code of a plain ASCII IRI can be computed from its bytes, without making a string.
            int hash = 0;
            int at = from;
            for (; at < to && bytes[at] > ' ' && bytes[at] != '&'; at++) {
                hash = 31 * hash + bytes[at];
            }
            if (at == to) {
                return hash;
            }
        }
        String written = file.text(from, to);
        String value = written.indexOf('&') < 0 ? written : header.prolog.expand(written);
        // XML turns a tab or line break in an attribute into a space, unless it is written as a reference.
        UncertainScanException.unless(value.indexOf('\n') < 0 && value.indexOf('\t') < 0 && value.indexOf('\r') < 0);
        return Iris.resolve(header.base, before.concat(value)).hashCode();
    }

    private boolean endsWith(int end, String ascii) {
        return bytes[end - 1] == ascii.charAt(ascii.length() - 1)
                && Bytes.startsWith(bytes, end - ascii.length(), ascii);
    }

    private int nameEnd(int from) {
        byte[] text = bytes;
        int at = from;
        while (at < text.length && IN_NAME[text[at] & 0xFF]) {
            at++;
        }
        return at;
    }

    private int skipSpace(int from) throws UncertainScanException {
        int at = from;
        while (at < bytes.length && bytes[at] <= ' ' && bytes[at] > 0) {
            at++;
        }
        UncertainScanException.unless(at < bytes.length);
        return at;
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        return header.setting;
    }

    @Override
    public Map<String, String> abbreviations() {
        return header.abbreviations;
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        new RdfXmlParser(header.prolog.inputOf(spans, chosen, progress), document.base(), sink).parse();
    }
}
