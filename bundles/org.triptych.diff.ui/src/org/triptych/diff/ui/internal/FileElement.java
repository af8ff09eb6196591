package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.swt.graphics.Image;

/**
 * A file on disk as one side of a comparison.
 *
 * @param place where it belongs, so that its imports are found; differs from the path for a temporary copy
 */
record FileElement(Path path, Path place) implements ITypedElement, IStreamContentAccessor {

    FileElement(Path path) {
        this(path, path);
    }

    @Override
    public String getName() {
        return path.getFileName().toString();
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public String getType() {
        return TEXT_TYPE;
    }

    @Override
    public InputStream getContents() throws CoreException {
        try {
            return Files.newInputStream(path);
        } catch (IOException e) {
            throw new CoreException(Status.error(path + " cannot be read", e));
        }
    }
}
