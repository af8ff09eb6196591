package org.triptych.rdf.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.PasswordAuthentication;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Proxies;
import org.triptych.core.tools.WebAddresses;

/** Downloads one document over HTTP, within limits. It follows redirects, and a web page's Link header to its JSON-LD. */
public final class Download {

    /** @param location where the document was found, after redirects */
    public record Document(byte[] bytes, String location) {}

    private static final int MAX_HOPS = 10;
    private static final Pattern LINK = Pattern.compile("<([^>]*+)>([^<]*+)");
    private static final Pattern ALTERNATE = Pattern.compile("(?i);\\s*rel\\s*=\\s*(\"[^\"]*)?\\balternate\\b");

    private final String accept;
    private final int maxBytes;
    private final Duration timeout;
    private final long deadline;
    private final Proxies proxies;
    private final Progress progress;

    /**
     * @param accept the value of the header Accept
     * @param timeout from now to the last byte
     */
    public Download(String accept, int maxBytes, Duration timeout, Proxies proxies, Progress progress) {
        this.accept = accept;
        this.maxBytes = maxBytes;
        this.proxies = proxies;
        this.timeout = timeout;
        this.deadline = System.nanoTime() + timeout.toNanos();
        this.progress = progress;
    }

    public static boolean isOnTheWeb(String address) {
        return address.matches("(?is)https?://.+");
    }

    public Document get(String address) throws IOException {
        String location = address;
        for (int hops = 0; hops <= MAX_HOPS; hops++) {
            HttpURLConnection connection = open(location);
            try {
                Optional<String> next = nextLocation(connection);
                if (next.isEmpty()) {
                    return new Document(body(connection), location);
                }
                location = Iris.resolve(location, WebAddresses.inHeader(next.get()));
            } catch (SocketTimeoutException e) {
                throw timedOut();
            } catch (UnknownHostException | ConnectException e) {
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
        if (!isOnTheWeb(location)) {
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
        connection.setRequestProperty("Accept", accept);
        connection.setRequestProperty("User-Agent", "Triptych");
        return connection;
    }

    /** Returns where the answer says to go instead. The result is empty if the answer is the document itself. */
    private static Optional<String> nextLocation(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        if (status / 100 == 3 && connection.getHeaderField("Location") != null) {
            return Optional.of(connection.getHeaderField("Location"));
        }
        if (status != 200 && status != 203) {
            throw new TriptychException(reasonFor(status), "the server answered " + status);
        }
        if (String.valueOf(connection.getContentType()).matches("(?s).*(json|rdf|turtle|owl).*")) {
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
                if (body.size() > maxBytes) {
                    throw new TriptychException(
                            FailureReason.TOO_LARGE, "it is larger than the limit of " + (maxBytes >> 20) + " MB");
                }
            }
        }
        if (body.size() < connection.getContentLengthLong()) {
            throw new TriptychException(FailureReason.UNREACHABLE, "the answer was cut off");
        }
        return body.toByteArray();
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
