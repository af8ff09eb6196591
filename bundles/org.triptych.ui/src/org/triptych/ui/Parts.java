package org.triptych.ui;

import java.util.Objects;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Opens views and editors, and says so if that fails. */
public final class Parts {
    /** What is opened. */
    @FunctionalInterface
    public interface Opening {
        void in(IWorkbenchPage page) throws PartInitException;
    }

    private Parts() {}

    public static void open(Opening opening) {
        IWorkbenchWindow window = Objects.requireNonNullElse(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        try {
            opening.in(window.getActivePage());
        } catch (PartInitException e) {
            MessageDialog.openError(window.getShell(), "Open", e.getMessage());
        }
    }
}
