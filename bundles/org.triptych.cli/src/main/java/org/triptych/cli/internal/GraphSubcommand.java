package org.triptych.cli.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.graph.GraphDatabase;
import picocli.CommandLine.Mixin;

/** A command on a graph database. It commits only if it ends well. */
abstract class GraphSubcommand implements Callable<Integer> {
    final Terminal terminal;

    @Mixin
    GraphOptions options;

    GraphSubcommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status. */
    abstract int run(GraphDatabase database, Progress progress) throws IOException;

    GraphDatabase open() throws IOException {
        return options.open(terminal, false);
    }

    @Override
    public Integer call() throws IOException {
        try (GraphDatabase database = open();
                ProgressLine progress = new ProgressLine(terminal)) {
            return run(database, progress);
        }
    }

    /** Prints one line of fields between tabs. */
    void print(Stream<?> fields) throws IOException {
        terminal.out()
                .write(fields.map(field -> field.toString().replaceAll("\\p{Cc}", " "))
                        .collect(Collectors.joining("\t", "", "\n")));
    }
}
