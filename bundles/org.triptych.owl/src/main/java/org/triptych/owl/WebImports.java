package org.triptych.owl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Failures;
import org.triptych.core.tools.Proxies;
import org.triptych.core.tools.UserCache;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.Download;

/**
 * The user's cache of imports from the web, and whether the network may be used to fill it. Each import is one file, named
 * by a hash of its address. What is cached is used without asking.
 */
public final class WebImports {

    /** The folder's name holds the version of the format. */
    private static final String FOLDER = "imports-1";

    private static final String ACCEPT = "application/rdf+xml, text/turtle;q=0.9, application/owl+xml;q=0.8,"
            + " application/ld+json;q=0.7, application/n-triples;q=0.6, */*;q=0.1";
    private static final int MAX_BYTES = 512 << 20;
    private static final Duration TIMEOUT = Duration.ofMinutes(10);

    private static volatile WebImports current = new WebImports(System.getenv(), false);

    private final Map<String, String> environment;
    private final boolean fetches;

    /** Each address is tried once, so that both versions of a file get the same import. The value is the failure. */
    private final Map<String, Optional<String>> tried = new HashMap<>();

    private WebImports(Map<String, String> environment, boolean fetches) {
        this.environment = environment;
        this.fetches = fetches;
    }

    /**
     * Holds for all imports that this process resolves from now on.
     *
     * @param environment its variables tell where the cache lies, and name the proxies
     */
    public static void allowFetching(boolean allowed, Map<String, String> environment) {
        current = new WebImports(environment, allowed);
    }

    /** Differs once the cache has changed. Empty while imports are fetched, since any may then come anew. */
    public static Optional<Long> cacheState() {
        return current.fetches
                ? Optional.empty()
                : Optional.of(
                        UserCache.folder(FOLDER, current.environment).toFile().lastModified());
    }

    static WebImports current() {
        return current;
    }

    boolean fetches() {
        return fetches;
    }

    /** Fetches an import into the cache, if that is allowed. Returns why it failed. */
    synchronized Optional<String> fetch(String address, Progress progress) {
        if (fetches && !tried.containsKey(address)) {
            tried.put(address, download(address, progress));
        }
        return tried.getOrDefault(address, Optional.empty());
    }

    private Optional<String> download(String address, Progress progress) {
        try {
            byte[] bytes = new Download(ACCEPT, MAX_BYTES, TIMEOUT, new Proxies(environment), progress)
                    .get(address)
                    .bytes();
            // A server's error page must not replace a good copy.
            document(TextFile.read(new ByteArrayInputStream(bytes), address, null))
                    .read(statement -> {}, Progress.NONE);
            Files.createDirectories(fileOf(address).getParent());
            SafeFile.write(fileOf(address), bytes);
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.problem().message());
        } catch (IOException e) {
            return Optional.of(Failures.reason(e));
        } catch (IllegalArgumentException e) {
            // A bad proxy, or an address that the JDK rejects, such as one whose port is out of range.
            return Optional.of(e.getMessage());
        }
    }

    Optional<RdfDocument> cached(String address) throws InputException {
        Path file = fileOf(address);
        return Files.isRegularFile(file) ? Optional.of(document(TextFile.read(file, address))) : Optional.empty();
    }

    private static RdfDocument document(TextFile text) throws InputException {
        return new RdfDocument(text, text.name());
    }

    private Path fileOf(String address) {
        return UserCache.folder(FOLDER, environment)
                .resolve(UUID.nameUUIDFromBytes(address.getBytes(UTF_8)).toString());
    }
}
