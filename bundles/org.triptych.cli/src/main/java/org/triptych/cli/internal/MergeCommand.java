package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Callable;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.OutputGuard;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.owl.Project;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Merge two versions that come from one base, statement by statement.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "The result keeps the syntax and the text of OURS. Conflicts are listed on standard error, and stand in the result between git's conflict markers.",
            "",
            "Exit status: 0 merged, 1 conflicts, 2 trouble."
        })
final class MergeCommand implements Callable<Integer>, GuardedExecution.EditsInPlace {
    private final TriptychCommand root;

    @Parameters(index = "0", paramLabel = "BASE", description = "The version that both sides started from.")
    private Path baseFile;

    @Parameters(index = "1", paramLabel = "OURS", description = "Our version. The result keeps its layout.")
    private Path ourFile;

    @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
    private Path theirFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file, which may be OURS or THEIRS.")
    private Path output;

    @Option(names = "--take", paramLabel = "SIDE", description = "Settle every conflict so: ours, theirs or both.")
    private Resolution take;

    @Option(
            names = "--merge-words",
            description = "Where both sides edited different words of one text, make both edits.")
    private boolean mergeWords;

    @Option(names = "--edit", description = "Settle the conflicts in the compare editor, and save there. Needs -o.")
    private boolean edit;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "Resolve relative IRIs in all three files against this.")
    private String base = RdfDocument.DEFAULT_BASE;

    MergeCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public List<Path> editable() {
        return List.of(ourFile, theirFile);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (edit) {
            return edit();
        }
        TerminalMerge.Options options = new TerminalMerge.Options(take, mergeWords, false, Merge.MARKER_SIZE);
        TerminalMerge merge = new TerminalMerge(root, options, read(baseFile), read(ourFile), read(theirFile));
        root.terminal.deliverDocument(output, merge.bytes());
        return merge.report();
    }

    private RdfDocument read(Path file) throws InputException {
        return Project.onDisk(Progress.NONE).withImports(new RdfDocument(TextFile.read(file), base));
    }

    private int edit() throws IOException, InterruptedException {
        if (output == null || take != null || mergeWords || !base.equals(RdfDocument.DEFAULT_BASE)) {
            throw new RefusedException("--edit needs -o FILE, and takes none of --take, --merge-words and --base");
        }
        FileTime before = Files.exists(output) ? Files.getLastModifiedTime(output) : null;
        int status = new WorkbenchProcess(root.terminal).open("--merge", List.of(baseFile, ourFile, theirFile), output);
        if (status != ExitStatus.DONE) {
            return status;
        }
        if (Files.notExists(output) || Files.getLastModifiedTime(output).equals(before)) {
            root.terminal.err().println("triptych: the merge was not saved");
            return ExitStatus.DIFFERENT;
        }
        TextFile saved = OutputGuard.readOutput(output);
        try {
            saved.refuseConflictMarkers();
            return ExitStatus.DONE;
        } catch (InputException e) {
            root.terminal.err().println("triptych: " + output + " was saved with open conflicts");
            return ExitStatus.DIFFERENT;
        }
    }
}
