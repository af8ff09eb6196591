package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.query.Language;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.query.tools.Deadline;
import org.triptych.query.tools.ResultFormat;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Ask any source a question in SPARQL 1.1, or a topic map or topic store in tolog.",
        sortOptions = false,
        footer = {"", SourceArguments.HELP + " Its own prefixes and the usual ones need no declaration."})
final class QueryCommand implements Callable<Integer> {
    /** The query, in one of two ways. */
    private static final class Text {
        @Option(
                names = {"-e", "--execute"},
                paramLabel = "TEXT",
                description = "The query.")
        private String given;

        @Option(
                names = {"-f", "--file"},
                paramLabel = "FILE",
                description = "A file with the query.")
        private Path file;
    }

    private final Terminal terminal;

    @Parameters(paramLabel = "SOURCE", description = "What to ask.")
    private String address;

    @ArgGroup(multiplicity = "1")
    private Text text;

    @Option(
            names = "--lang",
            paramLabel = "LANGUAGE",
            description = "sparql or tolog. The default is tolog for a .tl file, and else sparql.")
    private Language language;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, csv, tsv or json. The default is what the output's name says, or else table.")
    private ResultFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the answer to this file.")
    private Path output;

    @Option(
            names = "--explain",
            description =
                    "Run the query, and write its steps with their estimated and actual reads in place of its answer.")
    private boolean explain;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop the query after this time.")
    private long seconds;

    @Option(names = "--imports", description = "Ask an ontology together with all that it imports.")
    private boolean withImports;

    @Mixin
    private SourceArguments sourceArguments;

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private Source open() throws IOException {
        try (ProgressLine progress = new ProgressLine(terminal)) {
            return SourceRegistry.installed()
                    .open(
                            sourceArguments
                                    .address(address, terminal)
                                    .withOption(SourceAddress.IMPORTS, withImports ? "true" : null),
                            warning -> terminal.warn(List.of(warning), true),
                            progress);
        }
    }

    @Override
    public Integer call() throws IOException {
        if (seconds < 0) {
            throw new RefusedException("--timeout cannot be negative");
        }
        String query = text.file == null ? text.given : TextFile.read(text.file).savedText();
        ResultFormat chosen = Optional.ofNullable(format)
                .or(() -> ResultFormat.forFileName(String.valueOf(output)))
                .orElse(ResultFormat.TABLE);
        try (Source source = open()) {
            terminal.deliver(output, out -> answer(source, query, chosen.to(out, source.prefixes())));
        } catch (InputException e) {
            Problem fault = e.problem();
            if (text.file == null || !fault.source().equals(Source.QUERY)) {
                throw e;
            }
            throw new InputException(new Problem(text.file.toString(), fault.line(), fault.column(), fault.message()));
        }
        return ExitStatus.DONE;
    }

    private void answer(Source source, String query, ResultFormat.Writing writing) throws IOException {
        Report report = new Deadline(Progress.NONE, seconds)
                .run(
                        source,
                        language != null ? language : Language.forFileName(String.valueOf(text.file)),
                        query,
                        explain ? Results.DROPPED : writing);
        if (explain && report.plan().isEmpty()) {
            throw new RefusedException("this source does not tell how it answers");
        } else if (explain) {
            report.writePlan(writing);
        }
        writing.finish();
        report.warnings().forEach(warning -> terminal.err().println("triptych: warning: " + warning));
    }
}
