package org.triptych.rdf.internal.jsonld;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Proxies;
import org.triptych.core.tools.WebAddresses;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Quotation;

/**
 * Downloads one context over HTTP. It follows redirects, and the Link header by which a web page points to its JSON-LD.
 */
final class ContextDownload {

    /** For one context, from the first request to its last byte. */
    static final Duration TIMEOUT = Duration.ofSeconds(30);

    static final int MAX_BYTES = 16 << 20;

    private static final int MAX_HOPS = 10;
    private static final Pattern LINK = Pattern.compile("<([^>]*+)>([^<]*+)");
    private static final Pattern ALTERNATE = Pattern.compile("(?i);\\s*rel\\s*=\\s*(\"[^\"]*)?\\balternate\\b");

    private final Duration timeout;
    private final long deadline;
    private final Proxies proxies;
    private final Progress progress;

    ContextDownload(Duration timeout, Proxies proxies, Progress progress) {
        this.proxies = proxies;
        this.timeout = timeout;
        this.deadline = System.nanoTime() + timeout.toNanos();
        this.progress = progress;
    }

    RemoteContexts.Copy get(String address) throws IOException {
        String location = address;
        for (int hops = 0; hops <= MAX_HOPS; hops++) {
            HttpURLConnection connection = open(location);
            try {
                Optional<String> next = nextLocation(connection);
                if (next.isEmpty()) {
                    return new RemoteContexts.Copy(parse(body(connection), location), location);
                }
                location = Iris.resolve(location, WebAddresses.inHeader(next.get()));
            } catch (java.net.SocketTimeoutException e) {
                throw timedOut();
            } catch (java.net.UnknownHostException | java.net.ConnectException e) {
                throw new TriptychException(FailureReason.UNREACHABLE, proxies.unreachable(uriOf(location)), e);
            } finally {
                connection.disconnect();
            }
        }
        throw new TriptychException(FailureReason.UNREACHABLE, "it redirects without end");
    }

    private static URI uriOf(String location) throws IOException {
        try {
            return new URI(WebAddresses.encoded(location));
        } catch (URISyntaxException | IllegalArgumentException e) {
            throw new TriptychException(FailureReason.MALFORMED, Quotation.of(location) + " is a malformed address", e);
        }
    }

    private HttpURLConnection open(String location) throws IOException {
        if (!RemoteContexts.isOnTheWeb(location)) {
            throw new TriptychException(
                    FailureReason.DENIED, "it leads to " + Quotation.of(location) + ", which is not on the web");
        }
        URI uri = uriOf(location);
        HttpURLConnection connection = (HttpURLConnection)
                uri.toURL().openConnection(proxies.select(uri).get(0));
        proxies.login(uri)
                .ifPresent(login -> connection.setAuthenticator(new Authenticator() {
                    @Override
                    protected PasswordAuthentication getPasswordAuthentication() {
                        return getRequestorType() == RequestorType.PROXY ? login : null;
                    }
                }));
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(millisLeft());
        connection.setReadTimeout(millisLeft());
        connection.setRequestProperty("Accept", "application/ld+json, application/json;q=0.9, */*;q=0.1");
        connection.setRequestProperty("User-Agent", "Triptych");
        return connection;
    }

    /** Returns where the answer says to go instead. The result is empty if the answer is the context itself. */
    private static Optional<String> nextLocation(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        if (status / 100 == 3 && connection.getHeaderField("Location") != null) {
            return Optional.of(connection.getHeaderField("Location"));
        }
        if (status != 200 && status != 203) {
            throw new TriptychException(reasonFor(status), "the server answered " + status);
        }
        if (String.valueOf(connection.getContentType()).contains("json")) {
            return Optional.empty();
        }
        return connection.getHeaderFields().entrySet().stream()
                .filter(header -> "Link".equalsIgnoreCase(header.getKey()))
                .flatMap(header -> header.getValue().stream())
                .flatMap(links -> LINK.matcher(links).results())
                .filter(link ->
                        ALTERNATE.matcher(link.group(2)).find() && link.group(2).contains("application/ld+json"))
                .map(link -> link.group(1))
                .findFirst();
    }

    private static FailureReason reasonFor(int status) {
        return switch (status) {
            case 401, 403, 407 -> FailureReason.DENIED;
            case 404, 410 -> FailureReason.NOT_FOUND;
            default -> FailureReason.ENVIRONMENT;
        };
    }

    private byte[] body(HttpURLConnection connection) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 16];
        try (InputStream in = connection.getInputStream()) {
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                body.write(chunk, 0, length);
                millisLeft();
                if (body.size() > MAX_BYTES) {
                    throw new TriptychException(
                            FailureReason.TOO_LARGE, "it is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
                }
            }
        }
        return body.toByteArray();
    }

    private static JsonValue parse(byte[] body, String location) throws IOException {
        TextFile text = TextFile.read(new java.io.ByteArrayInputStream(body), Quotation.of(location), null);
        JsonValue root = JsonParser.parse(text, repeatedKey -> {});
        if (root.get("@context") == null) {
            throw new TriptychException(FailureReason.MALFORMED, "the answer is JSON, but has no @context");
        }
        return root;
    }

    private int millisLeft() throws IOException {
        progress.checkCancelled();
        long left = Duration.ofNanos(deadline - System.nanoTime()).toMillis();
        if (left <= 0) {
            throw timedOut();
        }
        return (int) left;
    }

    private IOException timedOut() {
        return new TriptychException(
                FailureReason.TIMED_OUT,
                "it has not come within " + Counts.of(timeout.toSeconds(), "second", "seconds"));
    }
}
