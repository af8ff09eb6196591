package org.triptych.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SafeFileTest {

    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write("half");
                    out.flush();
                    throw new IOException("disk full");
                }))
                .hasMessage(file + ": cannot write: disk full");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("report");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no POSIX permissions")
    void keepsLinksAndPermissions() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        SafeFile.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Symbolic links need a privilege there")
    void aLinkToNowhereMakesItsTarget() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));
        SafeFile.write(link, out -> out.write("new"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("target")).hasContent("new");

        Path circle = Files.createSymbolicLink(folder.resolve("circle"), Path.of("circle"));
        assertThatThrownBy(() -> SafeFile.write(circle, new byte[1])).hasMessageContaining("in a circle");
    }

    @Test
    void aReadOnlyFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        assertThat(file.toFile().setReadOnly()).isTrue();
        assertThatThrownBy(() -> SafeFile.write(file, new byte[1]))
                .hasMessageContaining("permission denied")
                .isInstanceOfSatisfying(
                        TriptychException.class,
                        e -> assertThat(e.failureReason()).isEqualTo(FailureReason.DENIED));
        assertThat(file).hasContent("old");
    }

    @Test
    @EnabledIfSystemProperty(named = "user.name", matches = "root", disabledReason = "only root can give a file away")
    void keepsTheOwner() throws IOException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        Files.setAttribute(file, "unix:uid", 1234);
        Files.setAttribute(file, "unix:gid", 4321);
        SafeFile.write(file, out -> out.write("new"));
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(Map.of("uid", 1234, "gid", 4321));
    }

    /** Starts to write the file that it is given, says so, and never ends. */
    static final class EndlessWriter {
        private EndlessWriter() {}

        public static void main(String[] arguments) throws IOException {
            SafeFile.write(Path.of(arguments[0]), out -> {
                System.out.println("writing");
                new Semaphore(0).acquireUninterruptibly();
            });
        }
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A signal ends a process there without its shutdown hooks")
    void anInterruptedProcessLeavesNoLitter() throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("report"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process writer = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessWriter.class.getName(),
                        file.toString())
                .start();
        try {
            assertThat(writer.inputReader().readLine()).isEqualTo("writing");
            assertThat(folder.toFile().list()).hasSize(2);
            writer.destroy();
            writer.waitFor();
        } finally {
            writer.destroyForcibly();
        }
        assertThat(folder.toFile().list()).containsExactly("report");
        assertThat(file).hasContent("old");
    }
}
