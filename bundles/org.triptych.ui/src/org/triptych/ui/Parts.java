package org.triptych.ui;

import java.util.Objects;
import java.util.stream.Stream;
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

    /** Each editor that has a diagram of its own handles this command by turning to it. */
    public static final String SHOW_IN_GRAPH = "org.triptych.graph.ui.showInGraph";

    private Parts() {}

    /** Brings back what a maximised part hides. The platform's own {@code zoomOut} does nothing. */
    public static void zoomOut(IWorkbenchPage page) {
        Stream.concat(Stream.of(page.getEditorReferences()), Stream.of(page.getViewReferences()))
                .filter(part -> page.getPartState(part) == IWorkbenchPage.STATE_MAXIMIZED)
                .findFirst()
                .ifPresent(part -> page.setPartState(part, IWorkbenchPage.STATE_RESTORED));
    }

    public static void open(Opening opening) {
        IWorkbenchWindow window = Objects.requireNonNullElse(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow(),
                PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
        try {
            opening.in(window.getActivePage());
        } catch (PartInitException e) {
            UserFailures.show(window.getShell(), "Open", e);
        }
    }
}
