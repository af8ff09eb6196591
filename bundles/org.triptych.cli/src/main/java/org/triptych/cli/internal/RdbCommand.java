package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.OutputGuard;
import org.triptych.query.SourceAddress;
import org.triptych.rdb.Entity;
import org.triptych.rdb.Individuals;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.tools.DatabaseKind;
import org.triptych.rdf.Syntax;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands for relational databases. */
@Command(
        description = "See a relational database as an OWL ontology.",
        footer = {"", "DATABASE is a JDBC address, or a model file that ends in .dbmodel."})
final class RdbCommand {
    private static final String OUTPUT =
            "Write to this file, in the syntax that its ending names. The default is Turtle on standard output.";

    private RdbCommand() {}

    static CommandLine create(Terminal terminal) {
        return new CommandLine(new RdbCommand())
                .addSubcommand("tbox", new WriteTBox(terminal))
                .addSubcommand("dump", new Dump(terminal))
                .addSubcommand("model", new WriteModel(terminal))
                .addSubcommand("check", new Check(terminal));
    }

    private abstract static class DatabaseSubcommand implements Callable<Integer> {
        final Terminal terminal;

        @Parameters(paramLabel = "DATABASE", description = "A JDBC address, or a model file.")
        String address;

        @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
        private String user = "";

        @Option(
                names = "--driver",
                paramLabel = "JAR",
                description = "The driver of another database than PostgreSQL, MariaDB, MySQL, SQLite and H2.")
        private String driver = "";

        @Option(
                names = "--schemas",
                paramLabel = "NAMES",
                description = "Between commas, perhaps with *. The default is the connection's own.")
        private String schemas = "";

        @Option(names = "--tables", paramLabel = "NAMES", description = "Likewise. The default is all.")
        private String tables = "";

        @Option(
                names = "--base",
                paramLabel = "IRI",
                description = "What names are appended to. The default is " + Model.DEFAULT_BASE + ".")
        private String base;

        DatabaseSubcommand(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract int run(Individuals database, Progress progress) throws IOException;

        @Override
        public Integer call() throws IOException {
            try (ProgressLine progress = new ProgressLine(terminal)) {
                SourceAddress source = SourceAddress.of(address)
                        .withOption(SourceAddress.USER, user)
                        .withOption(SourceAddress.DRIVER, driver)
                        .withOption(DatabaseKind.SCHEMAS, schemas)
                        .withOption(DatabaseKind.TABLES, tables)
                        .withOption(DatabaseKind.BASE, base)
                        .withCredentials(SourceArguments.credentials(terminal));
                Individuals opened = new DatabaseKind()
                        .individuals(source, warning -> terminal.warn(List.of(warning), true), progress);
                try {
                    return run(opened, progress);
                } finally {
                    opened.database().close();
                }
            }
        }

        static Syntax syntax(Path output) {
            return output == null ? Syntax.TURTLE : Syntax.requiredFor(output.toString());
        }

        /** The folder that a relative path to a SQLite file is resolved against. */
        Path origin() {
            return address.startsWith("jdbc:")
                    ? Path.of("")
                    : Path.of(address).toAbsolutePath().getParent();
        }
    }

    @Command(description = "Write the schema as an ontology. No row is read.")
    private static final class WriteTBox extends DatabaseSubcommand {
        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = OUTPUT)
        private Path output;

        WriteTBox(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Individuals database, Progress progress) throws IOException {
            terminal.deliver(output, out -> database.ontology().write(syntax(output), out, progress));
            terminal.warn(database.ontology().warnings(), true);
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Write the ontology with all rows, streaming.")
    private static final class Dump extends DatabaseSubcommand {
        private enum Mapping {
            KEYS,
            DIRECT
        }

        @Option(
                names = "--mapping",
                paramLabel = "MAPPING",
                description = "keys, or direct for the W3C's Direct Mapping. The default is keys.")
        private Mapping mapping = Mapping.KEYS;

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = OUTPUT)
        private Path output;

        Dump(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Individuals database, Progress progress) throws IOException {
            List<String> warnings = new ArrayList<>();
            terminal.deliver(
                    output,
                    out -> warnings.addAll(
                            mapping == Mapping.KEYS
                                    ? database.dump(syntax(output), out, progress)
                                    : database.dumpDirect(syntax(output), out, progress)));
            warnings.forEach(warning -> terminal.err().println("triptych: warning: " + warning));
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Write a model file for the editor. Given a model, read its schema anew and keep its edits.")
    private static final class WriteModel extends DatabaseSubcommand implements GuardedExecution.EditsInPlace {
        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = "A name that ends in .dbmodel. The default is standard output.")
        private Path output;

        WriteModel(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Individuals database, Progress progress) throws IOException {
            Model model = database.ontology().model().with(database.database().schema(progress));
            Model placed = output == null ? model : model.with(model.access().moved(origin(), output));
            if (output != null && editable().stream().noneMatch(new OutputGuard(output)::isOutput)) {
                refuseDiscardingEdits(placed);
            }
            terminal.deliver(output, out -> out.write(placed.text()));
            return ExitStatus.DONE;
        }

        @Override
        public List<Path> editable() {
            return Model.isFileName(address)
                    ? GuardedExecution.asPath(address).stream().toList()
                    : List.of();
        }

        /** Only a model may be replaced, and only by one that has all of its edits. */
        private void refuseDiscardingEdits(Model next) throws IOException {
            if (!Files.isRegularFile(output) || Files.size(output) == 0) {
                return;
            }
            Model old;
            try {
                old = Model.read(OutputGuard.readOutput(output));
            } catch (InputException e) {
                throw new InputException(
                        FailureReason.ALREADY_EXISTS,
                        output.toString(),
                        "this file is no model, so it is not replaced; choose a name that ends in .dbmodel");
            }
            Model unedited = Model.of(old.access(), next.base(), old.schema());
            Model alike = next.with(old.access()).with(old.schema());
            if (!old.text().equals(unedited.text()) && !old.text().equals(alike.text())) {
                throw new InputException(
                        FailureReason.ALREADY_EXISTS,
                        output.toString(),
                        "this model has edits that would be lost; to read its schema anew, run: triptych rdb model "
                                + output + " -o " + output);
            }
        }
    }

    @Command(
            description =
                    "Classify the ontology with HermiT. The exit status is 1 if a class is unsatisfiable, or an axiom cannot be read.")
    private static final class Check extends DatabaseSubcommand {
        Check(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(Individuals database, Progress progress) throws IOException {
            Ontology ontology = database.ontology();
            terminal.warn(ontology.warnings(), true);
            Map<Entity, List<String>> unsatisfiable =
                    ontology.classify(progress).unsatisfiable();
            terminal.out()
                    .write(unsatisfiable.entrySet().stream()
                                    .map(each -> each.getKey().title() + " can have no member, because of\n  "
                                            + String.join("\n  ", each.getValue()) + "\n")
                                    .collect(Collectors.joining())
                            + Counts.of(ontology.axiomCount(), "axiom", "axioms") + ", "
                            + Counts.of(unsatisfiable.size(), "unsatisfiable class", "unsatisfiable classes") + "\n");
            return unsatisfiable.isEmpty() && ontology.faults().isEmpty() ? ExitStatus.DONE : ExitStatus.DIFFERENT;
        }
    }
}
