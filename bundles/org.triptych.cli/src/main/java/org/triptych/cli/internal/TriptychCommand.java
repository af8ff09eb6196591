package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Gzip;
import org.triptych.owl.WebImports;
import org.triptych.rdf.tools.LabelLanguages;
import org.triptych.rdf.tools.text.ContextFetching;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

@Command(
        name = "triptych",
        description = "A semantic modeling workbench. Without a command, opens the workbench on the given files.",
        footer = {
            "",
            "Exit status: 0 done or the same, 1 differences or conflicts, 2 trouble.",
            "Each command has its own --help, with examples. 'triptych demo' is a good start."
        })
final class TriptychCommand implements Callable<Integer> {

    private static final String LABEL_LANGUAGE = "TRIPTYCH_LABEL_LANGUAGE";

    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "demo compare diff log blame patch merge convert store query graph topics rdb index draw git completion"
                    .split(" "));

    final Terminal terminal;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @Option(
            names = {"-V", "--version"},
            description = "Show the version.")
    private boolean version;

    @Option(
            names = {"-v", "--verbose"},
            scope = ScopeType.INHERIT,
            description = "Say more, and show stack traces.")
    boolean verbose;

    @Parameters(paramLabel = "FILE", description = "Files to open.")
    private List<Path> files = new ArrayList<>();

    TriptychCommand(Terminal terminal) {
        this.terminal = terminal;
        fetchContexts(false);
        fetchImports(false);
    }

    @Option(
            names = "--fetch-contexts",
            scope = ScopeType.INHERIT,
            description = "Fetch the remote contexts that JSON-LD files name, and cache them.")
    private void fetchContexts(boolean allowed) {
        ContextFetching.allow(allowed, terminal.environment());
    }

    @Option(
            names = "--fetch-imports",
            scope = ScopeType.INHERIT,
            description = "Fetch the imports that no local file has, and cache them.")
    private void fetchImports(boolean allowed) {
        WebImports.allowFetching(allowed, terminal.environment());
    }

    @Option(
            names = "--label-language",
            paramLabel = "TAGS",
            scope = ScopeType.INHERIT,
            description = "Prefer labels in these languages, such as ko,de. The default is the variable "
                    + LABEL_LANGUAGE + ", and then English.")
    private String labelLanguages;

    /** Call it once the arguments have been parsed. */
    void preferLabels() {
        String inEnvironment = terminal.environment().getOrDefault(LABEL_LANGUAGE, "");
        LabelLanguages.prefer(LabelLanguages.parse(Objects.requireNonNullElse(labelLanguages, inEnvironment)));
    }

    /**
     * Adds only the command that is asked for, if that is clear, since picocli inspects each command at every start.
     */
    void addSubcommands(CommandLine line, String... arguments) {
        if (arguments.length > 0 && COMMANDS.contains(arguments[0])) {
            line.addSubcommand(arguments[0], command(arguments[0], List.of(arguments)));
            return;
        }
        for (String name : COMMANDS) {
            line.addSubcommand(name, command(name, List.of()));
        }
    }

    /** @param arguments empty unless this is the command that is asked for */
    private Object command(String name, List<String> arguments) {
        return switch (name) {
            case "demo" -> new DemoCommand(this);
            case "compare" -> new CompareCommand(this);
            case "diff" -> DiffCommand.create(this, arguments);
            case "log" -> new LogCommand(this);
            case "blame" -> new BlameCommand(this);
            case "patch" -> new PatchCommand(this);
            case "merge" -> new MergeCommand(this);
            case "convert" -> new ConvertCommand(this);
            case "store" -> StoreCommand.withSubcommands(this);
            case "query" -> new QueryCommand(terminal);
            case "graph" -> GraphCommand.withSubcommands(this);
            case "topics" -> TopicsCommand.create(this);
            case "rdb" -> RdbCommand.create(terminal);
            case "index" -> IndexCommand.create(terminal);
            case "draw" -> new DrawCommand(this);
            case "git" -> GitCommand.withSubcommands(this);
            case "completion" -> new CompletionCommand(terminal);
            default -> throw new IllegalArgumentException("no command is called " + name);
        };
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (version) {
            terminal.out()
                    .write("Triptych "
                            + Objects.requireNonNullElse(
                                    Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
                            + "\n");
            return ExitStatus.DONE;
        }
        if (!files.isEmpty()
                && Files.notExists(files.get(0))
                && files.get(0).toString().matches("[a-z-]+")) {
            throw new RefusedException(
                    FailureReason.NOT_FOUND,
                    "'" + files.get(0) + "' is neither a command nor a file. Try 'triptych --help'.");
        }
        for (Path file : files) {
            if (Gzip.isNamed(file.toString())) {
                throw new InputException(
                        FailureReason.UNSUPPORTED,
                        file.toString(),
                        "a gzipped file can be compared, but must be unpacked to be edited");
            }
        }
        return new WorkbenchProcess(terminal).open("--open", files);
    }
}
