package org.triptych.cli.internal;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Map;
import org.triptych.core.tools.FailureReport;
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
        if (CutArgument.isReported(terminal, arguments)) {
            return CutArgument.STATUS;
        }
        TriptychCommand root = new TriptychCommand(terminal);
        CommandLine line = new CommandLine(root);
        root.addSubcommands(line, arguments.length == 0 ? "" : arguments[0]);
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).setUsageHelpWidth(100);
        CommandLine.IHelpSectionRenderer footer = line.getHelpSectionMap().get(SECTION_KEY_FOOTER);
        Map<String, CommandLine.IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
        sections.put(SECTION_KEY_FOOTER, help -> footer.render(help) + HelpExample.section(help));
        line.setHelpSectionMap(sections);
        line.setOut(new PrintWriter(terminal.out())).setErr(terminal.err());
        line.setColorScheme(CommandLine.Help.defaultColorScheme(
                terminal.wantsColour() ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF));
        line.setParameterExceptionHandler((misuse, all) -> {
            terminal.err().println("triptych: " + misuse.getMessage());
            terminal.err()
                    .println("Try '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return ExitStatus.TROUBLE;
        });
        line.setExecutionStrategy(new GuardedExecution());
        line.setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal, root.verbose));
        try {
            int status = line.execute(arguments);
            terminal.out().flush();
            return status;
        } catch (IOException | VirtualMachineError | LinkageError e) {
            return report(e, terminal, root.verbose);
        }
    }

    private static int report(Throwable failure, Terminal terminal, boolean verbose) {
        if (failure instanceof IOException
                && String.valueOf(failure.getMessage()).startsWith("Broken pipe")) {
            // The reader has seen enough, as after "| head".
            return ExitStatus.TROUBLE;
        }
        FailureReport report = FailureReport.of(failure);
        boolean offersTrace = report.isWorthLogging() && !verbose;
        terminal.err().println("triptych: " + report.message() + (offersTrace ? " (--verbose shows where)" : ""));
        if (verbose) {
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.TROUBLE;
    }
}
