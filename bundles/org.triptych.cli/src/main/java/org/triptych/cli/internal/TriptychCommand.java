package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Gzip;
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
    }

    @Option(
            names = "--fetch-contexts",
            scope = ScopeType.INHERIT,
            description = "Fetch the remote contexts that JSON-LD files name, and cache them.")
    private void fetchContexts(boolean allowed) {
        ContextFetching.allow(allowed, terminal.environment());
    }

    /**
     * Adds only the command that is asked for, if that is clear, since picocli inspects each command at every start.
     */
    void addSubcommands(CommandLine line, String firstArgument) {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", () -> new DemoCommand(this));
        commands.put("compare", () -> new CompareCommand(this));
        commands.put("diff", () -> new DiffCommand(this));
        commands.put("patch", () -> new PatchCommand(this));
        commands.put("merge", () -> new MergeCommand(this));
        commands.put("convert", () -> new ConvertCommand(this));
        commands.put("store", () -> StoreCommand.withSubcommands(this));
        commands.put("query", () -> new QueryCommand(terminal));
        commands.put("graph", () -> GraphCommand.withSubcommands(this));
        commands.put("topics", () -> TopicsCommand.create(this));
        commands.put("rdb", () -> RdbCommand.create(terminal));
        commands.put("index", () -> IndexCommand.create(terminal));
        commands.put("draw", () -> new DrawCommand(this));
        commands.put("git", () -> GitCommand.withSubcommands(this));
        commands.put("completion", () -> new CompletionCommand(terminal));
        if (commands.containsKey(firstArgument)) {
            commands.keySet().retainAll(Set.of(firstArgument));
        }
        commands.forEach((name, command) -> line.addSubcommand(name, command.get()));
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
