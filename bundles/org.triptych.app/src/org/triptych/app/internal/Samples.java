package org.triptych.app.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.graph.ui.DiagramEditors;

/** The sample files, as a project of the user's own that can be edited freely. */
final class Samples {

    private static final String OLD = "instruments-1.0.ttl";
    private static final String NEW = "instruments-2.0.ttl";

    private static final String BRANCH = "instruments-1.0-branch.ttl";

    private Samples() {}

    static void compare(IWorkbenchPage page) throws CoreException {
        CompareEditors.open(
                page, file(OLD).getLocation().toPath(), file(NEW).getLocation().toPath());
    }

    static void merge(IWorkbenchPage page) throws CoreException {
        Path ours = file(NEW).getLocation().toPath();
        CompareEditors.merge(
                page,
                file(OLD).getLocation().toPath(),
                ours,
                file(BRANCH).getLocation().toPath(),
                ours.resolveSibling("instruments-merged.ttl"));
    }

    static void draw(IWorkbenchPage page) throws CoreException {
        DiagramEditors.open(page, file(NEW).getLocation().toPath(), null);
    }

    static void editTopics(IWorkbenchPage page) throws CoreException {
        IDE.openEditor(page, file("workshop.xtm"));
    }

    static void edit(IWorkbenchPage page) throws CoreException {
        file(OLD);
        IDE.openEditor(page, file(NEW));
    }

    /** Copies the sample into the project unless it is there. */
    private static IFile file(String name) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Samples");
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        IFile file = project.getFile(name);
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (!file.exists()) {
            try (InputStream content =
                    Files.newInputStream(Path.of(System.getProperty("triptych.samples", "samples"), name))) {
                file.create(content, false, null);
            } catch (IOException e) {
                throw new CoreException(Status.error("The sample " + name + " is missing from the installation.", e));
            }
        }
        return file;
    }
}
