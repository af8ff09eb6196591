package org.triptych.history.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * Triptych's perspective has the history below the Problems view, and the two together would leave the editor a few lines. So
 * the Problems view is minimised while the history is open.
 */
final class ProblemsStack {

    private static final String PERSPECTIVE = "org.triptych.ui.perspective";

    private final IWorkbenchPage page;
    private boolean isMinimised;

    ProblemsStack(IWorkbenchPage page) {
        this.page = page;
    }

    /** Leaves the stack alone if the user works in another of its views, such as the Query Console. */
    void minimise() {
        IViewReference problems = page.findViewReference(IPageLayout.ID_PROBLEM_VIEW);
        boolean isInFront = Stream.of(IPageLayout.ID_PROBLEM_VIEW, ConflictsView.ID)
                .map(page::findViewReference)
                .anyMatch(view -> view != null && page.isPartVisible(view.getPart(false)));
        if (problems != null && isInFront && page.getPerspective().getId().equals(PERSPECTIVE)) {
            page.setPartState(problems, IWorkbenchPage.STATE_MINIMIZED);
            isMinimised = true;
        }
    }

    /** False unless it had been minimised here. */
    boolean restore() {
        if (!isMinimised || PlatformUI.getWorkbench().isClosing()) {
            return false;
        }
        isMinimised = false;
        IViewReference problems = page.findViewReference(IPageLayout.ID_PROBLEM_VIEW);
        if (problems != null) {
            page.setPartState(problems, IWorkbenchPage.STATE_RESTORED);
        }
        return true;
    }
}
