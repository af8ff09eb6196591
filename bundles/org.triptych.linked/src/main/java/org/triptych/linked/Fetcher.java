package org.triptych.linked;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Hashes;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Content;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Rdf11Guard;

/** Gets and parses documents, several at once, and politely. */
final class Fetcher {
    static final String NOT_FOLLOWED = ", which is not followed";

    private static final int AT_ONCE = 16;
    private static final int PER_HOST = 8;
    private static final int MOST_REDIRECTS = 10;
    private static final int TRIES = 3;

    private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);
    private static final String ACCEPTED =
            "text/turtle, application/n-triples, application/rdf+xml;q=0.9, application/trig;q=0.8, application/n-quads;q=0.8, application/ld+json;q=0.7, */*;q=0.1";

    /** @param content null if it has not changed, or has failed */
    record Fetched(IndexedSource source, IndexedSource.Version version, Content content, String failure) {}

    /** Files alone need no client, which is slow to start. */
    private static final class Web {
        static final HttpClient CLIENT =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }

    private static final class Host {
        final Semaphore places = new Semaphore(PER_HOST);
        volatile Instant busyUntil = Instant.MIN;
    }

    private final Map<String, Host> hosts = new ConcurrentHashMap<>();
    private final Duration patience;
    private final Predicate<URI> isAllowed;
    private final Progress progress;

    /** @param isAllowed where a redirect may lead */
    Fetcher(Duration patience, Predicate<URI> isAllowed, Progress progress) {
        this.patience = patience;
        this.isAllowed = isAllowed;
        this.progress = progress;
    }

    static String tagOf(Path file) {
        return file.toFile().lastModified() + " " + file.toFile().length();
    }

    /** Hands each over on the caller's thread, as it comes. With a condition, only what has changed is read. */
    void fetch(Collection<IndexedSource> sources, boolean isConditional, Consumer<Fetched> taking) {
        progress.begin("Fetching " + Counts.of(sources.size(), "source", "sources"), sources.size());
        ExecutorService pool = Executors.newFixedThreadPool(AT_ONCE);
        CompletionService<Fetched> coming = new ExecutorCompletionService<>(pool);
        Iterator<IndexedSource> waiting = sources.iterator();
        try {
            for (int started = 0, done = 0; done < sources.size(); progress.checkCancelled()) {
                for (; waiting.hasNext() && started - done < 2 * AT_ONCE; started++) {
                    IndexedSource source = waiting.next();
                    coming.submit(() -> attempt(source, isConditional ? source.version() : IndexedSource.Version.NONE));
                }
                Future<Fetched> next = coming.poll(50, TimeUnit.MILLISECONDS);
                if (next != null) {
                    taking.accept(next.get());
                    progress.advance(1);
                    done++;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Fetched attempt(IndexedSource source, IndexedSource.Version known) throws InterruptedException {
        try {
            if (!source.isFile()) {
                try (Body body = new Body()) {
                    return download(source, known, body);
                }
            }
            Path file = Path.of(URI.create(source.address()));
            String tag = tagOf(file);
            return tag.equals(known.tag())
                    ? new Fetched(source, known, null, "")
                    : parsed(source, known, TextFile.read(file), source.address(), tag, "");
        } catch (IOException | IllegalArgumentException e) {
            return new Fetched(
                    source,
                    source.version(),
                    null,
                    e instanceof InputException input
                            ? (input.problem().line() == 0
                                            ? ""
                                            : "line " + input.problem().line() + ": ")
                                    + input.problem().message()
                            : String.valueOf(e.getMessage()));
        }
    }

    private Fetched parsed(
            IndexedSource source, IndexedSource.Version known, TextFile text, String base, String tag, String modified)
            throws InputException {
        CRC32C sum = new CRC32C();
        CRC32 other = new CRC32();
        Stream.of(sum, other).forEach(each -> each.update(text.bytes()));
        String digest = Long.toHexString(Hashes.combine(sum.getValue() << 32 | other.getValue(), base));
        Progress quiet = new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        return new Fetched(
                source,
                new IndexedSource.Version(tag, modified, digest),
                digest.equals(known.digest())
                        ? null
                        : new Rdf11Guard("an index").contentOf(new RdfDocument(text, base), quiet),
                "");
    }

    private Fetched download(IndexedSource source, IndexedSource.Version known, Body body)
            throws IOException, InterruptedException {
        URI address = URI.create(source.address());
        for (int redirects = 0, tries = 1; ; ) {
            HttpRequest.Builder request = HttpRequest.newBuilder(address)
                    .header("Accept", ACCEPTED)
                    .header("Accept-Encoding", "gzip")
                    .header("User-Agent", "Triptych");
            Map.of("If-None-Match", known.tag(), "If-Modified-Since", known.modified())
                    .forEach((name, value) -> {
                        if (!value.isEmpty()) {
                            request.header(name, value);
                        }
                    });
            Host host = hosts.computeIfAbsent(address.getHost(), first -> new Host());
            HttpResponse<Void> response = send(request.build(), host, body);
            UnaryOperator<String> header =
                    name -> response.headers().firstValue(name).orElse("");
            int status = response.statusCode();
            if (status == 304 && !known.digest().isEmpty()) {
                return new Fetched(source, known, null, "");
            } else if (status / 100 == 2) {
                // Gzip is told by its content.
                return parsed(
                        source,
                        known,
                        body.text(address.toString()),
                        address.toString(),
                        header.apply("ETag"),
                        header.apply("Last-Modified"));
            } else if (status / 100 == 3 && !header.apply("Location").isEmpty()) {
                address = URI.create(Iris.resolve(address.toString(), header.apply("Location"))
                        .replaceFirst("#.*", ""));
                if (++redirects > MOST_REDIRECTS
                        || !address.toString().matches("(?i)https?://.*")
                        || !isAllowed.test(address)) {
                    throw new IOException(
                            redirects > MOST_REDIRECTS
                                    ? "it redirects without end"
                                    : "it redirects to " + address + NOT_FOLLOWED);
                }
            } else if ((status == 429 || status == 503)
                    && tries++ < TRIES
                    && pause(header.apply("Retry-After")).compareTo(LONGEST_PAUSE) <= 0) {
                host.busyUntil = Instant.now().plus(pause(header.apply("Retry-After")));
            } else {
                throw new IOException("the server answered " + status
                        + (status == 404 ? ", not found" : status == 429 ? ", too many requests" : ""));
            }
        }
    }

    private static Duration pause(String retryAfter) {
        try {
            return retryAfter.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(retryAfter))
                    : Duration.between(
                            Instant.now(),
                            Instant.from(java.time.format.DateTimeFormatter.RFC_1123_DATE_TIME.parse(retryAfter)));
        } catch (java.time.DateTimeException e) {
            return Duration.ofSeconds(1);
        }
    }

    private HttpResponse<Void> send(HttpRequest request, Host host, Body body)
            throws IOException, InterruptedException {
        body.clear();
        host.places.acquire();
        CompletableFuture<HttpResponse<Void>> sending = null;
        try {
            while (Instant.now().isBefore(host.busyUntil)) {
                Thread.sleep(50);
            }
            sending = Web.CLIENT.sendAsync(
                    request, HttpResponse.BodyHandlers.ofByteArrayConsumer(part -> part.ifPresent(body::add)));
            return sending.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            throw new IOException("it has not answered in " + Counts.of(patience.toSeconds(), "second", "seconds"), e);
        } catch (ExecutionException e) {
            throw new IOException(
                    e.getCause() instanceof java.net.ConnectException
                            ? "the server cannot be reached"
                            : String.valueOf(e.getCause().getMessage()),
                    e);
        } finally {
            Optional.ofNullable(sending).ifPresent(each -> each.cancel(true));
            host.places.release();
        }
    }
}
