package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.triptych.diff.Report;
import org.triptych.history.Blame;
import org.triptych.history.GitRepository;
import org.triptych.history.HistoryReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Show for each fact of an entity the commit that introduced it.",
        sortOptions = false,
        footer = {
            "",
            "A commit that reorders or converts the file, renames it, or moves the entity to it, introduces nothing."
        })
final class BlameCommand implements Callable<Integer> {

    private enum Format {
        TEXT,
        JSON
    }

    private final TriptychCommand root;

    @Parameters(paramLabel = "FILE", description = "A file in a git repository.")
    private Path file;

    @Option(names = "--entity", required = true, paramLabel = "NAME", description = LogCommand.ENTITY_HELP)
    private String entity;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    private Format format = Format.TEXT;

    BlameCommand(TriptychCommand root) {
        this.root = root;
    }

    @Override
    public Integer call() throws IOException {
        Terminal terminal = root.terminal;
        Blame blame;
        try (GitRepository repository = GitRepository.holding(file);
                ProgressLine progress = new ProgressLine(terminal)) {
            blame = new Blame(repository, file, entity, terminal.environment(), progress);
        }
        terminal.warn(blame.notes(), root.verbose);
        new HistoryReport(Report.Format.valueOf(format.name()), terminal.out())
                .colour(terminal.wantsColour())
                .write(blame);
        return ExitStatus.DONE;
    }
}
