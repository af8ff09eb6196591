package org.triptych.cli.internal;

import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        description = "Print a script that completes commands and options in Bash and Zsh.",
        footer = {"", "Put this into ~/.bashrc or ~/.zshrc:", "  source <(triptych completion)"})
final class CompletionCommand implements Callable<Integer> {
    private static final Pattern CHOICES = Pattern.compile("(?<=_args=\\().*(?=\\))");

    private final Terminal terminal;

    CompletionCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        TriptychCommand root = new TriptychCommand(terminal);
        CommandLine all = new CommandLine(root);
        root.addSubcommands(all);
        // Picocli offers an enum's constants, which the help and the manual write in lower case.
        terminal.out()
                .write(CHOICES.matcher(AutoComplete.bash("triptych", all))
                        .replaceAll(choices -> choices.group().toLowerCase(Locale.ROOT)));
        return ExitStatus.DONE;
    }
}
