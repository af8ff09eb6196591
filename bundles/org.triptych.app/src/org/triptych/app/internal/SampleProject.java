package org.triptych.app.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.sources.Sources;

/** The sample files, as a project of the user's own that can be edited freely. */
final class SampleProject {
    private static final String OLD = "instruments-1.0.ttl";
    private static final String NEW = "instruments-2.0.ttl";

    private final IWorkbenchPage page;
    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Samples");

    /** Copies into the project each sample that is not there. */
    SampleProject(IWorkbenchPage page) throws CoreException {
        this.page = page;
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        Path installed = Path.of(System.getProperty("triptych.samples", "samples"));
        try (Stream<Path> tree = Files.walk(installed)) {
            for (Path sample : tree.filter(Files::isRegularFile).toList()) {
                Path copy = path(installed.relativize(sample).toString());
                if (Files.notExists(copy)) {
                    Files.createDirectories(copy.getParent());
                    // A copy of the file itself would be read-only where the installation is.
                    Files.write(copy, Files.readAllBytes(sample));
                }
            }
        } catch (IOException e) {
            throw new CoreException(Status.error("The samples cannot be copied from " + installed + ".", e));
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    private Path path(String name) {
        return project.getLocation().toPath().resolve(name);
    }

    void compare() {
        CompareEditors.open(page, path(OLD), path(NEW));
    }

    void merge() {
        CompareEditors.merge(
                page, path(OLD), path(NEW), path("instruments-1.0-branch.ttl"), path("instruments-merged.ttl"));
    }

    void draw() throws CoreException {
        DiagramEditors.open(page, path(NEW), null);
    }

    void edit() throws CoreException {
        IDE.openEditor(page, project.getFile(NEW));
    }

    void editTopics() throws CoreException {
        IDE.openEditor(page, project.getFile("workshop.xtm"));
    }

    void query() throws CoreException, CommandException {
        QueryConsole.show(page).choose(Sources.ofFile(path(NEW)));
        IDE.openEditor(page, project.getFile("classes.rq"))
                .getSite()
                .getService(IHandlerService.class)
                .executeCommand("org.triptych.query.ui.run", null);
    }

    /** Makes and shows the sample of the kind of source that a plug-in adds. */
    void source(String bundle) {
        SampleProvider provider = Sources.providers().stream()
                .filter(each -> FrameworkUtil.getBundle(each.getClass())
                        .getSymbolicName()
                        .equals(bundle))
                .map(SampleProvider.class::cast)
                .findFirst()
                .orElseThrow();
        Path files = path("");
        SourceTasks.run(
                page.getWorkbenchWindow().getShell(),
                "Preparing the sample",
                progress -> provider.sample(files, progress),
                Parts::open);
    }
}
