package org.triptych.rdf.internal.obo;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.IntList;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.Spans;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Cuts OBO into its header and its stanzas. An idspace and a Typedef's id are abbreviations: where one changes its
 * meaning, only the stanzas that mention it are parsed anew.
 */
final class OboCutter implements Cutter {

    private final OboDocument document;
    private final String base;
    private final byte[] bytes;
    private final Spans spans = new Spans();

    OboCutter(RdfDocument source, Progress progress) throws InputException {
        this.document = new OboDocument(source, progress);
        this.base = source.base();
        this.bytes = source.text().bytes();
        IntList idLines = document.idLines();
        int next = 0;
        for (int stanza = 0; stanza < document.count(); stanza++) {
            int end = document.start(stanza + 1);
            if (stanza == 0) {
                noteHeader();
            }
            for (; next < idLines.size() && idLines.get(next) < end; next++) {
                spans.addSubject(document.ids().iri(idAt(idLines.get(next))).hashCode());
            }
            if (document.isDefining(stanza)) {
                spans.markDefining();
            }
            if (document.isUnusual(stanza)) {
                spans.markDoubtful();
            }
            close(document.start(stanza), end);
        }
        if (spans.doubtful.cardinality() > 0) {
            source.text().refuseConflictMarkers();
        }
        progress.advance(bytes.length);
    }

    /** The header can be about anything, through {@code owl-axioms}, so it is parsed to find out. */
    private void noteHeader() throws InputException {
        BitSet header = new BitSet();
        header.set(0);
        DocumentContent content = new DocumentContent();
        document.read(header, content, Progress.NONE);
        for (Statement statement : content.statements()) {
            if (statement.subject() instanceof Iri subject) {
                spans.addSubject(subject.hashCode());
            } else if (statement.predicate().equals(Vocabulary.ANNOTATED_SOURCE)
                    && statement.object() instanceof Iri entity) {
                spans.addAnnotatedEntity(entity.hashCode());
            }
        }
        if (!content.warnings().isEmpty()) {
            spans.markDoubtful();
        }
    }

    private String idAt(int line) throws InputException {
        Clause clause = document.clauseAt(line, 0);
        return clause.words().isEmpty() ? clause.value() : clause.words().get(0);
    }

    /** The blank lines after a stanza are not part of it. */
    private void close(int start, int next) {
        int end = next;
        while (end > start && bytes[end - 1] == '\n') {
            end--;
        }
        spans.endSpan(start, end);
    }

    @Override
    public Spans spans() {
        return spans;
    }

    @Override
    public String setting() {
        OboIds ids = document.ids();
        return String.join("\n", "OBO", base, ids.ontology().value(), ids.ontologyId())
                + (ids.defaultNamespace() == null ? "" : "\n" + ids.defaultNamespace());
    }

    @Override
    public Map<String, String> abbreviations() {
        Map<String, String> meanings = new HashMap<>();
        for (Map.Entry<String, String> idspace : document.ids().idspaces().entrySet()) {
            meanings.put(idspace.getKey() + ":", idspace.getValue());
        }
        for (Map.Entry<String, OboIds.Relation> typedef :
                new TreeMap<>(document.ids().relations()).entrySet()) {
            OboIds.Relation relation = typedef.getValue();
            String text = asciiStart(typedef.getKey());
            String meaning = typedef.getKey() + relation.iri() + relation.isMetadata() + relation.isClassLevel();
            meanings.put(text, meanings.getOrDefault(text, "") + meaning);
        }
        return meanings;
    }

    /**
     * An abbreviation must end in an ASCII character, so an id is cut back to one. That is safe, since any text that
     * holds the id holds its start. If nothing is left, the colon stands in, which every clause has.
     */
    private static String asciiStart(String id) {
        int end = id.length();
        while (end > 0 && id.charAt(end - 1) >= 0x80) {
            end--;
        }
        return end == 0 ? ":" : id.substring(0, end);
    }

    @Override
    public void parse(BitSet chosen, StatementSink sink, Progress progress) throws InputException {
        document.read(chosen, sink, progress);
    }
}
