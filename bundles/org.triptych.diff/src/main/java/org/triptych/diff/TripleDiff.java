package org.triptych.diff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.statements.Difference;
import org.triptych.diff.internal.statements.FastRoute;
import org.triptych.diff.internal.statements.FullRoute;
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

    /** Reads two files, both at once, and compares them. */
    public Comparison compare(Path oldFile, Path newFile, String base, Progress progress) throws InputException {
        progress.begin("Reading", 0);
        List<RdfDocument> documents = Task.both(
                () -> new RdfDocument(TextFile.read(oldFile), base),
                () -> new RdfDocument(TextFile.read(newFile), base));
        return compare(documents.get(0), documents.get(1), progress);
    }

    /** @throws CancellationException if {@code progress} says so */
    public Comparison compare(RdfDocument oldDocument, RdfDocument newDocument, Progress progress)
            throws InputException {
        int size =
                Math.max(oldDocument.text().bytes().length, newDocument.text().bytes().length);
        if (preferred == Route.FAST || preferred == null && size >= SMALL_FILE) {
            try {
                Optional<Difference> found = new FastRoute(ignoreGraphs, preferred == Route.FAST, progress)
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
