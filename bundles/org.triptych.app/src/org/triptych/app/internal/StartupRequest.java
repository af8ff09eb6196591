package org.triptych.app.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.triptych.diff.ui.CompareEditors;

/** What the command line asked the workbench to show. */
record StartupRequest(String action, List<Path> files) {

    private static final Set<String> ACTIONS = Set.of("--open", "--compare", "--merge", "--demo");

    static StartupRequest parse(String[] arguments) {
        List<String> ours = Stream.of(arguments)
                .dropWhile(argument -> !ACTIONS.contains(argument))
                .toList();
        return ours.isEmpty()
                ? new StartupRequest("--open", List.of())
                : new StartupRequest(
                        ours.get(0), ours.stream().skip(1).map(Path::of).toList());
    }

    /** A comparison needs the width. */
    boolean fillsWindow() {
        return action.equals("--compare") || action.equals("--merge");
    }

    void carryOut(IWorkbenchPage page) throws CoreException {
        switch (action) {
            case "--demo" -> {
                new SampleProject(page).compare();
                WelcomePage.open(page);
            }
            case "--compare" -> CompareEditors.open(page, files.get(0), files.get(1));
            case "--merge" -> CompareEditors.merge(page, files.get(0), files.get(1), files.get(2), files.get(3));
            default -> {
                for (Path file : files) {
                    if (Files.isDirectory(file)) {
                        OpenedFolders.open(page, file);
                    } else {
                        IDE.openInternalEditorOnFileStore(page, EFS.getStore(file.toUri()));
                    }
                }
                if (page.getEditorReferences().length == 0) {
                    WelcomePage.open(page);
                }
            }
        }
        if (fillsWindow() && page.getActiveEditor() != null) {
            page.setPartState(page.getReference(page.getActiveEditor()), IWorkbenchPage.STATE_MAXIMIZED);
        }
    }
}
