package org.triptych.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.FileBytes;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "What git merge runs.", hidden = true)
final class GitMergeDriver implements Callable<Integer> {
    private final TriptychCommand root;
    private final Git git = new Git(Path.of("."));

    @Parameters(index = "0", paramLabel = "BASE")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", description = "Takes the result.")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS")
    private Path theirs;

    @Parameters(index = "3", paramLabel = "PATH", description = "The file's path in the repository.")
    private String path;

    /** Null where the command comes from the settings of an earlier version. */
    @Option(names = "--marker-size", paramLabel = "N", description = "The length of conflict markers.")
    private Integer markerSize;

    @Option(names = "--bases", description = "Merge two merge bases. What conflicts stays as their ancestor has it.")
    private boolean bases;

    GitMergeDriver(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        boolean isBaseRight = markerSize != null || makeUpForFormerSettings();
        int status = merge();
        if (isBaseRight) {
            return status;
        }
        err().println("triptych: " + path
                + " has two merge bases, and statements that a side removed may be back in it."
                + " Run 'git merge --abort' and merge again, once the setting is mended.");
        return ExitStatus.DIFFERENT;
    }

    private PrintWriter err() {
        return root.terminal.err();
    }

    /**
     * Repairs a merge that git began under the settings of an earlier version. False if git's base may be wrong and
     * could not be replaced.
     */
    private boolean makeUpForFormerSettings() throws IOException {
        String attribute =
                git.run("check-attr", "conflict-marker-size", "--", path).text();
        String size = attribute.substring(attribute.lastIndexOf(' ') + 1);
        markerSize = size.matches("[1-9]\\d{0,5}") ? Integer.parseInt(size) : Merge.MARKER_SIZE;
        Optional<byte[]> right = new GitMergeBase(root, git, path).inPlaceOf(FileBytes.read(base, "base:" + path));
        new GitSettings(git).repair(err());
        if (right.isPresent()) {
            SafeFile.write(base, right.get());
        }
        return right.isPresent();
    }

    private int merge() throws IOException {
        Optional<List<String>> commandLine = GitStrategyOptions.commandLine();
        Resolution take = bases ? null : new GitStrategyOptions(git).side(commandLine.orElse(List.of()));
        TerminalMerge merging;
        try {
            merging = new TerminalMerge(
                    root,
                    new TerminalMerge.Options(take, false, bases, markerSize),
                    read(base, "base:"),
                    read(ours, "ours:"),
                    read(theirs, "theirs:"));
        } catch (InputException | RefusedException e) {
            // To fail here would leave our version in place, with no trace of theirs.
            err().println("triptych: " + e.getMessage() + "\ntriptych: merging " + path + " as text instead");
            return mergeAsText(take);
        }
        SafeFile.write(ours, Gzip.ifNamedSo(path, merging.bytes()));
        // A conflict between the merge bases is reported by the merge of the branches, if those still disagree.
        int status = bases ? ExitStatus.DONE : merging.report();
        if (status != ExitStatus.DONE) {
            err().println("Edit " + path + ", or choose in the compare editor: git mergetool -t triptych");
        }
        if (status != ExitStatus.DONE && commandLine.isEmpty()) {
            err().println(
                            "This system does not show git's options to Triptych, so -X ours and -X theirs have no effect.");
        }
        return status;
    }

    private RdfDocument read(Path file, String side) throws InputException {
        return Git.document(FileBytes.read(file, side + path), side, path);
    }

    private int mergeAsText(Resolution take) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("merge-file", "--marker-size=" + markerSize));
        if (take != null) {
            arguments.add("--" + take.name().toLowerCase(Locale.ROOT));
        }
        arguments.addAll(List.of(
                "-L", "ours", "-L", "base", "-L", "theirs", "--", ours.toString(), base.toString(), theirs.toString()));
        Git.Output merged = git.run(arguments.toArray(String[]::new));
        err().print(merged.err());
        return merged.status() == 0 ? ExitStatus.DONE : ExitStatus.DIFFERENT;
    }
}
