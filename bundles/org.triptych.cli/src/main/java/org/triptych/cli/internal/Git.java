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
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Task;
import org.triptych.owl.Project;
import org.triptych.rdf.RdfDocument;

/** Runs git in a folder, with arguments that no shell sees. */
record Git(Path folder) {
    record Output(int status, byte[] out, String err) {
        String text() {
            return new String(out, UTF_8).strip();
        }
    }

    Output run(String... arguments) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .start();
        } catch (IOException e) {
            if (Files.isDirectory(folder)) {
                throw new TriptychException(FailureReason.ENVIRONMENT, "git cannot be started: is it installed?", e);
            }
            throw new TriptychException(FailureReason.NOT_FOUND, folder + ": no such folder", e);
        }
        process.getOutputStream().close();
        List<byte[]> streams = Task.both(
                () -> FileBytes.read(process.getInputStream(), "git's answer"),
                () -> FileBytes.read(process.getErrorStream(), "git's answer"));
        return new Output(process.onExit().join().exitValue(), streams.get(0), new String(streams.get(1), UTF_8));
    }

    /** Runs a command that must succeed. */
    Output require(String... arguments) throws IOException {
        Output output = run(arguments);
        if (output.status != 0) {
            throw new InputException(
                    FailureReason.ENVIRONMENT,
                    folder.toString(),
                    "git says: "
                            + output.err
                                    .lines()
                                    .findFirst()
                                    .orElse("exit status " + output.status)
                                    .replaceFirst("^(fatal|error): ", ""));
        }
        return output;
    }

    /** Runs a command that answers with lines; none if it fails. */
    List<String> lines(String... arguments) throws IOException {
        Output output = run(arguments);
        return output.status == 0 ? output.text().lines().toList() : List.of();
    }

    /** A setting's value; empty if it has none. */
    String setting(String key) throws IOException {
        return run("config", "--get", key).text();
    }

    /** A file in git's own folder, which need not exist. */
    Path fileInGitFolder(String name) throws IOException {
        return folder.resolve(require("rev-parse", "--git-path", name).text()).normalize();
    }

    /**
     * A version that git hands to a driver, placed where the file lies in the work tree. So what it refers to, such as a
     * JSON-LD context, is found beside it.
     */
    static TextFile text(byte[] content, String side, String path) throws InputException {
        return TextFile.read(
                new ByteArrayInputStream(content), side + path, Path.of(path).toAbsolutePath());
    }

    static RdfDocument document(byte[] content, String side, String path) throws InputException {
        return Project.onDisk(Progress.NONE)
                .withImports(new RdfDocument(text(content, side, path), RdfDocument.DEFAULT_BASE));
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
        Output found = git.run("rev-parse", "--quiet", "--verify", "--end-of-options", revision);
        if (found.status != 0) {
            throw new RefusedException(FailureReason.NOT_FOUND, "git knows no revision '" + revision + "'");
        }
        String object =
                found.text() + ":./" + folder.relativize(absolute).toString().replace(File.separatorChar, '/');
        Output type = git.run("cat-file", "-t", object);
        if (type.status != 0) {
            return Optional.empty();
        }
        if (!type.text().equals("blob")) {
            throw new InputException(FailureReason.INVALID_REQUEST, file.toString(), "this is a folder, not a file");
        }
        return Optional.of(TextFile.read(
                new ByteArrayInputStream(git.require("cat-file", "--filters", object).out),
                revision + ":" + file,
                absolute));
    }
}
