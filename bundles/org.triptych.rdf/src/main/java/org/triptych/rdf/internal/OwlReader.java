package org.triptych.rdf.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.obolibrary.oboformat.parser.OBOFormatParserException;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.OWLParserException;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.manchestersyntax.renderer.ParserException;
import org.semanticweb.owlapi.model.IRI;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;

/** The syntaxes of OWL that are not RDF, through the OWL API. */
public final class OwlReader {

    private static final Pattern PLACE = Pattern.compile("\\s*at line (\\d+),? column (\\d+)\\.?");

    private static final Pattern OPEN_QUOTE =
            Pattern.compile("(?m)^(?:def|synonym):\\s*+(\")(?:[^\"\\\\\\n]++|\\\\.)*+$");

    private final RdfDocument document;
    private final TextFile file;
    private final StatementSink sink;
    private final Progress progress;
    private boolean endsOpen;

    public OwlReader(RdfDocument document, StatementSink sink, Progress progress) {
        this.document = document;
        this.file = document.text();
        this.sink = sink;
        this.progress = progress;
    }

    public void read() throws InputException {
        // The OBO parser would take conflict markers for tags.
        file.refuseConflictMarkers();
        OWLParser parser = checkedParser();
        try {
            OWLOntology ontology = new WithoutImports().createOntology(new OWLOntologyID());
            OWLDocumentFormat format = parser.parse(
                    new StringDocumentSource(text(), IRI.create(document.base()), null, null),
                    ontology,
                    new OWLOntologyLoaderConfiguration());
            progress.checkCancelled();
            if (format instanceof PrefixDocumentFormat prefixes) {
                prefixes.getPrefixName2PrefixMap()
                        .forEach((name, namespace) -> sink.prefix(name.substring(0, name.length() - 1), namespace));
            }
            new OwlStatements(ontology, sink, progress).render();
        } catch (CancellationException e) {
            throw e;
        } catch (org.semanticweb.owlapi.model.OWLOntologyCreationException | RuntimeException e) {
            progress.checkCancelled();
            throw explain(e);
        }
        progress.advance(file.bytes().length);
    }

    private String text() {
        return file.text(0, file.bytes().length);
    }

    private OWLParser checkedParser() throws InputException {
        checkOboQuotes();
        return new OBOFormatOWLAPIParser();
    }

    /** The OBO parser would end such a text at the end of its line, without a word. */
    private void checkOboQuotes() throws InputException {
        String text = text();
        Matcher open = OPEN_QUOTE.matcher(text);
        if (open.find()) {
            throw file.errorAt(
                    text.substring(0, open.start(1)).getBytes(UTF_8).length,
                    "this quote is not closed: the file may be truncated");
        }
    }

    private InputException explain(Exception failure) {
        int line = 0;
        int column = 0;
        String said = failure.toString();
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            said = Objects.requireNonNullElse(cause.getMessage(), said);
            if (cause instanceof OBOFormatParserException obo) {
                line = obo.getLineNo();
                said = said.replaceAll("^LINENO: \\d+ - |\\s*LINE: .*", "");
                break;
            } else if (cause instanceof ParserException manchester) {
                line = manchester.getLineNumber();
                column = manchester.getColumnNumber() + 1;
                break;
            } else if (cause instanceof OWLParserException owl && owl.getLineNumber() > 0) {
                line = owl.getLineNumber();
                column = owl.getColumnNumber();
            }
        }
        Matcher place = PLACE.matcher(said);
        if (line <= 0 && place.find()) {
            line = Integer.parseInt(place.group(1));
            column = Integer.parseInt(place.group(2));
        }
        String cause = said.contains("EOF") || endsOpen && line >= file.lineCount() - 1
                ? "the file ends early: it may be truncated"
                : "invalid " + document.syntax().title() + ": "
                        + Excerpt.of(place.replaceAll(".").replaceAll("\\(Line -?\\d+\\)", ""));
        return new InputException(new Problem(file.name(), Math.max(line, 0), Math.max(column, 0), cause));
    }
}
