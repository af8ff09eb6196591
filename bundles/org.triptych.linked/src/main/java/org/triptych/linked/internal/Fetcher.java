package org.triptych.linked.internal;

import java.io.IOException;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.WebAddresses;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Rdf11Guard;

/** Fetches and parses documents, several at once. An instance serves one change of an index, or one query. */
final class Fetcher {
    private static final int THREADS = 16;
    private static final String ACCEPTED =
            "text/turtle, application/n-triples, application/rdf+xml;q=0.9, application/trig;q=0.8, application/n-quads;q=0.8, application/ld+json;q=0.7, */*;q=0.1";

    /**
     * The result of fetching one source.
     *
     * @param content null if the source has not changed, or has failed
     * @param failure why it failed; empty if it did not
     * @param isExcluded whether it failed because it may not be fetched
     */
    record Fetched(
            IndexedSource source,
            IndexedSource.Version version,
            DocumentContent content,
            List<Problem> warnings,
            String failure,
            boolean isExcluded) {
        static Fetched unchanged(IndexedSource source, IndexedSource.Version version) {
            return new Fetched(source, version, null, List.of(), "", false);
        }

        static Fetched read(
                IndexedSource source, IndexedSource.Version version, DocumentContent content, List<Problem> more) {
            List<Problem> warnings = new ArrayList<>(more);
            warnings.addAll(content.warnings());
            return new Fetched(source, version, content, warnings, "", false);
        }

        static Fetched failed(IndexedSource source, Exception cause) {
            String failure = String.valueOf(cause.getMessage());
            if (cause instanceof InputException input) {
                Problem problem = input.problem();
                failure = (problem.line() == 0 ? "" : "line " + problem.line() + ": ") + problem.message();
            }
            boolean isExcluded = cause instanceof PoliteClient.NotFollowedException;
            return new Fetched(source, source.version(), null, List.of(), failure, isExcluded);
        }
    }

    private final PoliteClient client;
    private final RobotsFiles robots;
    private final Map<String, LinkedIndex.Following> followed;
    private final boolean isCrawling;
    private final Progress progress;
    private final Set<String> renewedContexts = ConcurrentHashMap.newKeySet();

    /**
     * @param followed by address, the sources that were found by a link, each with the hosts that it must not leave
     * @param isCrawling whether robots.txt applies to the followed sources
     */
    Fetcher(PoliteClient client, Map<String, LinkedIndex.Following> followed, boolean isCrawling, Progress progress) {
        this.client = client;
        this.robots = new RobotsFiles(client);
        this.followed = followed;
        this.isCrawling = isCrawling;
        this.progress = progress;
    }

    /**
     * Passes each result to the consumer as soon as it is there, on the caller's thread.
     *
     * @param isConditional whether to parse only the sources that have changed since they were indexed
     */
    void fetch(Collection<IndexedSource> sources, boolean isConditional, Consumer<Fetched> consumer) {
        progress.begin("Fetching " + Counts.of(sources.size(), "source", "sources"), sources.size());
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        CompletionService<Fetched> results = new ExecutorCompletionService<>(pool);
        Iterator<IndexedSource> waiting = sources.iterator();
        try {
            for (int started = 0, done = 0; done < sources.size(); progress.checkCancelled()) {
                for (; waiting.hasNext() && started - done < 2 * THREADS; started++) {
                    IndexedSource source = waiting.next();
                    results.submit(() -> attempt(source, isConditional ? source.version() : DocumentVersions.NONE));
                }
                Future<Fetched> next = results.poll(50, TimeUnit.MILLISECONDS);
                if (next != null) {
                    consumer.accept(next.get());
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
            throw e.getCause() instanceof RuntimeException unchecked
                    ? unchecked
                    : new IllegalStateException(e.getCause());
        } finally {
            pool.shutdownNow();
        }
    }

    private Fetched attempt(IndexedSource source, IndexedSource.Version known) throws InterruptedException {
        try {
            return source.file().isPresent() ? readFile(source, known) : download(source, known);
        } catch (IOException | RefusedException | InvalidPathException e) {
            return Fetched.failed(source, e);
        }
    }

    private Fetched readFile(IndexedSource source, IndexedSource.Version known) throws InputException {
        Path file = source.file().orElseThrow();
        String tag = DocumentVersions.tagOf(file);
        if (tag.equals(known.tag())) {
            return Fetched.unchanged(source, known);
        }
        TextFile text = TextFile.read(file);
        IndexedSource.Version version = new IndexedSource.Version(tag, "", digestOf(text, source.address()), "");
        if (version.digest().equals(known.digest())) {
            return Fetched.unchanged(source, version);
        }
        return Fetched.read(source, version, parse(new RdfDocument(text, source.address())), List.of());
    }

    private Fetched download(IndexedSource source, IndexedSource.Version known)
            throws IOException, InterruptedException {
        LinkedIndex.Following allowedHosts = followed.get(source.address());
        Predicate<URI> mayRedirectTo =
                allowedHosts == null ? any -> true : target -> DocumentAddresses.isWithin(allowedHosts, target);
        PoliteClient.Permission permission =
                allowedHosts != null && isCrawling ? address -> robots.require(address, mayRedirectTo) : any -> {};
        URI first = DocumentAddresses.parse(WebAddresses.encoded(source.address()));
        try (ResponseBody body = new ResponseBody()) {
            PoliteClient.Reply reply =
                    client.get(first, mayRedirectTo, permission, address -> headers(address, known), body);
            if (reply.status() == 304
                    && !DocumentVersions.conditions(known, reply.address()).isEmpty()) {
                return Fetched.unchanged(source, known);
            }
            if (!reply.isWholeDocument()) {
                throw reply.failure();
            }
            // Relative IRIs resolve against the address as it was named, with its letters not encoded.
            String base = reply.address().equals(first)
                    ? source.address().replace(" ", "%20")
                    : reply.address().toString();
            LinkedIndex.Following ownHosts = new LinkedIndex.Following(
                    1, Set.copyOf(List.of(first.getHost(), reply.address().getHost())));
            return parseIfChanged(
                    source,
                    known,
                    reply,
                    ServedText.of(body, base, reply.header("Content-Type")),
                    context -> DocumentAddresses.isWithin(ownHosts, context)
                            || allowedHosts != null && DocumentAddresses.isWithin(allowedHosts, context));
        }
    }

    private static Map<String, String> headers(URI address, IndexedSource.Version known) {
        Map<String, String> headers = new HashMap<>(DocumentVersions.conditions(known, address));
        headers.put("Accept", ACCEPTED);
        headers.put("Accept-Encoding", "gzip");
        return headers;
    }

    /** @param mayFetchContext tells from where the JSON-LD contexts that the document names may be fetched */
    private Fetched parseIfChanged(
            IndexedSource source,
            IndexedSource.Version known,
            PoliteClient.Reply reply,
            ServedText served,
            Predicate<URI> mayFetchContext)
            throws InputException {
        String base = served.text().name();
        String location = reply.address().toString();
        IndexedSource.Version version = new IndexedSource.Version(
                reply.header("ETag"), reply.header("Last-Modified"), digestOf(served.text(), base), location);
        if (version.digest().equals(known.digest())) {
            return Fetched.unchanged(source, version);
        }
        AtomicBoolean hasContexts = new AtomicBoolean();
        DocumentContent content = parse(new RdfDocument(served.text(), base).fetchingContexts(context -> {
            hasContexts.set(true);
            return mayFetchContext.test(DocumentAddresses.parse(WebAddresses.encoded(context)))
                    && renewedContexts.add(context);
        }));
        if (hasContexts.get()) {
            // A context may change while the document does not, so only the statements show whether it has.
            version = new IndexedSource.Version("", "", digestOf(content.statements()), location);
        }
        return version.digest().equals(known.digest())
                ? Fetched.unchanged(source, version)
                : Fetched.read(source, version, content, served.warnings());
    }

    private static String digestOf(TextFile text, String base) {
        CRC32C sum = new CRC32C();
        CRC32 other = new CRC32();
        Stream.of(sum, other).forEach(each -> each.update(text.bytes()));
        return Long.toHexString(Hashes.combine(sum.getValue() << 32 | other.getValue(), base));
    }

    private static String digestOf(List<Statement> statements) {
        long digest = 0;
        for (Statement statement : statements) {
            digest = Hashes.combine(digest, statement.asTriple().toString());
        }
        return Long.toHexString(digest);
    }

    private DocumentContent parse(RdfDocument document) throws InputException {
        Progress quiet = new Progress() {
            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        return new Rdf11Guard("an index").contentOf(document, quiet);
    }
}
