package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.rdf4j.query.resultio.helpers.QueryResultCollector;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.query.Prefixes;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Sends a user's query to an endpoint. Cancelling closes the connection, since the protocol has no other means for it.
 */
public final class EndpointQuery {
    private static final String GRAPHS = "application/n-triples, text/turtle;q=0.9, application/rdf+xml;q=0.5";
    /** How servers turn down a query that they cannot parse. */
    private static final Set<Integer> MALFORMED = Set.of(400, 422, 500);

    private static final Pattern PLACE = Pattern.compile("(?i)\\bline (\\d{1,6}), column (\\d{1,6})");
    /** No server is thought to limit its answers to fewer rows. */
    private static final int LOWEST_LIMIT = 100;

    private final Endpoint endpoint;
    private final Prefixes prefixes;
    private final Progress progress;

    public EndpointQuery(Endpoint endpoint, Prefixes prefixes, Progress progress) {
        this.endpoint = endpoint;
        this.prefixes = prefixes;
        this.progress = progress;
    }

    /** @return a warning if the answer may not be whole */
    public Optional<String> run(String query, Results results) throws IOException {
        if (QueryForm.of(query) == QueryForm.GRAPH) {
            EndpointAnswer answer = ask(query, GRAPHS);
            List<Statement> statements = answer.statements(progress);
            Optional<String> cutOff = answer.cutOff(statements.size());
            cutOff = cutOff.isPresent() ? cutOff : unannouncedCutOff(statements.size());
            deliver(
                    Results.STATEMENT,
                    statements.stream().map(each -> List.of(each.subject(), each.predicate(), each.object())),
                    results);
            return cutOff;
        }
        EndpointAnswer answer = ask(query, Endpoint.RESULTS);
        QueryResultCollector found = answer.results();
        if (found.getHandledBoolean()) {
            results.answer(found.getBoolean());
            return answer.cutOff(0);
        }
        List<String> columns = found.getBindingNames();
        deliver(
                columns,
                found.getBindingSets().stream()
                        .map(row -> columns.stream()
                                .map(name -> Rdf4jValues.term(row.getValue(name)))
                                .toList()),
                results);
        return answer.cutOff(found.getBindingSets().size());
    }

    /** The query goes as it was typed, so that the server's own prefixes hold. Only if that fails are ours declared. */
    private EndpointAnswer ask(String query, String accepted) throws IOException {
        HttpResponse<byte[]> response = endpoint.post(query, accepted);
        String declarations = prefixes.missingIn(query);
        if (MALFORMED.contains(response.statusCode()) && !declarations.isEmpty()) {
            response = endpoint.post(withDeclarations(query, declarations), accepted);
        }
        if (MALFORMED.contains(response.statusCode())) {
            Matcher place = PLACE.matcher(new String(response.body(), UTF_8));
            if (place.find()) {
                int line = Integer.parseInt(place.group(1));
                int column = Integer.parseInt(place.group(2)) - (line == 1 ? declarations.length() : 0);
                String refusal =
                        PLACE.matcher(endpoint.refusal(response, false)).replaceAll("this place");
                throw new InputException(new Problem(Source.QUERY, line, Math.max(1, column), refusal));
            }
        }
        return endpoint.answerIn(response);
    }

    /** Virtuoso's DEFINE clauses must stay first. */
    private static String withDeclarations(String query, String declarations) {
        Matcher defines = Pattern.compile("(?i)(?:(?:\\s|#[^\\n]*+)*+define\\s++\\S++\\s++\\S++\\s)*+")
                .matcher(query);
        int at = defines.lookingAt() ? defines.end() : 0;
        return query.substring(0, at) + declarations + query.substring(at);
    }

    /** Virtuoso cuts off a graph at its limit of rows, and tells that limit only when a SELECT reaches it. */
    private Optional<String> unannouncedCutOff(int statements) throws IOException {
        if (statements < LOWEST_LIMIT || !endpoint.isVirtuoso()) {
            return Optional.empty();
        }
        String asManyRows = IntStream.range(0, Integer.toString(statements).length())
                .mapToObj(place -> "VALUES ?d" + place + " { 0 1 2 3 4 5 6 7 8 9 }")
                .collect(Collectors.joining(" ", "SELECT ?d0 { ", " } LIMIT " + statements));
        EndpointAnswer answer = endpoint.ask(asManyRows);
        return answer.rowLimit().stream()
                .filter(limit -> limit <= statements)
                .mapToObj(EndpointAnswer::atRowLimit)
                .findFirst();
    }

    private static void deliver(List<String> columns, Stream<List<Term>> rows, Results results) throws IOException {
        results.columns(columns);
        Iterator<List<Term>> each = rows.iterator();
        for (boolean isWanted = true; isWanted && each.hasNext(); ) {
            isWanted = results.row(each.next());
        }
    }
}
