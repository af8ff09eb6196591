package org.triptych.diff.internal.disk;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Limits;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.TextWindows;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.text.SyntaxTraits;

/** Tells whether two files fit in memory, and opens them as streamed documents where they can be. */
public record LargeFiles(Path oldFile, Path newFile, String base, int window) {

    /** Beside the texts, the fast route needs about half as much again, and the young generation takes its share. */
    private static final double MOST_OF_HEAP = 0.55;

    /** Only regular files can be streamed. A pipe can be read only once, and its size is unknown. */
    private boolean areRegular() {
        return Files.isRegularFile(oldFile) && Files.isRegularFile(newFile);
    }

    /** Whether the sizes of the files alone rule out comparing them in memory. */
    public boolean areTooLargeToHold() throws InputException {
        if (!areRegular()) {
            return false;
        }
        long oldSize = TextWindows.leastSize(oldFile);
        long newSize = TextWindows.leastSize(newFile);
        return Math.max(oldSize, newSize) > Limits.FILE_BYTES
                || oldSize + newSize > MOST_OF_HEAP * Runtime.getRuntime().maxMemory();
    }

    /** Whether either file unpacks to more than any heap can hold as one text. False if that cannot be told. */
    public boolean exceedFileLimit(Progress progress) {
        try {
            return areRegular()
                    && (TextWindows.exceedsFileLimit(oldFile, progress)
                            || TextWindows.exceedsFileLimit(newFile, progress));
        } catch (InputException e) {
            return false;
        }
    }

    public long savedSize() {
        return oldFile.toFile().length() + newFile.toFile().length();
    }

    /** Both documents; empty unless both are in a syntax that can be read in windows. */
    public Optional<List<RdfDocument>> streamed() throws InputException {
        if (!areRegular()) {
            return Optional.empty();
        }
        TextFile older = TextFile.streamed(oldFile, window);
        TextFile newer = TextFile.streamed(newFile, window);
        try {
            List<RdfDocument> documents = List.of(new RdfDocument(older, base), new RdfDocument(newer, base));
            boolean streamable = documents.stream().map(RdfDocument::syntax).allMatch(SyntaxTraits::canStream);
            return streamable ? Optional.of(documents) : Optional.empty();
        } catch (InputException e) {
            // It may be something else that the caller can read, such as a topic map.
            return Optional.empty();
        }
    }
}
