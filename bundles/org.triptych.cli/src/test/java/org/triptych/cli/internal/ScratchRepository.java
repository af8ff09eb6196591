package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Stream;

/** A repository that the real git makes. Each commit is one day later than the one before. */
final class ScratchRepository {

    final Path top;
    private int day;

    ScratchRepository(Path top) throws IOException {
        this.top = Files.createDirectories(top);
        git("init", "--quiet", "--initial-branch=main");
        git("config", "user.name", "Editor");
        git("config", "user.email", "editor@example.org");
    }

    /** Gives what git prints. Only a merge may fail. */
    String git(String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
        String date = LocalDate.of(2026, 1, 1).plusDays(day) + "T12:00:00+09:00";
        builder.environment()
                .putAll(Map.of("GIT_AUTHOR_DATE", date, "GIT_COMMITTER_DATE", date, "GIT_CONFIG_GLOBAL", "/dev/null"));
        Process process =
                builder.directory(top.toFile()).redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.onExit().join().exitValue() == 0 || arguments[0].equals("merge"))
                .as(printed)
                .isTrue();
        return printed;
    }

    /**
     * @param pathsAndTexts a text of null deletes the file
     * @return the commit's id
     */
    String commit(String message, String... pathsAndTexts) throws IOException {
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            Path file = top.resolve(pathsAndTexts[i]);
            if (pathsAndTexts[i + 1] == null) {
                Files.delete(file);
            } else {
                Files.createDirectories(file.getParent());
                Files.writeString(file, pathsAndTexts[i + 1]);
            }
        }
        day++;
        git("add", "--all");
        git("commit", "--quiet", "--allow-empty", "--message", message);
        return git("rev-parse", "HEAD");
    }
}
