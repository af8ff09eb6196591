package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.QueryResultHandler;
import org.eclipse.rdf4j.query.resultio.QueryResultParser;
import org.eclipse.rdf4j.query.resultio.helpers.QueryResultCollector;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLBooleanJSONParser;
import org.eclipse.rdf4j.query.resultio.sparqljson.SPARQLResultsJSONParser;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.query.Results;
import org.triptych.query.Sparql;
import org.triptych.query.Values;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Rdf11Guard;

/** The SPARQL 1.1 Protocol. It follows no redirect, so credentials and data go only where the user said. */
public final class Endpoint {
    private static final Duration CONNECTING = Duration.ofSeconds(20);
    /** In JSON results. Quotes inside a value are escaped, so no value matches. */
    private static final Pattern RDF_12_TERM = Pattern.compile("\"its:dir\"\\s*+:|\"type\"\\s*+:\\s*+\"triple\"");

    private static final String RESULTS = "application/sparql-results+json";
    private static final long POLL_MILLIS = 50;
    private static final HttpClient KEPT = newClient();

    private final URI queries;
    private final URI updates;
    private final PasswordAuthentication login;
    private final Progress progress;

    public Endpoint(URI queries, URI updates, PasswordAuthentication login, Progress progress) {
        this.queries = queries;
        this.updates = updates;
        this.login = login;
        this.progress = progress;
    }

    private static HttpClient newClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(CONNECTING)
                .build();
    }

    /** No message repeats the text, since it may hold a password. */
    public static URI address(String text) {
        if (text.matches("(?is)[a-z]+://[^/?#]*@.*")) {
            throw new IllegalArgumentException(
                    "an endpoint's address must not hold a user or password; give those apart");
        }
        try {
            URI address = new URI(text);
            if (address.getHost() != null
                    && address.getScheme() != null
                    && address.getScheme().matches("(?i)https?")) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException("the endpoint's address is malformed: " + e.getReason());
        }
        throw new IllegalArgumentException("an endpoint's address starts with http:// or https:// and a host");
    }

    String name() {
        return queries.toString();
    }

    /** Each row gives the term of a variable, or null. */
    void select(String query, Consumer<Function<String, Term>> rows) throws IOException {
        parse(ask(query, RESULTS), new SPARQLResultsJSONParser(), new AbstractTupleQueryResultHandler() {
            @Override
            public void handleSolution(BindingSet row) {
                rows.accept(variable -> Values.term(row.getValue(variable)));
            }
        });
    }

    /** Cancelling closes the connection, which is all that the protocol has for it. */
    public void answer(Sparql query, Results results) throws IOException {
        if (query.givesStatements()) {
            byte[] graph = ask(query.text(), "application/n-triples, text/turtle;q=0.9, application/rdf+xml;q=0.5");
            List<Statement> statements = graph.length == 0
                    ? List.of()
                    : new Rdf11Guard("the answer to a query")
                            .contentOf(
                                    new RdfDocument(
                                            TextFile.read(new ByteArrayInputStream(graph), name(), null), name()),
                                    progress)
                            .statements();
            deliver(
                    Results.STATEMENT,
                    statements.stream().map(each -> List.of(each.subject(), each.predicate(), each.object())),
                    results);
            return;
        }
        QueryResultCollector found = new QueryResultCollector();
        boolean isAsk = query.isAsk();
        parse(ask(query.text(), RESULTS), isAsk ? new SPARQLBooleanJSONParser() : new SPARQLResultsJSONParser(), found);
        if (found.getHandledBoolean()) {
            results.answer(found.getBoolean());
        } else {
            List<String> columns = found.getBindingNames();
            deliver(
                    columns,
                    found.getBindingSets().stream()
                            .map(row -> columns.stream()
                                    .map(name -> Values.term(row.getValue(name)))
                                    .toList()),
                    results);
        }
    }

    private static void deliver(List<String> columns, Stream<List<Term>> rows, Results results) throws IOException {
        results.columns(columns);
        Iterator<List<Term>> each = rows.iterator();
        for (boolean isWanted = true; isWanted && each.hasNext(); ) {
            isWanted = results.row(each.next());
        }
    }

    private byte[] ask(String query, String accepted) throws IOException {
        return post(queries, "application/x-www-form-urlencoded", accepted, "query=" + URLEncoder.encode(query, UTF_8));
    }

    private void parse(byte[] answer, QueryResultParser parser, QueryResultHandler handler) throws InputException {
        if (RDF_12_TERM.matcher(new String(answer, UTF_8)).find()) {
            throw new InputException(
                    name(), "the answer to a query cannot hold RDF 1.2's triple terms and base direction");
        }
        parser.setQueryResultHandler(handler);
        try {
            parser.parseQueryResult(new ByteArrayInputStream(answer));
        } catch (IOException | RDF4JException e) {
            throw new InputException(
                    name(), "the answer is not SPARQL results in JSON: is this the address for queries?");
        }
    }

    void update(String request) throws IOException {
        post(updates, "application/sparql-update; charset=UTF-8", RESULTS, request);
    }

    private byte[] post(URI address, String type, String accepted, String body) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", type)
                .header("Accept", accepted + ", */*;q=0.1")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        if (login != null) {
            request.header(
                    "Authorization",
                    "Basic "
                            + Base64.getEncoder()
                                    .encodeToString((login.getUserName() + ":" + new String(login.getPassword()))
                                            .getBytes(UTF_8)));
        }
        progress.checkCancelled();
        boolean isUpdate = type.contains("update");
        HttpResponse<byte[]> response = send(request.build(), isUpdate);
        if (response.statusCode() / 100 != 2) {
            throw new InputException(address.toString(), refusal(response, isUpdate));
        }
        return response.body();
    }

    /**
     * A server may close a kept connection just as it is used again. A query is then asked once more. An update must
     * not be sent twice, so it gets a new connection at once.
     */
    private HttpResponse<byte[]> send(HttpRequest request, boolean isUpdate) throws IOException {
        if (!isUpdate) {
            try {
                return await(request.uri(), KEPT.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()));
            } catch (IOException e) {
                if (e instanceof InterruptedIOException || isUnreachable(e.getCause())) {
                    throw e;
                }
            }
        }
        return await(request.uri(), newClient().sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()));
    }

    private static boolean isUnreachable(Throwable failure) {
        return failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException;
    }

    private String refusal(HttpResponse<byte[]> response, boolean isUpdate) {
        int status = response.statusCode();
        String said = new String(response.body(), 0, Math.min(2_000, response.body().length), UTF_8).strip();
        String cause;
        if (status == 401 || status == 403) {
            cause = login == null
                    ? "it needs a user and a password"
                    : "it does not let the user '" + login.getUserName() + "' do this";
        } else if (status / 100 == 3) {
            cause = "it has moved to "
                    + response.headers().firstValue("Location").orElse("another address");
        } else if (status == 404 || status == 405 || status == 415) {
            cause = "is this the address for " + (isUpdate ? "updates?" : "queries?");
        } else {
            cause = said.isEmpty() || said.startsWith("<") ? "it gives no reason" : said;
        }
        return "the endpoint refused the " + (isUpdate ? "update" : "query") + " (HTTP " + status + "): "
                + Texts.shortened(cause.replaceAll("[\\s\\p{Cc}]+", " "), 240);
    }

    private <T> T await(URI address, CompletableFuture<T> pending) throws IOException {
        try {
            while (true) {
                try {
                    return pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    progress.checkCancelled();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(address + ": interrupted");
        } catch (ExecutionException e) {

            throw new IOException(
                    address
                            + (isUnreachable(e.getCause())
                                    ? ": cannot connect"
                                    : ": the connection failed: " + e.getCause().getMessage()),
                    e.getCause());
        } finally {
            pending.cancel(true);
        }
    }
}
