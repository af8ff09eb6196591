package org.triptych.store.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Proxies;

/** POST requests to one address, with a login. It follows no redirect, so credentials and data go only where the user said. */
final class EndpointConnection {
    static final String FORM = "application/x-www-form-urlencoded";

    private static final Duration CONNECTING = Duration.ofSeconds(20);
    private static final long POLL_MILLIS = 50;
    private static final int UNAUTHORIZED = 401;
    private static final Proxies PROXIES = new Proxies(System.getenv());
    private static final HttpClient SHARED_CLIENT = newClient();

    final URI address;

    private final EndpointLogin login;
    private final Progress progress;
    private boolean knowsScheme;
    /** Null unless the server wants Digest. */
    private DigestChallenge challenge;

    /** @param login may be null */
    EndpointConnection(URI address, EndpointLogin login, Progress progress) {
        this.address = address;
        this.login = login;
        this.progress = progress;
    }

    private static HttpClient newClient() {
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .proxy(PROXIES)
                .connectTimeout(CONNECTING)
                .build();
    }

    /** @param isRepeatable whether it does no harm if the server gets it twice */
    HttpResponse<byte[]> post(String type, String accepted, String body, boolean isRepeatable) throws IOException {
        boolean hasPassword = login != null && !login.isToken();
        if (hasPassword && !knowsScheme) {
            // Basic would show the password to a server that wants only its digest, so a trivial query goes first.
            takeChallenge(send(request(FORM, accepted, "query=ASK%7B%7D").build(), true));
            knowsScheme = true;
        }
        HttpRequest.Builder request = request(type, accepted, body);
        HttpResponse<byte[]> response = send(authorized(request), isRepeatable);
        // A nonce may expire at any time. What the server turned away, it has not run.
        if (hasPassword && takeChallenge(response)) {
            return send(authorized(request), isRepeatable);
        }
        return response;
    }

    private HttpRequest.Builder request(String type, String accepted, String body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .header("Content-Type", type)
                .header("Accept", accepted + ", */*;q=0.1")
                .POST(HttpRequest.BodyPublishers.ofString(body));
        PROXIES.authorization(address).ifPresent(header -> request.header("Proxy-Authorization", header));
        return request;
    }

    private HttpRequest authorized(HttpRequest.Builder request) {
        if (login != null) {
            request.setHeader("Authorization", challenge == null ? login.header() : challenge.answer(login, address));
        }
        return request.build();
    }

    private boolean takeChallenge(HttpResponse<byte[]> response) {
        if (response.statusCode() != UNAUTHORIZED) {
            return false;
        }
        Optional<DigestChallenge> offered =
                DigestChallenge.in(response.headers().allValues("WWW-Authenticate"));
        challenge = offered.orElse(challenge);
        return offered.isPresent();
    }

    /**
     * A server may close a kept connection just as it is used again. A query is then asked once more. An update must
     * not be sent twice, so it gets a new connection at once.
     */
    private HttpResponse<byte[]> send(HttpRequest request, boolean isRepeatable) throws IOException {
        progress.checkCancelled();
        AtomicBoolean isAnswered = new AtomicBoolean();
        HttpResponse.BodyHandler<byte[]> whole = head -> {
            isAnswered.set(true);
            return HttpResponse.BodySubscribers.ofByteArray();
        };
        if (isRepeatable) {
            try {
                return await(SHARED_CLIENT.sendAsync(request, whole), isAnswered);
            } catch (IOException e) {
                if (e instanceof InterruptedIOException || isUnreachable(e.getCause()) || isAnswered.get()) {
                    throw e;
                }
            }
        }
        return await(newClient().sendAsync(request, whole), isAnswered);
    }

    private static boolean isUnreachable(Throwable failure) {
        return failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException;
    }

    private <T> T await(CompletableFuture<T> pending, AtomicBoolean isAnswered) throws IOException {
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
            Failures.rethrowOutOfMemory(e);
            throw new TriptychException(
                    FailureReason.UNREACHABLE, address + ": " + explain(e.getCause(), isAnswered.get()), e.getCause());
        } finally {
            pending.cancel(true);
        }
    }

    private String explain(Throwable failure, boolean isAnswered) {
        if (isUnreachable(failure)) {
            boolean isDirect = PROXIES.select(address).get(0).address() == null;
            return isDirect ? "cannot connect" : PROXIES.unreachable(address);
        }
        return isAnswered ? EndpointAnswer.ENDS_EARLY : "the connection failed: " + failure.getMessage();
    }
}
