package org.triptych.diff.ui;

import java.nio.file.Path;
import org.eclipse.compare.CompareUI;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.diff.ui.internal.FilesInput;
import org.triptych.diff.ui.internal.MergeInput;

/** Opens comparisons and merges of files, in the workspace or outside it. */
public final class CompareEditors {

    private CompareEditors() {}

    public static void open(IWorkbenchPage page, Path oldFile, Path newFile) {
        CompareUI.openCompareEditorOnPage(new FilesInput(oldFile, newFile), page);
    }

    /** @param result takes the merge when it is saved; it may be our file */
    public static void merge(IWorkbenchPage page, Path base, Path ours, Path theirs, Path result) {
        CompareUI.openCompareEditorOnPage(new MergeInput(base, ours, theirs, result), page);
    }
}
