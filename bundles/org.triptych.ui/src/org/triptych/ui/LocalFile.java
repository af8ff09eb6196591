package org.triptych.ui;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.triptych.core.tools.Texts;

/** A file on this computer that an editor works on, in the workspace or not. */
public record LocalFile(Path path) {
    /** Null unless the input is a file on this computer. */
    public static LocalFile of(IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && "file".equals(located.getURI().getScheme())
                ? new LocalFile(Path.of(located.getURI()))
                : null;
    }

    public String name() {
        return path.getFileName().toString();
    }

    /** Its path with another ending. */
    public String sibling(String ending) {
        return path.resolveSibling(Texts.stem(name()) + ending).toString();
    }

    public Optional<IFile> inWorkspace() {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .findFirst();
    }

    public IEditorInput input() {
        return inWorkspace()
                .filter(IFile::exists)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(path.toUri())));
    }

    /** Its time and size, which tell one version of the file from another. */
    public String stamp() {
        return path.toFile().lastModified() + " " + path.toFile().length();
    }

    /** Tells the workspace that the file has been written. */
    public void refresh() {
        for (IFile known : inWorkspace().stream().toList()) {
            try {
                known.refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                ILog.of(LocalFile.class).log(e.getStatus());
            }
        }
    }
}
