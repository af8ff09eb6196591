package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.triptych.compare.SourceComparison;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.FileBytes;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.query.SourceAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "What git diff runs.", hidden = true)
final class GitDiffDriver implements Callable<Integer> {
    private static final int OLD_FILE = 1;
    private static final int NEW_FILE = 4;
    private static final int NEW_PATH = 7;

    private final TriptychCommand root;

    @Parameters(arity = "1..9", paramLabel = "ARGUMENT", description = "As git gives them to an external diff.")
    private List<String> arguments;

    GitDiffDriver(TriptychCommand root) {
        this.root = root;
    }

    /** Any other status than 0 would stop git before the next file. */
    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        new GitSettings(new Git(Path.of("."))).repair(terminal.err());
        String path = arguments.get(0);
        if (arguments.size() <= NEW_FILE) {
            terminal.out().write("* Unmerged path " + path + "\n");
            return ExitStatus.DONE;
        }
        String newPath = arguments.size() > NEW_PATH ? arguments.get(NEW_PATH) : path;
        terminal.out().write("diff --triptych a/" + path + " b/" + newPath + "\n");
        Comparison comparison;
        try {
            comparison = new SourceComparison(BuiltInKinds.registry())
                    .compare(read(OLD_FILE, "a/", path), read(NEW_FILE, "b/", newPath), Progress.NONE);
        } catch (TriptychException | RefusedException e) {
            terminal.out().write(e.getMessage() + "\nThe text differs so:\n");
            terminal.deliverDocument(null, textualDiff());
            terminal.out().write("\n");
            return ExitStatus.DONE;
        }
        show(comparison, terminal);
        terminal.out().write("\n");
        return ExitStatus.DONE;
    }

    private void show(Comparison comparison, Terminal terminal) throws IOException {
        terminal.warn(comparison.warnings(), root.verbose);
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
    }

    private byte[] textualDiff() throws IOException {
        return new Git(Path.of("."))
                .run("diff", "--no-index", "--no-ext-diff", "--", arguments.get(OLD_FILE), arguments.get(NEW_FILE))
                .out();
    }

    /** For a side that lacks the file, the object name is a dot. The file is then /dev/null, or nul on Windows. */
    private SourceAddress read(int index, String side, String path) throws IOException {
        boolean absent =
                arguments.size() > index + 1 && arguments.get(index + 1).equals(".")
                        || arguments.get(index).equals("/dev/null");
        byte[] content = absent ? new byte[0] : FileBytes.read(Path.of(arguments.get(index)), side + path);
        return SourceAddress.of(Git.text(content, side, path));
    }
}
