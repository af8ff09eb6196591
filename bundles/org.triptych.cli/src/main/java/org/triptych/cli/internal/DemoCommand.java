package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.triptych.core.Progress;
import org.triptych.diff.Comparison;
import org.triptych.diff.Report;
import org.triptych.diff.TripleDiff;
import org.triptych.rdf.RdfDocument;
import picocli.CommandLine.Command;

@Command(description = "Open the workbench on a sample comparison. Without a display, show it in the terminal.")
final class DemoCommand implements Callable<Integer> {

    static final String OLD_SAMPLE = "instruments-1.0.ttl";
    static final String BRANCH_SAMPLE = "instruments-1.0-branch.ttl";
    static final String NEW_SAMPLE = "instruments-2.0.ttl";

    private final Terminal terminal;

    DemoCommand(TriptychCommand root) {
        this.terminal = root.terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        WorkbenchProcess workbench = new WorkbenchProcess(terminal);
        if (workbench.hasDisplay()) {
            return workbench.open("--demo", List.of());
        }
        Path samples = WorkbenchProcess.installed("triptych.samples");
        Path here = Path.of("").toAbsolutePath();
        Path shown = samples.startsWith(here) ? here.relativize(samples) : samples;
        Path oldFile = shown.resolve(OLD_SAMPLE);
        Path newFile = shown.resolve(NEW_SAMPLE);
        terminal.out()
                .write("There is no display, so here is the sample comparison in the terminal.\n\n$ triptych diff "
                        + oldFile + " " + newFile + "\n\n");
        Comparison comparison = new TripleDiff().compare(oldFile, newFile, RdfDocument.DEFAULT_BASE, Progress.NONE);
        new Report(Report.Format.TEXT).colour(terminal.wantsColour()).write(comparison, terminal.out());
        terminal.out().write("\nTry it on your own files; 'triptych diff --help' lists the formats and filters.\n");
        return Exit.DONE;
    }
}
