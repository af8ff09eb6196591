package org.triptych.rdf.internal.jsonld;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Json;
import org.triptych.core.tools.Proxies;
import org.triptych.core.tools.UserCache;
import org.triptych.rdf.tools.Download;
import org.triptych.rdf.tools.Quotation;

/**
 * The user's cache of JSON-LD contexts, and whether the network may be used to fill it. Each context is one file, named by
 * a hash of its whole address.
 */
public final class RemoteContexts {

    /** @param location where the document was found, after redirects */
    record Copy(JsonValue root, String location) {}

    private static final String VERSION = "1";
    private static final String ACCEPT = "application/ld+json, application/json;q=0.9, */*;q=0.1";
    private static final int MAX_BYTES = 16 << 20;
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    private static volatile RemoteContexts current = new RemoteContexts(System.getenv(), false);

    private final Map<String, String> environment;
    private final boolean fetches;
    private final Set<String> fetched = new HashSet<>();
    private final Map<String, Failure> failures = new HashMap<>();

    private RemoteContexts(Map<String, String> environment, boolean fetches) {
        this.environment = environment;
        this.fetches = fetches;
    }

    /** Holds for all documents that this process reads from now on. */
    public static void configure(Map<String, String> environment, boolean fetches) {
        current = new RemoteContexts(environment, fetches);
    }

    static RemoteContexts current() {
        return current;
    }

    /**
     * Returns the cached copy of a context, after fetching it if that is allowed. The process fetches each address only
     * once, so that all versions of a file see the same context.
     *
     * @param isWanted whether the document asks for an address to be fetched, even if the process does not fetch in
     *     general
     */
    synchronized Optional<Copy> get(String address, JsonValue reference, Predicate<String> isWanted, Progress progress)
            throws InputException {
        if (!Download.isOnTheWeb(address)) {
            return Optional.empty();
        }
        Path file = folder().resolve(UUID.nameUUIDFromBytes(address.getBytes(UTF_8)) + ".json");
        boolean isAsked = isWanted.test(address);
        boolean isDue = fetches ? !fetched.contains(address) : isAsked;
        if (isDue) {
            try {
                store(address, download(address, progress), file);
                fetched.add(address);
                failures.remove(address);
            } catch (IOException | IllegalArgumentException e) {
                // The JDK rejects some addresses, such as one whose port is out of range, by an unchecked exception.
                failures.put(address, asFailure(e));
            }
        }
        boolean isCached = Files.isRegularFile(file);
        // A document without a file has no copy beside it to fall back on, so it is told why an earlier attempt
        // failed.
        boolean hasNoOtherCopy = !isCached && reference.file.path().isEmpty();
        if (failures.containsKey(address) && (isDue || hasNoOtherCopy)) {
            Failure failure = failures.get(address);
            throw reference.error(
                    failure.failureReason(),
                    "the context " + Quotation.of(address) + " cannot be fetched: " + failure.getMessage());
        }
        return isCached ? Optional.of(read(address, file)) : Optional.empty();
    }

    private static Failure asFailure(Exception thrown) {
        if (thrown instanceof Failure failure) {
            return failure;
        }
        return thrown instanceof IOException io
                ? new TriptychException(FailureReason.ENVIRONMENT, Failures.reason(io), io)
                : new TriptychException(FailureReason.MALFORMED, thrown.getMessage(), thrown);
    }

    private Copy download(String address, Progress progress) throws IOException {
        Download.Document found =
                new Download(ACCEPT, MAX_BYTES, TIMEOUT, new Proxies(environment), progress).get(address);
        TextFile text = TextFile.read(new ByteArrayInputStream(found.bytes()), Quotation.of(found.location()), null);
        JsonValue root = JsonParser.parse(text, repeatedKey -> {});
        if (root.get("@context") == null) {
            throw new TriptychException(FailureReason.MALFORMED, "the answer is JSON, but has no @context");
        }
        return new Copy(root, found.location());
    }

    private Path folder() {
        String chosen = environment.getOrDefault("TRIPTYCH_CONTEXTS", "");
        return chosen.isEmpty() ? UserCache.folder("contexts", environment) : Path.of(chosen);
    }

    private static void store(String address, Copy copy, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        SafeFile.write(
                file,
                out -> out.write("{\"version\": " + VERSION + ", \"address\": " + Json.quoted(address)
                        + ", \"location\": " + Json.quoted(copy.location()) + ", \"document\": "
                        + copy.root().source() + "}\n"));
    }

    private static Copy read(String address, Path file) throws InputException {
        JsonValue kept = JsonParser.parse(TextFile.read(file), repeatedKey -> {});
        boolean isUsable =
                Stream.of("version", "address", "location", "document").allMatch(key -> kept.get(key) != null)
                        && VERSION.equals(kept.get("version").text)
                        && address.equals(kept.get("address").text);
        if (!isUsable) {
            JsonValue version = kept.get("version");
            boolean isOtherVersion = version != null && !VERSION.equals(version.text);
            throw new InputException(
                    isOtherVersion ? FailureReason.NEWER_FORMAT : FailureReason.DAMAGED,
                    file.toString(),
                    "this cached context is damaged, or from a newer Triptych: --fetch-contexts replaces it");
        }
        return new Copy(kept.get("document"), kept.get("location").string());
    }
}
