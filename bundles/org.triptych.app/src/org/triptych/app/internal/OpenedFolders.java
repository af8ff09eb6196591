package org.triptych.app.internal;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Parts;
import org.triptych.ui.UserFailures;

/**
 * Shows folders in the Project Explorer, and writes nothing into them. Each is a link in one project of the workspace, which
 * holds the {@code .project} file and the settings. Deleting a link leaves its folder as it is.
 */
final class OpenedFolders {

    private static final String PROJECT = "Folders";

    /** In the notation of the Resource Filters page: the name matches {@code .git}, by case and as plain text. */
    private static final FileInfoMatcherDescription GIT_FOLDER =
            new FileInfoMatcherDescription("org.eclipse.ui.ide.multiFilter", "1.0-name-matches-true-false-.git");

    private OpenedFolders() {}

    static void open(IWorkbenchPage page, Path folder) {
        Shell shell = page.getWorkbenchWindow().getShell();
        new BackgroundRunner(shell, "Opening " + folder, true)
                .startReporting(
                        0,
                        progress -> link(folder.toRealPath()),
                        link -> Parts.open(active -> reveal(active, link)),
                        failure -> UserFailures.show(shell, "Open Folder", failure));
    }

    /** A folder that is open already keeps its link. */
    private static synchronized IContainer link(Path folder) throws CoreException {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        IProject project = root.getProject(PROJECT);
        if (project.exists()) {
            project.open(null);
        }
        for (IContainer known : root.findContainersForLocationURI(folder.toUri())) {
            if (known.isAccessible()) {
                known.refreshLocal(IResource.DEPTH_ONE, null);
                return known;
            }
        }
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        String name = Objects.toString(folder.getFileName(), "root");
        IFolder link = project.getFolder(name);
        for (int number = 2; project.findMember(link.getName()) != null; number++) {
            link = project.getFolder(name + " (" + number + ")");
        }
        int leftOut = IResourceFilterDescription.EXCLUDE_ALL
                | IResourceFilterDescription.FOLDERS
                | IResourceFilterDescription.FILES
                | IResourceFilterDescription.INHERITABLE;
        link.createFilter(leftOut, GIT_FOLDER, IResource.BACKGROUND_REFRESH, null);
        link.createLink(folder.toUri(), IResource.BACKGROUND_REFRESH, null);
        link.refreshLocal(IResource.DEPTH_ONE, null);
        return link;
    }

    private static void reveal(IWorkbenchPage page, IContainer folder) throws PartInitException {
        Parts.zoomOut(page);
        IViewPart explorer = page.showView(IPageLayout.ID_PROJECT_EXPLORER);
        if (explorer.getSite().getSelectionProvider() instanceof TreeViewer tree) {
            tree.refresh();
            tree.expandToLevel(folder, 1);
            tree.setSelection(new StructuredSelection(folder), true);
        }
    }
}
