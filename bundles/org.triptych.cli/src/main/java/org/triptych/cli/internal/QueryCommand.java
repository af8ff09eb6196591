package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.OutputGuard;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Deadline;
import org.triptych.query.Language;
import org.triptych.query.Report;
import org.triptych.query.ResultFormat;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.rdb.Model;
import org.triptych.store.tools.StoreSources;
import org.triptych.topics.store.tools.TopicSources;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Ask any source a question in SPARQL 1.1, or a topic map or topic store in tolog.",
        sortOptions = false,
        footer = {
            "",
            "SOURCE is an RDF, OWL or topic map file, the folder of a store or an index, cassandra://host:port/keyspace, a JDBC address, a .dbmodel file, or the http(s) address of a SPARQL endpoint. Its own prefixes and the usual ones need no declaration."
        })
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

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    @Option(names = "--bearer", description = StoreOptions.BEARER_HELP)
    private boolean bearer;

    @Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "The JDBC driver of a database that has none built in.")
    private String driver = "";

    QueryCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    private Source open() throws IOException {
        if (bearer) {
            return StoreSources.endpointWithToken(address, StoreOptions.token(terminal, user));
        }
        if (DatabaseArgument.isDatabase(address)) {
            return DatabaseArgument.open(
                            new Model.Access(address, Objects.toString(user, ""), driver, "", ""),
                            null,
                            terminal,
                            Progress.NONE)
                    .source();
        }
        if (user != null && !Terminal.isAddress(address)) {
            throw new RefusedException("--user is for a server, and " + address + " is not one");
        }
        try (ProgressLine progress = new ProgressLine(terminal)) {
            if (TopicSources.isStore(address)) {
                return TopicSources.store(address, terminal.login(user));
            } else if (Terminal.isAddress(address)) {
                return StoreSources.endpoint(address, terminal.login(user));
            }
            Path path = Path.of(address);
            if (LinkedIndex.isIndex(path)) {
                LinkedIndex index = new LinkedIndex(path);
                // A query reads only some of the documents, but the index needs all.
                for (IndexedSource source : output == null ? List.<IndexedSource>of() : index.sources()) {
                    if (source.file().isPresent()) {
                        OutputGuard.beforeReading(source.file().get());
                    }
                }
                return index.source(LinkedIndex.Pruning.JOINS);
            }
            if (Files.isDirectory(path) && !StoreSources.isStore(path)) {
                throw new InputException(address, "this folder is neither a store nor an index");
            }
            return Files.isDirectory(path)
                    ? StoreSources.folder(path, progress)
                    : TopicSources.file(
                            TextFile.read(path), warning -> terminal.warn(List.of(warning), true), progress);
        }
    }

    @Override
    public Integer call() throws IOException {
        if (seconds < 0) {
            throw new RefusedException("--timeout cannot be negative");
        }
        String query = text.file == null ? text.given : TextFile.read(text.file).savedText();
        ResultFormat chosen = format != null
                ? format
                : ResultFormat.forFileName(String.valueOf(output)).orElse(ResultFormat.TABLE);
        try (Source source = open()) {
            terminal.deliver(output, out -> answer(source, query, chosen.to(out, source.prefixes())));
        } catch (InputException e) {
            Problem fault = e.problem();
            throw text.file == null || !fault.source().equals(Source.QUERY)
                    ? e
                    : new InputException(
                            new Problem(text.file.toString(), fault.line(), fault.column(), fault.message()));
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
