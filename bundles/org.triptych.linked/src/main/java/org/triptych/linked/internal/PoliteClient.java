package org.triptych.linked.internal;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Proxies;
import org.triptych.core.tools.WebAddresses;
import org.triptych.rdf.tools.Iris;

/**
 * An HTTP client that follows redirects, sends a host only a few requests at once, and waits when the host asks it to.
 */
final class PoliteClient {
    static final String AGENT = "Triptych";
    static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

    private static final int PER_HOST = 8;
    private static final int MOST_REDIRECTS = 10;
    private static final int TRIES = 3;
    private static final Proxies SYSTEM_PROXIES = new Proxies(System.getenv());
    private static final Supplier<HttpClient> SYSTEM_CLIENT = lazyClient(SYSTEM_PROXIES);

    /** An address was not requested, because it is not on the user's hosts or the site's robots.txt forbids it. */
    static final class NotFollowedException extends TriptychException {
        private static final long serialVersionUID = 1L;

        NotFollowedException(String message) {
            super(FailureReason.DENIED, message);
        }
    }

    /** A check that runs before each request, and so also for each address that a redirect leads to. */
    @FunctionalInterface
    interface Permission {
        void require(URI address) throws IOException, InterruptedException;
    }

    /** @param address where the redirects ended */
    record Reply(URI address, int status, HttpHeaders headers) {
        String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        boolean isRedirect() {
            return status / 100 == 3 && status != 304 && !header("Location").isEmpty();
        }

        /** Any other success, such as 202 or 206, brings a note or a part in place of the document. */
        boolean isWholeDocument() {
            return status == 200 || status == 203;
        }

        /** What to throw for a reply that does not bring the document. */
        TriptychException failure() {
            FailureReason reason =
                    switch (status) {
                        case 401, 403, 407 -> FailureReason.DENIED;
                        case 404, 410 -> FailureReason.NOT_FOUND;
                        case 202, 429, 503 -> FailureReason.BUSY;
                        default -> FailureReason.ENVIRONMENT;
                    };
            return new TriptychException(reason, describeStatus());
        }

        private String describeStatus() {
            return "the server answered " + status
                    + switch (status) {
                        case 202 -> ", accepted: the document is not ready yet";
                        case 204, 205 -> ", no content";
                        case 206 -> ", with only a part of the document";
                        case 404 -> ", not found";
                        case 407 -> ": the proxy wants a login, or another one";
                        case 429 -> ", too many requests";
                        default -> "";
                    };
        }
    }

    private static final class Host {
        private final Semaphore connections = new Semaphore(PER_HOST);
        private Instant busyUntil = Instant.MIN;
        private Duration crawlDelay = Duration.ZERO;

        synchronized void pause(Duration pause) {
            Instant end = Instant.now().plus(pause);
            busyUntil = end.isAfter(busyUntil) ? end : busyUntil;
        }

        synchronized void setCrawlDelay(Duration wanted) {
            crawlDelay = wanted;
        }

        synchronized boolean tryToStartRequest() {
            if (Instant.now().isBefore(busyUntil)) {
                return false;
            }
            pause(crawlDelay);
            return true;
        }
    }

    private final Map<String, Host> hosts = new ConcurrentHashMap<>();
    private final Duration timeout;
    private final Proxies proxies;
    private final Supplier<HttpClient> client;

    /** @param timeout how long one request may take */
    PoliteClient(Duration timeout) {
        this(timeout, SYSTEM_PROXIES, SYSTEM_CLIENT);
    }

    PoliteClient(Duration timeout, Proxies proxies) {
        this(timeout, proxies, lazyClient(proxies));
    }

    private PoliteClient(Duration timeout, Proxies proxies, Supplier<HttpClient> client) {
        this.timeout = timeout;
        this.proxies = proxies;
        this.client = client;
    }

    /** Java's client is slow to start, and an index of files needs none. */
    private static Supplier<HttpClient> lazyClient(Proxies proxies) {
        return Suppliers.memoize(() -> HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(proxies)
                .build());
    }

    /** From now on, requests to this address's host start at least so far apart. */
    void setCrawlDelay(URI address, Duration crawlDelay) {
        hostOf(address).setCrawlDelay(crawlDelay);
    }

    private Host hostOf(URI address) {
        return hosts.computeIfAbsent(address.getHost(), first -> new Host());
    }

    /**
     * Sends a GET request, and follows its redirects.
     *
     * @param mayRedirectTo where a redirect may lead
     * @param headers gives the headers for each address that is requested
     * @param body receives the content of the last reply
     */
    Reply get(
            URI first,
            Predicate<URI> mayRedirectTo,
            Permission permission,
            Function<URI, Map<String, String>> headers,
            ResponseBody body)
            throws IOException, InterruptedException {
        URI address = first;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            permission.require(address);
            Reply reply = tryAgainWhileBusy(address, headers.apply(address), body);
            if (!reply.isRedirect()) {
                return reply;
            }
            address = DocumentAddresses.parse(
                    Iris.resolve(address.toString(), WebAddresses.inHeader(reply.header("Location"))));
            if (!address.toString().matches("(?i)https?://.*")
                    || address.getHost() == null
                    || !mayRedirectTo.test(address)) {
                throw new NotFollowedException("it redirects to " + address + ", which is not followed");
            }
        }
        throw new TriptychException(FailureReason.UNREACHABLE, "it redirects without end");
    }

    private Reply tryAgainWhileBusy(URI address, Map<String, String> headers, ResponseBody body)
            throws IOException, InterruptedException {
        HttpRequest request = request(address, headers);
        Host host = hostOf(address);
        for (int tries = 1; ; tries++) {
            Reply reply = send(request, host, body);
            if (reply.status() != 429 && reply.status() != 503 || tries == TRIES) {
                return reply;
            }
            Duration pause = parseRetryAfter(reply.header("Retry-After"));
            if (pause.compareTo(LONGEST_PAUSE) > 0) {
                return reply;
            }
            host.pause(pause);
        }
    }

    private HttpRequest request(URI address, Map<String, String> headers) throws TriptychException {
        try {
            HttpRequest.Builder request = HttpRequest.newBuilder(address).header("User-Agent", AGENT);
            headers.forEach(request::header);
            proxies.authorization(address).ifPresent(login -> request.header("Proxy-Authorization", login));
            return request.build();
        } catch (IllegalArgumentException e) {
            // Addresses and ETags come from servers, and may be such that Java will not send them.
            throw new TriptychException(FailureReason.MALFORMED, e.getMessage(), e);
        }
    }

    private static Duration parseRetryAfter(String retryAfter) {
        try {
            return retryAfter.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(), Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter)));
        } catch (DateTimeException e) {
            return Duration.ofSeconds(1);
        }
    }

    private Reply send(HttpRequest request, Host host, ResponseBody body) throws IOException, InterruptedException {
        body.clear();
        host.connections.acquire();
        CompletableFuture<HttpResponse<Void>> sending = null;
        try {
            while (!host.tryToStartRequest()) {
                Thread.sleep(50);
            }
            sending = client.get()
                    .sendAsync(
                            request, HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(body::add)));
            HttpResponse<Void> response = sending.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            return new Reply(request.uri(), response.statusCode(), response.headers());
        } catch (TimeoutException e) {
            throw new TriptychException(
                    FailureReason.TIMED_OUT,
                    "it has not answered in " + Counts.of(timeout.toSeconds(), "second", "seconds"),
                    e);
        } catch (ExecutionException e) {
            Throwable cause = e.getCause();
            FailureReason reason =
                    cause instanceof Failure failure ? failure.failureReason() : FailureReason.UNREACHABLE;
            String message = cause instanceof ConnectException
                    ? proxies.unreachable(request.uri())
                    : String.valueOf(cause.getMessage());
            throw new TriptychException(reason, message, e);
        } finally {
            Optional.ofNullable(sending).ifPresent(each -> each.cancel(true));
            host.connections.release();
        }
    }
}
