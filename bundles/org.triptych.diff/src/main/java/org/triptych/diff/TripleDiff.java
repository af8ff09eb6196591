package org.triptych.diff;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.disk.DiskLimits;
import org.triptych.diff.internal.disk.LargeFiles;
import org.triptych.diff.internal.entities.EntityChangeBuilder;
import org.triptych.diff.internal.entities.FileEntities;
import org.triptych.diff.internal.files.FilePair;
import org.triptych.diff.internal.statements.DiskRoute;
import org.triptych.diff.internal.statements.FastRoute;
import org.triptych.diff.internal.statements.FullRoute;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentSet;

/**
 * Compares two sets of statements. Set the options, then call {@link #compare}.
 *
 * <p>Equal statements cancel out, and so do blank-node structures that are equal but for their labels. What is left is
 * the delta, which is then grouped by entity. For example, {@code :a :p 1, 2 .} against {@code :a :p 2 . :a :p 3 .}
 * gives one removed statement and one added, reported as one changed value of {@code :a}.
 *
 * <p>Any two sets are compared by reading both whole, in about linear time. Text is only a faster way: where both are
 * large documents of one syntax, equal pieces of text cancel out first, and only the rest is parsed. See {@link Route}.
 * That idea comes from Lee, Kim, Yoo and Kim, "TripleDiff: an Incremental Update Algorithm on RDF Documents in Triple
 * Stores" (2006).
 */
public final class TripleDiff {

    /** Below this size, parsing everything costs next to nothing and checks all of the syntax. */
    private static final int SMALL_FILE = 1 << 20;

    /** Makes the two versions to compare of two files' texts, which need not be RDF. */
    @FunctionalInterface
    public interface VersionOpener {
        /** The old version, then the new. */
        List<? extends StatementSet> open(TextFile older, TextFile newer) throws InputException;
    }

    /** Makes the two documents to compare of two files' texts. */
    @FunctionalInterface
    public interface DocumentOpener {
        /** The old document, then the new. */
        List<RdfDocument> open(TextFile older, TextFile newer) throws InputException;
    }

    private DiskLimits limits = DiskLimits.forHeap(Runtime.getRuntime().maxMemory());
    private boolean ignoreGraphs;
    private Route preferred;

    /** Compares triples, whatever graph they stand in. */
    public TripleDiff ignoreGraphs(boolean ignore) {
        ignoreGraphs = ignore;
        return this;
    }

    /**
     * Takes this route whatever the size of the versions. The fast route still falls back to the full one where it
     * cannot be sure.
     */
    public TripleDiff prefer(Route route) {
        preferred = route;
        return this;
    }

    /** Divides the work on disk in another way than the heap suggests, so that small files can test it. */
    TripleDiff limits(DiskLimits other) {
        limits = other;
        return this;
    }

    /**
     * Reads two files, both at once, and compares them. Files of RDF/XML or the Turtle family that do not fit in memory
     * take {@link Route#DISK}. The result's documents then hold only the start of their text; they can still be {@link
     * RdfDocument#read read}, and each {@link Comparison#describe description} parses them again.
     */
    public Comparison compare(Path oldFile, Path newFile, String base, Progress progress) throws InputException {
        DocumentOpener asRdf =
                (older, newer) -> Task.both(() -> new RdfDocument(older, base), () -> new RdfDocument(newer, base));
        return compare(oldFile, newFile, base, asRdf, progress);
    }

    /** As above, for a caller that has its own way to make documents of the files, if they fit in memory. */
    public Comparison compare(Path oldFile, Path newFile, String base, DocumentOpener opener, Progress progress)
            throws InputException {
        return compareFiles(oldFile, newFile, base, opener::open, progress);
    }

    /** As above, for files that may hold something else than RDF, such as topic maps. */
    public Comparison compareFiles(Path oldFile, Path newFile, String base, VersionOpener opener, Progress progress)
            throws InputException {
        progress.begin("Reading", 0);
        LargeFiles files = new LargeFiles(oldFile, newFile, base, limits.window());
        if (preferred == Route.DISK || files.areTooLargeToHold()) {
            Optional<List<RdfDocument>> streamed = files.streamed();
            if (streamed.isPresent()) {
                return onDisk(streamed.get(), files.savedSize(), progress);
            }
        }
        try {
            return inMemory(oldFile, newFile, opener, progress);
        } catch (OutOfMemoryError e) {
            // How much memory a comparison takes shows only once it is known how much differs, and in what way.
            return onDisk(files.streamed().orElseThrow(() -> e), files.savedSize(), progress);
        } catch (InputException e) {
            if (!files.exceedFileLimit(progress)) {
                throw e;
            }
            return onDisk(files.streamed().orElseThrow(() -> e), files.savedSize(), progress);
        }
    }

    private Comparison inMemory(Path oldFile, Path newFile, VersionOpener opener, Progress progress)
            throws InputException {
        List<TextFile> files = Task.both(() -> TextFile.read(oldFile), () -> TextFile.read(newFile));
        List<? extends StatementSet> versions = opener.open(files.get(0), files.get(1));
        return compare(versions.get(0), versions.get(1), progress);
    }

    private Comparison onDisk(List<? extends StatementSet> documents, long size, Progress progress)
            throws InputException {
        try {
            return new DiskRoute(ignoreGraphs, limits, progress)
                    .compare(documents.get(0), documents.get(1), size, found -> fromDisk(found, progress));
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    FailureReason.TOO_LARGE,
                    documents.get(1).name(),
                    "too much differs, or blank nodes tie too many statements together, to hold them:"
                            + " allow more memory with the Java option -Xmx");
        }
    }

    private static Comparison fromDisk(RouteResult result, Progress progress) throws InputException {
        List<FileEntities> entities = List.of(byEntity(result, new FilePair(null, null), progress));
        Comparison comparison = new Comparison(
                result.oldVersion().statements(), result.newVersion().statements(), Route.DISK, entities, List.of());
        // Once the temporary files are gone, this search would have to parse the new version again.
        comparison.breakingChanges(progress);
        return comparison;
    }

    /** @throws CancellationException if {@code progress} says so */
    public Comparison compare(RdfDocument oldDocument, RdfDocument newDocument, Progress progress)
            throws InputException {
        return compare((StatementSet) oldDocument, newDocument, progress);
    }

    /**
     * Compares any two sets of statements; two folders or commits, file by file. The result reads them again for some questions, so they must not change.
     *
     * @throws CancellationException if {@code progress} says so
     */
    public Comparison compare(StatementSet older, StatementSet newer, Progress progress) throws InputException {
        if (older instanceof DocumentSet oldFiles && newer instanceof DocumentSet newFiles) {
            return fileByFile(oldFiles, newFiles, progress);
        }
        if (preferred == Route.DISK || isStreamed(older) || isStreamed(newer)) {
            return onDisk(List.of(older, newer), 0, progress);
        }
        ComparedPair compared = inMemory(older, newer, new FilePair(null, null), progress);
        return new Comparison(older, newer, compared.route, List.of(compared.entities), List.of());
    }

    private record ComparedPair(Route route, FileEntities entities) {}

    private ComparedPair inMemory(StatementSet older, StatementSet newer, FilePair paths, Progress progress)
            throws InputException {
        try {
            Optional<RouteResult> byText = onFastRoute(older, newer, progress);
            if (byText.isPresent()) {
                return new ComparedPair(Route.FAST, byEntity(byText.get(), paths, progress));
            }
        } catch (InputException e) {
            // The full route finds the first error of the whole file, with its column.
            progress.checkCancelled();
        }
        RouteResult result = new FullRoute(ignoreGraphs, progress).compare(older, newer);
        return new ComparedPair(Route.FULL, byEntity(result, paths, progress));
    }

    private static FileEntities byEntity(RouteResult result, FilePair paths, Progress progress) throws InputException {
        return new EntityChangeBuilder(result, paths.oldPath(), paths.newPath()).entityChanges(progress);
    }

    /** A file that cannot be read does not stop the others; the comparison is then {@link Comparison#isIncomplete incomplete}. */
    private Comparison fileByFile(DocumentSet older, DocumentSet newer, Progress progress) throws InputException {
        List<FileEntities> compared = new ArrayList<>();
        List<FileChange> files = new ArrayList<>();
        Route route = Route.FULL;
        for (FilePair pair : FilePair.differing(older, newer, progress)) {
            if (pair.isOnlyRenamed(older, newer)) {
                files.add(new FileChange(pair.oldPath(), pair.newPath(), 0, 0, null));
                continue;
            }
            try {
                List<RdfDocument> documents = Task.both(
                        () -> FilePair.documentAt(pair.oldPath(), older),
                        () -> FilePair.documentAt(pair.newPath(), newer));
                ComparedPair file = inMemory(documents.get(0), documents.get(1), pair, progress);
                Delta delta = file.entities.result().delta();
                compared.add(file.entities);
                files.add(new FileChange(
                        pair.oldPath(),
                        pair.newPath(),
                        delta.removed().size(),
                        delta.added().size(),
                        null));
                route = file.route == Route.FAST ? Route.FAST : route;
            } catch (InputException e) {
                files.add(new FileChange(pair.oldPath(), pair.newPath(), 0, 0, e.problem()));
            }
        }
        return new Comparison(older, newer, route, compared, files);
    }

    private static boolean isStreamed(StatementSet version) {
        return version instanceof RdfDocument document && document.text().isStreamed();
    }

    /** Empty where the fast route is not wanted, not worthwhile or not certain. */
    private Optional<RouteResult> onFastRoute(StatementSet oldVersion, StatementSet newVersion, Progress progress)
            throws InputException {
        if (!(oldVersion instanceof RdfDocument older && newVersion instanceof RdfDocument newer)) {
            return Optional.empty();
        }
        boolean isLarge = Math.max(older.text().bytes().length, newer.text().bytes().length) >= SMALL_FILE;
        boolean isWanted = preferred == null ? isLarge : preferred == Route.FAST;
        return isWanted
                ? new FastRoute(ignoreGraphs, preferred == Route.FAST, progress).compare(older, newer)
                : Optional.empty();
    }
}
