package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Syntax;
import org.triptych.store.StoredDocument;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Keep the documents of an RDF store current.",
        footer = {"", "STORE is a folder, or the http(s) address of a SPARQL endpoint."})
final class StoreCommand {
    private StoreCommand() {}

    static CommandLine withSubcommands(TriptychCommand root) {
        return new CommandLine(new StoreCommand())
                .addSubcommand("update", new StoreUpdateCommand(root))
                .addSubcommand("export", new Export(root.terminal))
                .addSubcommand("list", new Listing(root.terminal))
                .addSubcommand("remove", new Remove(root.terminal));
    }

    @Command(description = "Write a document, or all of them, as the store holds it now.", sortOptions = false)
    private static final class Export implements Callable<Integer> {
        private final Terminal terminal;

        @Option(names = "--document", paramLabel = "NAME", description = "Only this document.")
        private String document;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description =
                        "Write to this file, in the syntax that its ending names. The default is TriG on standard output.")
        private Path output;

        @Mixin
        private StoreOptions options;

        Export(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            Syntax syntax = output == null ? Syntax.TRIG : Syntax.requiredFor(output.toString());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            List<Problem> warnings = new ArrayList<>();
            try (ProgressLine progress = new ProgressLine(terminal);
                    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
                options.store(terminal).export(document, syntax, out, warnings::add, progress);
            }
            terminal.warn(warnings, true);
            terminal.deliverDocument(output, bytes.toByteArray());
            return ExitStatus.DONE;
        }
    }

    @Command(
            description =
                    "List the documents, one to a line: name, statements, time of the last update, file and graph, between tabs.")
    private static final class Listing implements Callable<Integer> {
        private final Terminal terminal;

        @Mixin
        private StoreOptions options;

        Listing(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            for (StoredDocument document : options.store(terminal).documents(Progress.NONE)) {
                terminal.out()
                        .write(String.join(
                                        "\t",
                                        document.name(),
                                        Long.toString(document.statements()),
                                        document.updated().toString(),
                                        document.file(),
                                        document.graph().value())
                                + "\n");
            }
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Remove a document with all of its statements.", sortOptions = false)
    private static final class Remove implements Callable<Integer> {
        private final Terminal terminal;

        @Option(names = "--document", paramLabel = "NAME", required = true, description = "The document to remove.")
        private String document;

        @Mixin
        private StoreOptions options;

        Remove(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            StoredDocument removed;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                removed = options.store(terminal).remove(document, progress);
            }
            terminal.out()
                    .write("Removed " + removed.name() + ": "
                            + Counts.of(removed.statements(), "statement", "statements") + "\n");
            return ExitStatus.DONE;
        }
    }
}
