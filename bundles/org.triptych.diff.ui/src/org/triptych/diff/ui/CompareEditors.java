package org.triptych.diff.ui;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.compare.CompareUI;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.diff.Comparison;
import org.triptych.diff.ui.internal.ComparisonInput;
import org.triptych.diff.ui.internal.FilesInput;
import org.triptych.diff.ui.internal.MergeInput;
import org.triptych.ui.BackgroundRunner;

/** Opens comparisons and merges of files, in the workspace or outside it. */
public final class CompareEditors {

    private CompareEditors() {}

    /** Each may also be a folder. */
    public static void open(IWorkbenchPage page, Path oldFile, Path newFile) {
        CompareUI.openCompareEditorOnPage(new FilesInput(oldFile, newFile), page);
    }

    /**
     * @param work runs off the UI thread, and again for Compare Again
     * @param closed runs when the editor closes
     */
    public static void open(
            IWorkbenchPage page,
            String oldTitle,
            String newTitle,
            BackgroundRunner.Work<Comparison> work,
            Runnable closed) {
        CompareUI.openCompareEditorOnPage(new ComparisonInput(oldTitle, newTitle, work, closed), page);
    }

    /** @param result takes the merge when it is saved; it may be our file */
    public static void merge(IWorkbenchPage page, Path base, Path ours, Path theirs, Path result) {
        CompareUI.openCompareEditorOnPage(new MergeInput(base, ours, theirs, result), page);
    }

    /**
     * Merges temporary copies, whose imports lie beside the result.
     *
     * @param saved runs on the UI thread after each save that has written the result
     */
    public static void merge(IWorkbenchPage page, Path base, Path ours, Path theirs, Path result, Runnable saved) {
        CompareUI.openCompareEditorOnPage(MergeInput.ofCopies(List.of(base, ours, theirs), result, saved), page);
    }
}
