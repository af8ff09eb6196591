package org.triptych.store.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Bytes;
import org.triptych.core.tools.Gzip;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Rdf11Guard;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.text.RdfWriter;

/**
 * A version of a document, in the form that a store keeps to compare the next one with.
 *
 * @param text the file itself if TripleDiff's fast path can read it and it stands alone; else its statements as TriG
 */
public record StoredRelease(
        String name, String file, RdfDocument text, Map<String, String> prefixes, List<Problem> warnings) {
    static final Rdf11Guard GUARD = new Rdf11Guard("an RDF store");

    /** Ends the reading once the ontology is known. */
    private static final class HeaderRead extends CancellationException {
        private static final long serialVersionUID = 1L;
    }

    /** @param name null to take the ontology's IRI, or else the file's name */
    public static StoredRelease of(RdfDocument document, String name, boolean ignoreGraphs, Progress progress)
            throws IOException {
        Syntax syntax = document.syntax();
        String file = document.text().name().replaceFirst(".*[/\\\\]", "");
        RdfDocument kept = document;
        List<Problem> warnings = List.of();
        if (syntax != Syntax.RDF_XML && (!syntax.isTurtleFamily() || ignoreGraphs)) {
            progress.begin("Parsing", document.text().bytes().length);
            DocumentContent content = GUARD.contentOf(document, progress);
            StringWriter text = new StringWriter();
            RdfWriter.write(
                    content.statements().stream()
                            .map(statement -> ignoreGraphs ? statement.asTriple() : statement)
                            .distinct()
                            .toList(),
                    content.prefixes(),
                    Syntax.TRIG,
                    text);
            kept = new RdfDocument(TextFile.of(text.toString(), file + " as TriG", null), document.base());
            warnings = content.warnings();
        }
        HeaderReader header = new HeaderReader(name == null
                && Bytes.indexOf(kept.text().bytes(), "Ontology", 0)
                        < kept.text().bytes().length);
        try {
            kept.read(header, new Progress() {
                @Override
                public boolean isCancelled() {
                    return progress.isCancelled();
                }
            });
        } catch (HeaderRead e) {
            progress.checkCancelled();
        }
        String defaultName = Objects.requireNonNullElse(header.ontology, Gzip.plainName(file));
        String chosen = Objects.requireNonNullElse(name, defaultName);
        GraphNames.check(chosen);
        return new StoredRelease(chosen, file, kept, header.prefixes, warnings);
    }

    /** Reads a document's prefixes and, if it is asked for, the IRI of its ontology, and then stops the parser. */
    private static final class HeaderReader implements StatementSink {
        private final Map<String, String> prefixes = new TreeMap<>();
        private final boolean seeksOntology;
        private String ontology;

        HeaderReader(boolean seeksOntology) {
            this.seeksOntology = seeksOntology;
        }

        @Override
        public void prefix(String prefix, String namespace) {
            prefixes.put(prefix, namespace);
        }

        @Override
        public void statement(Statement statement) {
            // A relative IRI with no base to resolve against is the same in every file, and so names none.
            if (statement.object().equals(Vocabulary.ONTOLOGY)
                    && statement.predicate().equals(Vocabulary.TYPE)
                    && statement.subject() instanceof Iri iri
                    && !iri.value().startsWith(RdfDocument.DEFAULT_BASE)) {
                ontology = iri.value();
            }
            if (ontology != null || !seeksOntology) {
                throw new HeaderRead();
            }
        }
    }
}
