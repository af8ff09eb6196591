package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Let git compare and merge RDF and OWL files with Triptych.")
final class GitCommand {
    private GitCommand() {}

    static CommandLine withSubcommands(TriptychCommand root) {
        return new CommandLine(new GitCommand())
                .addSubcommand("install", new GitInstallCommand(root.terminal))
                .addSubcommand("diff-driver", new DiffDriver(root))
                .addSubcommand("merge-driver", new MergeDriver(root));
    }

    private static RdfDocument read(String file, String name) throws InputException {
        TextFile text = file.equals("/dev/null") ? TextFile.of("", name, null) : TextFile.read(Path.of(file), name);
        return new RdfDocument(text, RdfDocument.DEFAULT_BASE);
    }

    @Command(description = "What git diff runs.", hidden = true)
    private static final class DiffDriver implements Callable<Integer> {
        private static final int OLD_FILE = 1;
        private static final int NEW_FILE = 4;
        private static final int NEW_PATH = 7;

        private final TriptychCommand root;

        @Parameters(arity = "1..9", paramLabel = "ARGUMENT", description = "As git gives them to an external diff.")
        private List<String> arguments;

        DiffDriver(TriptychCommand root) {
            this.root = root;
        }

        /** Any other status than 0 would stop git before the next file. */
        @Override
        public Integer call() throws IOException {
            Terminal terminal = root.terminal;
            String path = arguments.get(0);
            if (arguments.size() <= NEW_FILE) {
                terminal.out().write("* Unmerged path " + path + "\n");
                return Exit.DONE;
            }
            String newPath = arguments.size() > NEW_PATH ? arguments.get(NEW_PATH) : path;
            terminal.out().write("diff --triptych a/" + path + " b/" + newPath + "\n");
            try {
                Comparison comparison = new TripleDiff()
                        .compare(
                                read(arguments.get(OLD_FILE), "a/" + path),
                                read(arguments.get(NEW_FILE), "b/" + newPath),
                                Progress.NONE);
                if (comparison.delta().isEmpty()) {
                    terminal.out()
                            .write(
                                    "Both versions state the same. 'git diff --no-ext-diff' shows changes to layout and comments.\n");
                } else {
                    boolean paged = terminal.environment().containsKey("GIT_PAGER_IN_USE") && terminal.allowsColour();
                    new Report(Report.Format.TEXT)
                            .colour(paged || terminal.wantsColour())
                            .write(comparison, terminal.out());
                }
            } catch (InputException e) {
                terminal.out().write(e.getMessage() + "\nThe text differs so:\n");
                terminal.deliverDocument(
                        null,
                        new Git(Path.of("."))
                                .run(
                                        "diff",
                                        "--no-index",
                                        "--no-ext-diff",
                                        "--",
                                        arguments.get(OLD_FILE),
                                        arguments.get(NEW_FILE))
                                .out());
            }
            terminal.out().write("\n");
            return Exit.DONE;
        }
    }

    @Command(description = "What git merge runs.", hidden = true)
    private static final class MergeDriver implements Callable<Integer> {
        private final TriptychCommand root;

        @Parameters(index = "0", paramLabel = "BASE")
        private String base;

        @Parameters(index = "1", paramLabel = "OURS", description = "Takes the result.")
        private String ours;

        @Parameters(index = "2", paramLabel = "THEIRS")
        private String theirs;

        @Parameters(index = "3", paramLabel = "PATH", description = "The file's path in the repository.")
        private String path;

        MergeDriver(TriptychCommand root) {
            this.root = root;
        }

        @Override
        public Integer call() throws IOException {
            Merging merging;
            try {
                merging = new Merging(
                        root,
                        read(base, "base:" + path),
                        read(ours, "ours:" + path),
                        read(theirs, "theirs:" + path),
                        null);
            } catch (InputException | IllegalArgumentException e) {
                // To fail here would leave our version in place, with no trace of theirs.
                root.terminal
                        .err()
                        .println("triptych: " + e.getMessage() + "\ntriptych: merging " + path + " as text instead");
                Git.Answer merged = new Git(Path.of("."))
                        .run("merge-file", "-L", "ours", "-L", "base", "-L", "theirs", "--", ours, base, theirs);
                root.terminal.err().print(merged.err());
                return merged.status() == 0 ? Exit.DONE : Exit.DIFFERENT;
            }
            SafeFile.write(Path.of(ours), Gzip.ifNamedSo(path, merging.bytes()));
            int status = merging.report();
            if (status != Exit.DONE) {
                root.terminal
                        .err()
                        .println("Edit " + path + ", or choose in the compare editor: git mergetool -t triptych");
            }
            return status;
        }
    }
}
