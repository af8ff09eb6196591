package org.triptych.ui;

import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.window.ToolTip;
import org.eclipse.swt.SWT;

/**
 * Shows the tool tips of a viewer's label provider, and hides them at any key, even Ctrl alone.
 *
 * <p>JFace hides a tip only once another window is active. On GTK that takes the focus back from the other window, so Find
 * Actions would close as soon as Ctrl+3 had opened it.
 */
public final class RowToolTips extends ColumnViewerToolTipSupport {
    private RowToolTips(ColumnViewer viewer) {
        super(viewer, ToolTip.NO_RECREATE, false);
    }

    public static void install(ColumnViewer viewer) {
        RowToolTips tips = new RowToolTips(viewer);
        viewer.getControl().addListener(SWT.KeyDown, event -> tips.hide());
    }
}
