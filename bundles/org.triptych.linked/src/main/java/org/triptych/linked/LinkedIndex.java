package org.triptych.linked;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.linked.internal.DocumentAddresses;
import org.triptych.linked.internal.IndexManifest;
import org.triptych.linked.internal.IndexSource;
import org.triptych.linked.internal.IndexUpdate;
import org.triptych.query.Prefixes;
import org.triptych.query.Source;

/**
 * An index of RDF documents, kept in a folder. Each change is atomic, and only one program can change it at a time.
 *
 * @param bits the length of a hash, for an index that is built. Shorter hashes cause needless fetches, but never change
 *     an answer.
 * @param patience how long a request may take
 */
public record LinkedIndex(Path folder, int bits, Duration patience) {
    /** How much of the index is used to leave out sources. NONE and FILTER exist for comparison with JOINS. */
    public enum Pruning {
        NONE,
        FILTER,
        JOINS
    }

    /** How far links are followed, and to which hosts. */
    public record Following(int depth, Set<String> hosts) {
        public static final Following NOT = new Following(0, Set.of());

        public Following {
            if (depth < 0 || depth > 0 == hosts.isEmpty()) {
                throw new RefusedException(
                        "following links needs both a depth of 1 or more, and the hosts to follow them on");
            }
        }
    }

    /**
     * What a change did.
     *
     * @param warnings about the documents that were read
     */
    public record Outcome(int read, int unchanged, int removed, List<IndexedSource> failed, List<Problem> warnings) {
        public Outcome(int read, int unchanged, int removed, List<IndexedSource> failed) {
            this(read, unchanged, removed, failed, List.of());
        }

        @Override
        public String toString() {
            return Counts.of(read, "source", "sources") + " read, " + Counts.of(unchanged) + " unchanged, "
                    + Counts.of(removed) + " removed, " + Counts.of(failed.size()) + " failed";
        }
    }

    public LinkedIndex(Path folder) {
        this(folder, 31, Duration.ofSeconds(30));
    }

    public static boolean isIndex(Path folder) {
        return Files.exists(folder.resolve(IndexManifest.FILE));
    }

    /** Sorted by address. */
    public List<IndexedSource> sources() throws IOException {
        return List.copyOf(IndexManifest.read(folder).sources.values());
    }

    /**
     * Builds the index anew.
     *
     * @param sources files, folders and addresses. They replace all that it had.
     */
    public Outcome build(List<String> sources, Following following, Progress progress) throws IOException {
        List<String> addresses = DocumentAddresses.of(sources);
        return IndexUpdate.run(this, true, update -> update.add(addresses, following), progress);
    }

    public Outcome add(List<String> sources, Following following, Progress progress) throws IOException {
        List<String> addresses = DocumentAddresses.of(sources);
        return IndexUpdate.run(this, !isIndex(folder), update -> update.add(addresses, following), progress);
    }

    /**
     * Reads again the sources that have changed.
     *
     * @param sources those to check; an empty list stands for all
     */
    public Outcome refresh(List<String> sources, Progress progress) throws IOException {
        return IndexUpdate.run(this, false, update -> update.refresh(sources), progress);
    }

    public Outcome remove(List<String> sources, Progress progress) throws IOException {
        return IndexUpdate.run(this, false, update -> update.remove(sources), progress);
    }

    public Source source(Pruning pruning) throws IOException {
        return new IndexSource(this, pruning, new Prefixes(IndexManifest.read(folder).prefixes));
    }
}
