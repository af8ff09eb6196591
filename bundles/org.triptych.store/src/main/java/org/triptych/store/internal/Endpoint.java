package org.triptych.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.resultio.helpers.QueryResultCollector;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Texts;
import org.triptych.query.tools.Rdf4jValues;
import org.triptych.rdf.Term;

/** A client for the SPARQL 1.1 Protocol, which sends queries and updates to one endpoint. */
public final class Endpoint {
    static final String RESULTS = "application/sparql-results+json, application/sparql-results+xml;q=0.8";

    private static final int PAYLOAD_TOO_LARGE = 413;
    private static final int HIGHEST_PORT = 65_535;

    private final EndpointConnection queries;
    private final EndpointConnection updates;
    private final EndpointLogin login;
    /** Null until it is asked. */
    private Boolean isVirtuoso;

    /** @param login may be null */
    public Endpoint(URI queries, URI updates, EndpointLogin login, Progress progress) {
        this.queries = new EndpointConnection(queries, login, progress);
        this.updates = updates.equals(queries) ? this.queries : new EndpointConnection(updates, login, progress);
        this.login = login;
    }

    /** Parses an endpoint's address. No message repeats the text, since it may hold a password. */
    public static URI address(String text) {
        if (text.matches("(?is)[a-z]+://[^/?#]*@.*")) {
            throw new RefusedException("an endpoint's address must not hold a user or password; give those apart");
        }
        try {
            URI address = new URI(text);
            if (address.getPort() > HIGHEST_PORT) {
                throw new RefusedException("the endpoint's address is malformed: there is no such port");
            }
            if (address.getHost() != null
                    && address.getScheme() != null
                    && address.getScheme().matches("(?i)https?")) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw new RefusedException("the endpoint's address is malformed: " + e.getReason());
        }
        throw new RefusedException("an endpoint's address starts with http:// or https:// and a host");
    }

    String name() {
        return queries.address.toString();
    }

    /**
     * Whether the server is Virtuoso. Its way of naming blank nodes shows that, where a proxy may hide the Server
     * header.
     */
    boolean isVirtuoso() throws IOException {
        if (isVirtuoso == null) {
            QueryResultCollector found =
                    ask("ASK { FILTER (isBlank(<nodeID://b10000>)) }").results();
            isVirtuoso = found.getHandledBoolean()
                    ? found.getBoolean()
                    : !found.getBindingSets().isEmpty();
        }
        return isVirtuoso;
    }

    /**
     * Runs a SELECT. Each row maps the name of a variable to its term, or to null.
     *
     * @throws InputException if the answer is cut off
     */
    void select(String query, Consumer<Function<String, Term>> rows) throws IOException {
        EndpointAnswer answer = ask(query);
        List<BindingSet> found = answer.results().getBindingSets();
        Optional<String> cutOff = answer.cutOff(found.size());
        if (cutOff.isPresent()) {
            throw new InputException(answer.cutOffReason(), name(), cutOff.get());
        }
        try {
            found.forEach(row -> rows.accept(variable -> Rdf4jValues.term(row.getValue(variable))));
        } catch (UncheckedIOException e) {
            throw Failures.unreadable(name(), e.getCause());
        }
    }

    EndpointAnswer ask(String query) throws IOException {
        return answerIn(post(query, RESULTS));
    }

    HttpResponse<byte[]> post(String query, String accepted) throws IOException {
        return queries.post(EndpointConnection.FORM, accepted, "query=" + URLEncoder.encode(query, UTF_8), true);
    }

    EndpointAnswer answerIn(HttpResponse<byte[]> response) throws InputException {
        if (response.statusCode() / 100 != 2) {
            throw new InputException(reasonOf(response), name(), refusal(response, false));
        }
        return new EndpointAnswer(name(), response);
    }

    void update(String request) throws IOException {
        if (!offer(request)) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    updates.address.toString(),
                    "the endpoint refused the update (HTTP 413): even in parts it is too large");
        }
    }

    /** Sends an update. Returns false if the server refuses it for its size alone. */
    boolean offer(String request) throws IOException {
        HttpResponse<byte[]> response =
                updates.post("application/sparql-update; charset=UTF-8", RESULTS, request, false);
        if (response.statusCode() == PAYLOAD_TOO_LARGE) {
            return false;
        }
        if (response.statusCode() / 100 != 2) {
            throw new InputException(reasonOf(response), updates.address.toString(), refusal(response, true));
        }
        if (response.headers().allValues("X-SQL-State").contains("S1TAT")) {
            throw new InputException(
                    FailureReason.TIMED_OUT,
                    updates.address.toString(),
                    "the endpoint stopped the update at its time limit");
        }
        return true;
    }

    private static FailureReason reasonOf(HttpResponse<?> refusal) {
        return switch (refusal.statusCode()) {
            case 400, 422 -> FailureReason.MALFORMED;
            case 401, 403, 407 -> FailureReason.DENIED;
            case 301, 302, 303, 307, 308, 404, 410 -> FailureReason.NOT_FOUND;
            case 405, 406, 415, 501 -> FailureReason.UNSUPPORTED;
            case 408, 504 -> FailureReason.TIMED_OUT;
            case 409 -> FailureReason.CONFLICT;
            case 413, 414 -> FailureReason.TOO_LARGE;
            case 429, 503 -> FailureReason.BUSY;
            case 502 -> FailureReason.UNREACHABLE;
            default -> FailureReason.ENVIRONMENT;
        };
    }

    String refusal(HttpResponse<byte[]> response, boolean isUpdate) {
        int status = response.statusCode();
        String body = new String(response.body(), 0, Math.min(2_000, response.body().length), UTF_8).strip();
        String cause;
        if (status == 401 || status == 403) {
            cause = loginFault(response);
        } else if (status == 407) {
            cause = "the proxy needs a login";
        } else if (status / 100 == 3) {
            cause = "it has moved to "
                    + response.headers().firstValue("Location").orElse("another address");
        } else if (status == 404 || status == 405 || status == 415) {
            cause = "is this the address for " + (isUpdate ? "updates?" : "queries?");
        } else {
            // Virtuoso goes on to repeat the whole request.
            cause = body.isEmpty() || body.startsWith("<")
                    ? "it gives no reason"
                    : body.replaceFirst("(?s)\\s+SPARQL query:.*", "");
        }
        return "the endpoint refused the " + (isUpdate ? "update" : "query") + " (HTTP " + status + "): "
                + Texts.shortened(cause.replaceAll("[\\s\\p{Cc}]+", " "), 240);
    }

    private String loginFault(HttpResponse<byte[]> response) {
        String offered = String.join(", ", response.headers().allValues("WWW-Authenticate"));
        boolean takesToken = offered.matches("(?i)(.*,\\s*)?Bearer\\b.*");
        boolean takesPassword = offered.matches("(?i)(.*,\\s*)?(Basic|Digest)\\b.*");
        boolean hasToken = login != null && login.isToken();
        if (!offered.isEmpty() && !takesToken && !takesPassword) {
            return "it asks for a login by " + offered.split("[ ,]")[0] + "; Triptych has Basic, Digest and Bearer";
        }
        if (takesToken && !takesPassword && !hasToken) {
            return "it needs a Bearer token";
        }
        if (login == null || hasToken && takesPassword && !takesToken) {
            return "it needs a user and a password";
        }
        String who = hasToken ? "this token" : "the user '" + login.user + "'";
        if (response.statusCode() == 403) {
            return "it does not let " + who + " do this";
        }
        return "it does not accept " + who + (hasToken ? "" : " with this password");
    }
}
