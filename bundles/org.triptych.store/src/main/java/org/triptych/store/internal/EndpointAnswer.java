package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.query.resultio.QueryResultParser;
import org.eclipse.rdf4j.query.resultio.helpers.QueryResultCollector;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONParser;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Failures;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Rdf11Guard;
import org.triptych.rdf.tools.XmlInput;

/** What an endpoint answered to a query, and whether that is all of it. */
final class EndpointAnswer {
    static final String ENDS_EARLY = "the answer ends early: the endpoint or the connection broke it off";
    static final String NO_RDF_12 = "the answer to a query cannot hold RDF 1.2's triple terms and base direction";

    private static final int PARTIAL_CONTENT = 206;
    /** A quote inside a JSON value is escaped, so no value matches. */
    private static final Pattern RDF_12_JSON = Pattern.compile("\"its:dir\"\\s*+:|\"type\"\\s*+:\\s*+\"triple\"");

    private static final Pattern XML_RESULTS = Pattern.compile("<(?:\\w++:)?+sparql[\\s>]");
    private static final Pattern XML_END = Pattern.compile("</(?:\\w++:)?+sparql\\s*+>");
    /** Fuseki has sent its status by the time a query times out, so it appends this line. */
    private static final Pattern INCOMPLETE_NOTE = Pattern.compile("(?m)^#[#* ]+Incomplete results[#* ]*$");

    private final String source;
    private final HttpResponse<byte[]> response;
    /** One character for each byte, which is enough to look for markup. */
    private final String raw;

    EndpointAnswer(String source, HttpResponse<byte[]> response) throws InputException {
        this.source = source;
        this.response = response;
        raw = new String(response.body(), ISO_8859_1)
                .replaceFirst("^\u00ef\u00bb\u00bf", "")
                .strip();
        if (INCOMPLETE_NOTE
                .matcher(raw.substring(Math.max(0, raw.length() - 200)))
                .find()) {
            throw new InputException(
                    FailureReason.TIMED_OUT, source, "the answer ends early: the endpoint stopped at its time limit");
        }
    }

    /** The number of rows at which the endpoint says that it stopped. */
    OptionalInt rowLimit() {
        return response.headers().firstValue("X-SPARQL-MaxRows").stream()
                .map(String::strip)
                .filter(limit -> limit.matches("[0-9]{1,9}"))
                .mapToInt(Integer::parseInt)
                .findFirst();
    }

    boolean reachedRowLimit(int rows) {
        return rowLimit().isPresent() && rows >= rowLimit().getAsInt();
    }

    /** Why an answer of so many rows may not be whole. */
    Optional<String> cutOff(int rows) {
        if (ranOutOfTime()) {
            return Optional.of("the answer is cut off: the endpoint stopped at its time limit, "
                    + "so rows may be missing and counts too low");
        }
        if (reachedRowLimit(rows)) {
            return Optional.of(atRowLimit(rowLimit().getAsInt()));
        }
        if (response.statusCode() == PARTIAL_CONTENT) {
            return Optional.of("the answer is cut off: the endpoint calls it partial (HTTP 206)");
        }
        return Optional.empty();
    }

    /** The typed reason for an answer that is {@link #cutOff cut off}. */
    FailureReason cutOffReason() {
        return ranOutOfTime() ? FailureReason.TIMED_OUT : FailureReason.TOO_LARGE;
    }

    /** Virtuoso's "anytime" queries give what was found when the time ran out. */
    private boolean ranOutOfTime() {
        HttpHeaders headers = response.headers();
        return headers.allValues("X-SQL-State").contains("S1TAT")
                || headers.firstValue("X-SPARQL-Anytime").isPresent();
    }

    static String atRowLimit(int limit) {
        return "the answer is cut off at the endpoint's limit of " + Counts.of(limit, "row", "rows")
                + ", and there may be more";
    }

    /**
     * Parses rows or a truth value, in JSON or XML. The text itself shows which, since servers label it in many ways.
     */
    QueryResultCollector results() throws InputException {
        boolean isXml = raw.startsWith("<") && XML_RESULTS.matcher(raw).find();
        boolean isJson = raw.startsWith("{") && (raw.contains("\"head\"") || raw.contains("\"results\""));
        if (!isXml && !isJson) {
            throw new InputException(
                    source, "the answer is not SPARQL results in JSON or XML: is this the address for queries?");
        }
        if (isXml ? !XML_END.matcher(raw).find() : !isClosedJson()) {
            throw new InputException(FailureReason.UNREACHABLE, source, ENDS_EARLY);
        }
        try {
            return isXml ? xmlResults() : jsonResults();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RDF4JException | IllegalArgumentException e) {
            Failures.rethrowOutOfMemory(e);
            throw new InputException(source, "the answer is not valid SPARQL results in " + (isXml ? "XML" : "JSON"));
        }
    }

    private TextFile text() throws IOException {
        return TextFile.read(new ByteArrayInputStream(response.body()), source, null);
    }

    private QueryResultCollector xmlResults() throws IOException {
        return new XmlInput(text(), Progress.NONE).read(input -> new XmlResultsReader(input).read());
    }

    private QueryResultCollector jsonResults() throws IOException {
        if (RDF_12_JSON.matcher(raw).find()) {
            throw new InputException(FailureReason.UNSUPPORTED, source, NO_RDF_12);
        }
        QueryResultCollector found = new QueryResultCollector();
        QueryResultParser parser = new SPARQLResultsJSONParser();
        parser.setQueryResultHandler(found);
        parser.parseQueryResult(new ByteArrayInputStream(response.body()));
        return found;
    }

    /** Whether the outer object ends, and the text with it. The parser does not look past the last row. */
    private boolean isClosedJson() {
        int depth = 0;
        boolean inString = false;
        int at = 0;
        while (at < raw.length()) {
            char next = raw.charAt(at++);
            if (next == '\\') {
                at++;
            } else if (next == '"') {
                inString = !inString;
            } else if (!inString && next == '{') {
                depth++;
            } else if (!inString && next == '}' && --depth == 0) {
                return at == raw.length();
            }
        }
        return false;
    }

    List<Statement> statements(Progress progress) throws IOException {
        if (raw.isEmpty()) {
            return List.of();
        }
        return new Rdf11Guard("the answer to a query")
                .contentOf(new RdfDocument(text(), source), progress)
                .statements();
    }
}
