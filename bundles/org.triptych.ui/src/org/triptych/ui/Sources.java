package org.triptych.ui;

import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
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

    /** Works on a source in the background, and then refreshes the view, or says what failed. */
    public static <T> void change(Shell shell, String name, Background.Work<T> work, Consumer<T> done) {
        new Background(shell, name, true)
                .start(
                        0,
                        work,
                        result -> {
                            changed();
                            done.accept(result);
                        },
                        message -> MessageDialog.openError(shell, name, message));
    }
}
