package org.triptych.examples;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;

/** Uses {@code org.triptych.diff}. */
final class Comparing {
    private Comparing() {}

    static void run(Path oldFile, Path newFile, Writer out) throws IOException {
        Comparison comparison = new TripleDiff().compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, Progress.NONE);
        new Report(Report.Format.MARKDOWN).write(comparison, out);
    }
}
