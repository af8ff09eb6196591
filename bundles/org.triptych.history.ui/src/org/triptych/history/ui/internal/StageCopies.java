package org.triptych.history.ui.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.triptych.core.tools.Texts;
import org.triptych.history.ConflictedFile;

/** The three versions that git's index holds of a file in conflict, as files in the system's temporary folder. */
final class StageCopies implements Closeable {

    private final Path folder;
    private final ConflictedFile file;

    /** A version that is missing, such as the base of a file that both sides added, is an empty file. */
    StageCopies(ConflictedFile file) throws IOException {
        this.file = file;
        folder = Files.createTempDirectory("triptych-merge");
        // The workbench may end before the job that deletes them has run.
        folder.toFile().deleteOnExit();
        for (ConflictedFile.Stage stage : ConflictedFile.Stage.values()) {
            of(stage).toFile().deleteOnExit();
            Files.write(of(stage), file.bytes(stage));
        }
    }

    ConflictedFile file() {
        return file;
    }

    /** Such as {@code zoo.ours.ttl}, since the editor calls each side by its file's name. */
    Path of(ConflictedFile.Stage stage) {
        String name = file.file().getFileName().toString();
        return folder.resolve(
                Texts.stem(name) + "." + stage.name().toLowerCase(Locale.ROOT) + "." + Texts.ending(name));
    }

    @Override
    public void close() throws IOException {
        for (ConflictedFile.Stage stage : ConflictedFile.Stage.values()) {
            Files.deleteIfExists(of(stage));
        }
        Files.deleteIfExists(folder);
    }
}
