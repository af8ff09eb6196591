package org.triptych.diff.ui;

import java.nio.file.Path;
import org.eclipse.compare.CompareUI;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.diff.ui.internal.FilesInput;

/** Opens comparisons of files, in the workspace or outside it. */
public final class CompareEditors {

    private CompareEditors() {}

    public static void open(IWorkbenchPage page, Path oldFile, Path newFile) {
        CompareUI.openCompareEditorOnPage(new FilesInput(oldFile, newFile), page);
    }
}
