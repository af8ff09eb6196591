package org.triptych.cli.internal;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import org.triptych.core.tools.FailureReport;
import org.triptych.core.tools.Failures;
import picocli.CommandLine;

/** Parses the arguments, runs the command, and turns every failure into a message and an exit status. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        // Picocli would load converters and look for Groovy at every start.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|net).*");
        System.setProperty("picocli.disable.closures", "true");
        // SLF4J would open every library in search of a provider.
        System.setProperty("slf4j.provider", "org.slf4j.nop.NOPServiceProvider");
        System.setProperty("slf4j.internal.verbosity", "WARN");
        System.exit(run(Terminal.system(), arguments));
    }

    static int run(Terminal terminal, String... arguments) {
        TriptychCommand root = null;
        try {
            if (CutArgument.isReported(terminal, arguments)) {
                return CutArgument.STATUS;
            }
            root = new TriptychCommand(terminal);
            int status = execute(commandLine(root, arguments), arguments);
            terminal.out().flush();
            return status;
        } catch (CommandLine.ParameterException misuse) {
            terminal.err().println("triptych: " + misuse.getMessage());
            terminal.err()
                    .println("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        } catch (IOException | RuntimeException | Error thrown) {
            report(thrown, terminal, root != null && root.verbose);
        }
        return ExitStatus.TROUBLE;
    }

    private static CommandLine commandLine(TriptychCommand root, String[] arguments) {
        Terminal terminal = root.terminal;
        CommandLine line = new CommandLine(root);
        root.addSubcommands(line, arguments);
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).setUsageHelpWidth(100);

        line.setOut(new PrintWriter(terminal.out())).setErr(terminal.err());
        return line.setColorScheme(CommandLine.Help.defaultColorScheme(
                terminal.wantsColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
    }

    /** This replaces {@link CommandLine#execute}, which ends some failures with status 1. That would mean "they differ". */
    private static int execute(CommandLine line, String[] arguments) {
        CommandLine.ParseResult parsed = line.parseArgs(arguments);
        line.<TriptychCommand>getCommand().preferLabels();
        for (CommandLine command : parsed.asCommandLineList()) {
            if (command.isUsageHelpRequested()) {
                addExamplesToHelp(line);
                return new CommandLine.RunLast().execute(parsed);
            }
        }
        return new GuardedExecution().execute(parsed);
    }

    private static void addExamplesToHelp(CommandLine line) {
        CommandLine.IHelpSectionRenderer footer = line.getHelpSectionMap().get(SECTION_KEY_FOOTER);
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(SECTION_KEY_FOOTER, help -> footer.render(help) + HelpExample.section(help));
        line.setHelpSectionMap(sections);
    }

    private static void report(Throwable thrown, Terminal terminal, boolean verbose) {
        boolean isPicoclisWrapper = thrown instanceof CommandLine.ExecutionException && thrown.getCause() != null;
        Throwable failure = isPicoclisWrapper ? thrown.getCause() : thrown;
        if (Failures.findIn(failure, StandardOutput.ReaderGoneException.class).isPresent()) {
            // The reader has seen enough, as after "| head", and wants no message.
            return;
        }
        FailureReport report = FailureReport.of(failure);
        boolean offersTrace = report.isWorthLogging() && !verbose;
        terminal.err().println("triptych: " + report.message() + (offersTrace ? " (--verbose shows where)" : ""));
        if (verbose) {
            failure.printStackTrace(terminal.err());
        }
        flushWhatWasWritten(terminal);
    }

    private static void flushWhatWasWritten(Terminal terminal) {
        try {
            terminal.out().flush();
        } catch (IOException | RuntimeException | Error again) {
            // The first failure has been reported, and this is most likely the same one.
        }
    }
}
