package org.triptych.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.tools.OutputGuard;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Runs each command under an {@link OutputGuard}. A command's output is its option {@code -o} or its parameter {@code
 * OUT}. Its other parameters, and its options that name a file or an {@code OLD} source, are inputs. So a new command
 * is guarded without any code of its own.
 */
final class GuardedExecution implements CommandLine.IExecutionStrategy {
    /** A command that is made to edit some of its inputs. */
    interface EditsInPlace {
        /** The inputs that the output may replace. */
        List<Path> editable();
    }

    @Override
    public int execute(ParseResult parsed) {
        ParseResult command = parsed;
        while (command.hasSubcommand()) {
            command = command.subcommand();
        }
        Optional<OutputGuard> guard = guardOf(command);
        if (guard.isEmpty()) {
            return new CommandLine.RunLast().execute(parsed);
        }
        OutputGuard.Watch watch = guard.get().watch();
        try (watch) {
            for (Path input : inputsOf(command)) {
                guard.get().checkInput(input);
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (InputException e) {
            throw new CommandLine.ExecutionException(command.commandSpec().commandLine(), e.getMessage(), e);
        }
    }

    static boolean isOutput(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName().equals("--output");
        }
        return argument.paramLabel().equals("OUT");
    }

    /** Empty if the command has no output, or may edit it. */
    private static Optional<OutputGuard> guardOf(ParseResult command) {
        for (ArgSpec argument : command.matchedArgs()) {
            if (isOutput(argument)) {
                OutputGuard guard = new OutputGuard(argument.getValue());
                boolean editsOutput = command.commandSpec().userObject() instanceof EditsInPlace editor
                        && editor.editable().stream().anyMatch(guard::isOutput);
                return editsOutput ? Optional.empty() : Optional.of(guard);
            }
        }
        return Optional.empty();
    }

    private static List<Path> inputsOf(ParseResult command) {
        List<Path> inputs = new ArrayList<>();
        for (ArgSpec argument : command.matchedArgs()) {
            boolean isSource = argument.isPositional() || argument.paramLabel().equals("OLD");
            boolean mayNameFiles =
                    isSource || List.of(argument.auxiliaryTypes()).contains(Path.class);
            if (mayNameFiles && !isOutput(argument)) {
                argument.stringValues().forEach(value -> asPath(value).ifPresent(inputs::add));
            }
        }
        return inputs;
    }

    /** Empty for what is no name of a file here, as a server's address is on Windows. */
    static Optional<Path> asPath(String argument) {
        try {
            return Optional.of(Path.of(argument));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
