package org.triptych.owl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Failures;

/** One version of a project's files: those on disk, or those of a commit. All paths are absolute and normalised. */
public interface ProjectFiles {

    ProjectFiles ON_DISK = new DiskFiles();

    /** A file or a folder. */
    record Entry(Path path, boolean isFolder) {}

    boolean isFile(Path path) throws InputException;

    /** What lies directly in a folder; nothing if there is no such folder. Links to folders are left out. */
    List<Entry> entriesOf(Path folder) throws InputException;

    InputStream open(Path file) throws IOException;

    /** The id that git gives these bytes. */
    String contentId(Path file) throws InputException;

    /** What messages call a file. */
    String nameOf(Path file);

    /** The top folder of the git repository that holds a path. */
    Optional<Path> repositoryOf(Path path);

    default TextFile read(Path file) throws InputException {
        try (InputStream stream = open(file)) {
            return TextFile.read(stream, nameOf(file), file);
        } catch (IOException e) {
            throw Failures.unreadable(nameOf(file), e);
        }
    }

    /** A key that is equal for files of equal content. It may be quicker to get than the {@link #contentId}. */
    default Object contentKey(Path file) throws InputException {
        return contentId(file);
    }
}
