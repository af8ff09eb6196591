package org.triptych.diff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.disk.DiskLimits;
import org.triptych.diff.internal.disk.LargeFiles;
import org.triptych.diff.internal.statements.DiskRoute;
import org.triptych.diff.internal.statements.FastRoute;
import org.triptych.diff.internal.statements.FullRoute;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.RdfDocument;

/**
 * Compares two documents by what they state, not by how they are written. Set the options, then call {@link #compare}.
 *
 * <p>After Lee, Kim, Yoo and Kim, "TripleDiff: an Incremental Update Algorithm on RDF Documents in Triple Stores"
 * (2006), from which comes the idea that text tells cheaply where to look.
 */
public final class TripleDiff {

    /** Below this size, parsing everything costs next to nothing and checks all of the syntax. */
    private static final int SMALL_FILE = 1 << 20;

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

    /** Takes this route whatever the files' size. The fast one still gives way wherever it is not certain. */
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

    private Comparison inMemory(Path oldFile, Path newFile, DocumentOpener opener, Progress progress)
            throws InputException {
        List<TextFile> files = Task.both(() -> TextFile.read(oldFile), () -> TextFile.read(newFile));
        List<RdfDocument> documents = opener.open(files.get(0), files.get(1));
        return compare(documents.get(0), documents.get(1), progress);
    }

    private Comparison onDisk(List<RdfDocument> documents, long size, Progress progress) throws InputException {
        try {
            return new DiskRoute(ignoreGraphs, limits, progress)
                    .compare(
                            documents.get(0),
                            documents.get(1),
                            size,
                            found -> new Comparison(found, Route.DISK, progress));
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    documents.get(1).text().name(),
                    "too much differs, or blank nodes tie too many statements together, to hold them:"
                            + " allow more memory with the Java option -Xmx");
        }
    }

    /** @throws CancellationException if {@code progress} says so */
    public Comparison compare(RdfDocument oldDocument, RdfDocument newDocument, Progress progress)
            throws InputException {
        if (preferred == Route.DISK
                || oldDocument.text().isStreamed()
                || newDocument.text().isStreamed()) {
            return onDisk(List.of(oldDocument, newDocument), 0, progress);
        }
        int size =
                Math.max(oldDocument.text().bytes().length, newDocument.text().bytes().length);
        if (preferred == Route.FAST || preferred == null && size >= SMALL_FILE) {
            try {
                Optional<RouteResult> found = new FastRoute(ignoreGraphs, preferred == Route.FAST, progress)
                        .compare(oldDocument, newDocument);
                if (found.isPresent()) {
                    return new Comparison(found.get(), Route.FAST, progress);
                }
            } catch (InputException e) {
                // The full route finds the first error of the whole file, with its column.
                progress.checkCancelled();
            }
        }
        return new Comparison(
                new FullRoute(ignoreGraphs, progress).compare(oldDocument, newDocument), Route.FULL, progress);
    }
}
