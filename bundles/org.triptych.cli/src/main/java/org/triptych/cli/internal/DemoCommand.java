package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Open the workbench on the samples. Without a display, take a tour in the terminal.")
final class DemoCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--terminal", description = "Take the tour, even with a display.")
    private boolean inTerminal;

    DemoCommand(TriptychCommand root) {
        this.terminal = root.terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        WorkbenchProcess workbench = new WorkbenchProcess(terminal);
        if (workbench.hasDisplay() && !inTerminal) {
            return workbench.open("--demo", List.of());
        }
        Path samples = WorkbenchProcess.installed("triptych.samples");
        Path work = Files.createTempDirectory("triptych-demo-");
        terminal.out().write("A tour of Triptych. Here samples is " + samples + ", and work is " + work + ".\n");
        for (HelpExample example : HelpExample.all()) {
            if (!example.remark().isEmpty()) {
                terminal.out()
                        .append("\n" + example.remark() + "\n\n$ " + example.command() + "\n")
                        .flush();
                if (Main.run(terminal, example.arguments(samples, work)) == ExitStatus.TROUBLE) {
                    return ExitStatus.TROUBLE;
                }
            }
        }
        terminal.out()
                .write("\nWhat the tour made is in " + work
                        + ". Now try your own files; 'triptych --help' lists the commands.\n");
        return ExitStatus.DONE;
    }
}
