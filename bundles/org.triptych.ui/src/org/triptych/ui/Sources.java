package org.triptych.ui;

import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.triptych.ui.internal.SourcesView;

/** Tells the Sources view of a change. */
public final class Sources {
    private Sources() {}

    /** Call it on the UI thread. */
    public static void changed() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            if (window.getActivePage() != null
                    && window.getActivePage().findView(SourcesView.ID) instanceof SourcesView view) {
                view.refresh();
            }
        }
    }
}
