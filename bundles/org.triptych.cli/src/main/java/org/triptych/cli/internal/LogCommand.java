package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.Report;
import org.triptych.history.GitRepository;
import org.triptych.history.HistoryReport;
import org.triptych.history.Log;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the commits that changed what a file, a folder or one entity states.",
        sortOptions = false,
        footer = {
            "",
            "It follows renamed files, and with --entity also moves between files and changes of the IRI. A commit that only writes the same axioms in another way is passed over."
        })
final class LogCommand implements Callable<Integer> {

    static final String ENTITY_HELP = "An IRI, a prefixed name, an OBO id or a label.";

    private enum Format {
        TEXT,
        JSON,
        MARKDOWN,
        HTML
    }

    private final TriptychCommand root;

    @Parameters(paramLabel = "PATH", description = "A file or a folder in a git repository.")
    private Path path;

    @Option(names = "--entity", paramLabel = "NAME", description = "Only this entity. " + ENTITY_HELP)
    private String entity;

    @Option(names = "--from", paramLabel = "REV", description = "Go back from this revision (default: HEAD).")
    private String revision = "HEAD";

    @Option(
            names = {"-n", "--max-count"},
            paramLabel = "N",
            description = "Only the newest N commits.")
    private int most = Integer.MAX_VALUE;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, markdown or html.")
    private Format format = Format.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write to this file.")
    private Path output;

    LogCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        if (most < 0) {
            throw new RefusedException("--max-count cannot be negative");
        }
        Terminal terminal = root.terminal;
        try (GitRepository repository = GitRepository.holding(path)) {
            Log log;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                log = new Log.Request(repository, path)
                        .entity(entity)
                        .from(revision)
                        .environment(terminal.environment())
                        .read(progress);
            }
            terminal.warn(log.notes(), root.verbose);
            String title = entity == null ? path.toString() : entity + " in " + path;
            terminal.deliver(
                    output,
                    out -> new HistoryReport(Report.Format.valueOf(format.name()), out)
                            .colour(output == null && terminal.wantsColour())
                            .write(log, title, most, Progress.NONE));
        }
        return ExitStatus.DONE;
    }
}
