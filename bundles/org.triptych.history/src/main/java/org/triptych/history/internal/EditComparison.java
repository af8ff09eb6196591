package org.triptych.history.internal;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.Comparison;
import org.triptych.diff.Route;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentSet;
import org.triptych.rdf.tools.text.DocumentLookup;

/** Compares the two sides of a commit's edits. */
public final class EditComparison {

    private EditComparison() {}

    /** @param omitsOnlyFile whether the changes of a single edit go without the name of their file */
    public static Comparison of(
            List<FileEdit> edits, boolean omitsOnlyFile, Versions versions, boolean withImports, Progress progress)
            throws InputException {
        Function<FileEdit.Version, Task.Work<RdfDocument>> opener =
                version -> () -> withImports ? versions.withImports(version) : versions.document(version);
        TripleDiff diff = new TripleDiff().prefer(Route.FAST);
        if (edits.size() == 1 && omitsOnlyFile) {
            RdfDocument older = opener.apply(edits.get(0).older()).run();
            RdfDocument newer = opener.apply(edits.get(0).newer()).run();
            DocumentLookup.cutBoth(older.lookup(), newer.lookup(), progress);
            return diff.compare(older, newer, progress);
        }
        SortedMap<String, DocumentSet.Member> olds = new TreeMap<>();
        SortedMap<String, DocumentSet.Member> news = new TreeMap<>();
        for (FileEdit edit : edits) {
            // Both go by the new path, since git may pair files that the comparison itself would not.
            if (edit.older() != null) {
                olds.put(edit.path(), new DocumentSet.Member(edit.older().blob()::name, opener.apply(edit.older())));
            }
            if (edit.newer() != null) {
                news.put(edit.path(), new DocumentSet.Member(edit.newer().blob()::name, opener.apply(edit.newer())));
            }
        }
        return diff.compare(new DocumentSet("before", olds), new DocumentSet("after", news), progress);
    }
}
