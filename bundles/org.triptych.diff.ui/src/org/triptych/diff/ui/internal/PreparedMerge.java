package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.Merge;
import org.triptych.owl.Project;
import org.triptych.rdf.RdfDocument;

/**
 * Three versions that were read and merged, and what the user must know of where they came from.
 *
 * @param documents base, ours and theirs
 * @param titles of those three
 * @param dropsEdits whether the file that takes the result has edits that are not in the merge
 */
record PreparedMerge(
        List<RdfDocument> documents,
        List<String> titles,
        Merge merge,
        List<Problem> notes,
        int markerSize,
        boolean dropsEdits) {

    static PreparedMerge of(List<TextFile> texts, List<String> titles, Progress progress) throws InputException {
        List<RdfDocument> documents = new ArrayList<>();
        Project project = Project.onDisk(progress);
        for (TextFile text : texts) {
            documents.add(project.withImports(new RdfDocument(text, RdfDocument.DEFAULT_BASE)));
        }
        Merge merge = Merge.of(documents.get(0), documents.get(1), documents.get(2), progress);
        return new PreparedMerge(documents, titles, merge, List.of(), Merge.MARKER_SIZE, false);
    }

    PreparedMerge withNote(String fileName, String note) {
        List<Problem> more = new ArrayList<>(notes);
        more.add(new Problem(fileName, 0, 0, note));
        return new PreparedMerge(documents, titles, merge, more, markerSize, dropsEdits);
    }

    PreparedMerge droppingEdits() {
        return new PreparedMerge(documents, titles, merge, notes, markerSize, true);
    }

    /** Keeps the length of the markers that git wrote, since an attribute may have set it. */
    PreparedMerge withMarkersOf(MarkedText text) {
        int size = text.hasMarkers() ? text.markerSize() : markerSize;
        return new PreparedMerge(documents, titles, merge, notes, size, dropsEdits);
    }
}
