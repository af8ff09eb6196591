package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Task;
import org.triptych.rdf.RdfDocument;

/** Runs git in a folder, with arguments that no shell sees. */
record Git(Path folder) {
    record Answer(int status, byte[] out, String err) {
        String text() {
            return new String(out, UTF_8).strip();
        }
    }

    Answer run(String... arguments) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .start();
        } catch (IOException e) {
            throw new IOException(
                    Files.isDirectory(folder) ? "git cannot be started: is it installed?" : folder + ": no such folder",
                    e);
        }
        process.getOutputStream().close();
        List<byte[]> said = Task.both(
                () -> FileBytes.read(process.getInputStream(), "git's answer"),
                () -> FileBytes.read(process.getErrorStream(), "git's answer"));
        return new Answer(process.onExit().join().exitValue(), said.get(0), new String(said.get(1), UTF_8));
    }

    Answer require(String... arguments) throws IOException {
        Answer answer = run(arguments);
        if (answer.status != 0) {
            throw new InputException(
                    folder.toString(),
                    "git says: "
                            + answer.err
                                    .lines()
                                    .findFirst()
                                    .orElse("exit status " + answer.status)
                                    .replaceFirst("^(fatal|error): ", ""));
        }
        return answer;
    }

    /** Runs a command that answers with lines; none if it fails. */
    List<String> lines(String... arguments) throws IOException {
        Answer answer = run(arguments);
        return answer.status == 0 ? answer.text().lines().toList() : List.of();
    }

    /** A setting's value; empty if it has none. */
    String setting(String key) throws IOException {
        return run("config", "--get", key).text();
    }

    /** A file in git's own folder, which need not exist. */
    Path ownFile(String name) throws IOException {
        return folder.resolve(require("rev-parse", "--git-path", name).text()).normalize();
    }

    /**
     * A version that git hands to a driver, placed where the file lies in the work tree. So what it refers to, such as a
     * JSON-LD context, is found beside it.
     */
    static RdfDocument document(byte[] content, String side, String path) throws InputException {
        return new RdfDocument(
                TextFile.read(
                        new ByteArrayInputStream(content),
                        side + path,
                        Path.of(path).toAbsolutePath()),
                RdfDocument.DEFAULT_BASE);
    }

    /** A file as it would be checked out of a revision; empty if the revision lacks it. */
    static Optional<TextFile> fileAt(String revision, Path file) throws IOException {
        Path absolute = file.toAbsolutePath().normalize();
        Path folder = Objects.requireNonNullElse(absolute.getParent(), absolute);
        while (!Files.isDirectory(folder)) {
            folder = folder.getParent();
        }
        Git git = new Git(folder);
        git.require("rev-parse", "--git-dir");
        Answer found = git.run("rev-parse", "--quiet", "--verify", "--end-of-options", revision);
        if (found.status != 0) {
            throw new RefusedException("git knows no revision '" + revision + "'");
        }
        String object =
                found.text() + ":./" + folder.relativize(absolute).toString().replace(File.separatorChar, '/');
        Answer type = git.run("cat-file", "-t", object);
        if (type.status != 0) {
            return Optional.empty();
        }
        if (!type.text().equals("blob")) {
            throw new InputException(file.toString(), "this is a folder, not a file");
        }
        return Optional.of(TextFile.read(
                new ByteArrayInputStream(git.require("cat-file", "--filters", object).out),
                revision + ":" + file,
                absolute));
    }
}
