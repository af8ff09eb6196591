package org.triptych.app.internal;

import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;

/** Sets up the workbench: the parts of the IDE that files and projects need, and the window. */
final class TriptychWorkbenchAdvisor extends WorkbenchAdvisor {

    private static final Point FIRST_SIZE = new Point(1280, 800);

    /** The IDE's views and dialogs ask for these by name, but only the IDE's own application declares them. */
    private static final Map<String, String> IDE_IMAGES = Map.of(
            "IMG_OBJS_ERROR_PATH",
            "obj16/error_tsk",
            "IMG_OBJS_WARNING_PATH",
            "obj16/warn_tsk",
            "IMG_OBJS_INFO_PATH",
            "obj16/info_tsk",
            "IMG_ETOOL_PROBLEM_CATEGORY",
            "etool16/problem_category",
            "IMG_ETOOL_PROBLEMS_VIEW",
            "eview16/problems_view",
            "IMG_ETOOL_PROBLEMS_VIEW_ERROR",
            "eview16/problems_view_error",
            "IMG_ETOOL_PROBLEMS_VIEW_WARNING",
            "eview16/problems_view_warning",
            "IMG_ETOOL_PROBLEMS_VIEW_INFO",
            "eview16/problems_view_info",
            "IMG_DLGBAN_SAVEAS_DLG",
            "wizban/saveas_wiz",
            IDE.SharedImages.IMG_OPEN_MARKER,
            "elcl16/gotoobj_tsk");

    private final StartupRequest request;
    private IEditorPart asked;

    TriptychWorkbenchAdvisor(StartupRequest request) {
        this.request = request;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        IDE_IMAGES.forEach(
                (name, file) -> configurer.declareImage(name, Icons.descriptor(IDE.class, "full/" + file), true));
        configurer.declareImage(
                IDE.SharedImages.IMG_OBJ_PROJECT, Icons.descriptor(TriptychWorkbenchAdvisor.class, "project"), true);
        configurer.declareImage(
                IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED,
                Icons.descriptor(TriptychWorkbenchAdvisor.class, "project-closed"),
                true);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return "org.triptych.ui.perspective";
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
        return new WorkbenchWindowAdvisor(window) {
            @Override
            public void preWindowOpen() {
                window.setTitle("Triptych");
                window.setInitialSize(FIRST_SIZE);
                window.setShowProgressIndicator(true);
                window.setShowCoolBar(false);
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new MenuBarAdvisor(bars);
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        window.getShell().getDisplay().asyncExec(() -> {
            try {
                request.carryOut(window.getActivePage());
                asked = request.fillsWindow() ? window.getActivePage().getActiveEditor() : null;
            } catch (CoreException e) {
                ErrorDialog.openError(window.getShell(), "Triptych", null, e.getStatus());
            }
        });
    }

    /** The next start should not inherit a layout that the user never asked for, nor a comparison of git's temporary files. */
    @Override
    public boolean preShutdown() {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            IWorkbenchPage page = window.getActivePage();
            if (request.fillsWindow() && page != null) {
                Parts.zoomOut(page);
            }
            if (asked != null && page != null && !asked.isDirty()) {
                page.closeEditor(asked, false);
            }
        }
        return true;
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.of(TriptychWorkbenchAdvisor.class).log(e.getStatus());
        }
    }
}
