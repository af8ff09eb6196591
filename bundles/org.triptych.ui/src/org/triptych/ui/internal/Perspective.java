package org.triptych.ui.internal;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Files and sources on the left, editors in the middle, outline and properties on the right, problems below. */
public final class Perspective implements IPerspectiveFactory {

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        layout.createFolder("left", IPageLayout.LEFT, 0.19f, editors).addView(IPageLayout.ID_PROJECT_EXPLORER);
        layout.createFolder("lowerLeft", IPageLayout.BOTTOM, 0.55f, "left").addView(SourcesView.ID);
        layout.createPlaceholderFolder("history", IPageLayout.BOTTOM, 0.53f, editors)
                .addPlaceholder("org.triptych.history.ui.history");
        layout.createFolder("right", IPageLayout.RIGHT, 0.78f, editors).addView(IPageLayout.ID_OUTLINE);
        layout.createFolder("lowerRight", IPageLayout.BOTTOM, 0.6f, "right").addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.68f, editors);
        below.addPlaceholder("org.triptych.query.ui.console");
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder("org.triptych.history.ui.conflicts");
        below.addPlaceholder("*");
        List.of(
                        IPageLayout.ID_PROJECT_EXPLORER,
                        SourcesView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROP_SHEET,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
        layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.file");
    }
}
