package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Open two versions in the compare editor, and wait until the workbench is closed.")
final class CompareCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier version.")
    private Path oldFile;

    @Parameters(index = "1", paramLabel = "NEW", description = "The later version.")
    private Path newFile;

    CompareCommand(TriptychCommand root) {
        this.terminal = root.terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        return new WorkbenchProcess(terminal).open("--compare", List.of(oldFile, newFile));
    }
}
