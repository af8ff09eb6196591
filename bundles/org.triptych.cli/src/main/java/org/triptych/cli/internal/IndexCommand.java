package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands for an index of linked data. */
@Command(
        description = "Index many RDF documents, to query them as one.",
        footer = {
            "",
            "INDEX is a folder. A SOURCE is a file, a folder or an http(s) address. The exit status is 1 if a source failed."
        })
final class IndexCommand {
    private IndexCommand() {}

    static CommandLine create(Terminal terminal) {
        return new CommandLine(new IndexCommand())
                .addSubcommand("build", new Build(terminal))
                .addSubcommand("add", new Add(terminal))
                .addSubcommand("refresh", new Refresh(terminal))
                .addSubcommand("remove", new Remove(terminal))
                .addSubcommand("list", new Listing(terminal));
    }

    /** A command that changes which sources an index has, or what it knows of them. */
    private abstract static class IndexChange implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(index = "0", paramLabel = "INDEX", description = "The index's folder.")
        private Path folder;

        @Parameters(index = "1..*", paramLabel = "SOURCE", description = "Files, folders and addresses.")
        private List<String> sources = new ArrayList<>();

        @Option(
                names = "--list",
                paramLabel = "FILE",
                description =
                        "Further sources, one to a line. Paths are relative to this file, and # starts a comment line.")
        private Path list;

        @Spec
        private CommandSpec command;

        IndexChange(Terminal terminal) {
            this.terminal = terminal;
        }

        abstract LinkedIndex.Outcome run(LinkedIndex index, List<String> named, Progress progress) throws IOException;

        @Override
        public Integer call() throws IOException {
            List<String> named = new ArrayList<>(sources);
            if (list != null) {
                TextFile text = TextFile.read(list);
                text.refuseConflictMarkers();
                text.text(0, text.bytes().length)
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .forEach(line -> named.add(
                                line.matches("(?is)[a-z]+://.*|file:.*")
                                        ? line
                                        : list.resolveSibling(line).toString()));
            }
            if (named.isEmpty() && !(this instanceof Refresh)) {
                throw new RefusedException("name at least one source");
            }
            LinkedIndex.Outcome outcome;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                outcome = run(new LinkedIndex(folder), named, progress);
            }
            terminal.warn(
                    outcome.warnings(), command.root().userObject() instanceof TriptychCommand root && root.verbose);
            outcome.failed()
                    .forEach(source ->
                            terminal.err().println("triptych: warning: " + source.address() + ": " + source.failure()));
            terminal.out().write(outcome + "\n");
            return outcome.failed().isEmpty() ? ExitStatus.DONE : ExitStatus.DIFFERENT;
        }
    }

    /** How far links are followed. */
    private static final class Links {
        @Option(names = "--depth", paramLabel = "N", description = "Follow the IRIs in documents so many steps.")
        private int depth;

        @Option(
                names = "--host",
                paramLabel = "HOST",
                split = ",",
                description = "Where links are followed; may be repeated.")
        private Set<String> hosts = new HashSet<>();

        LinkedIndex.Following following() {
            return new LinkedIndex.Following(depth, hosts);
        }
    }

    @Command(description = "Make an index of these sources, in place of any that is there.")
    private static final class Build extends IndexChange {
        @Mixin
        private Links links;

        Build(Terminal terminal) {
            super(terminal);
        }

        @Override
        LinkedIndex.Outcome run(LinkedIndex index, List<String> named, Progress progress) throws IOException {
            return index.build(named, links.following(), progress);
        }
    }

    @Command(description = "Add sources to an index.")
    private static final class Add extends IndexChange {
        @Mixin
        private Links links;

        Add(Terminal terminal) {
            super(terminal);
        }

        @Override
        LinkedIndex.Outcome run(LinkedIndex index, List<String> named, Progress progress) throws IOException {
            return index.add(named, links.following(), progress);
        }
    }

    @Command(description = "Read again the sources that have changed: of those named, or of all.")
    private static final class Refresh extends IndexChange {
        Refresh(Terminal terminal) {
            super(terminal);
        }

        @Override
        LinkedIndex.Outcome run(LinkedIndex index, List<String> named, Progress progress) throws IOException {
            return index.refresh(named, progress);
        }
    }

    @Command(description = "Take sources out of an index.")
    private static final class Remove extends IndexChange {
        Remove(Terminal terminal) {
            super(terminal);
        }

        @Override
        LinkedIndex.Outcome run(LinkedIndex index, List<String> named, Progress progress) throws IOException {
            return index.remove(named, progress);
        }
    }

    @Command(
            description =
                    "List the sources, one to a line: address, statements, time of the last check and state, between tabs.")
    private static final class Listing implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "INDEX", description = "The index's folder.")
        private Path folder;

        Listing(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public Integer call() throws IOException {
            for (IndexedSource source : new LinkedIndex(folder).sources()) {
                terminal.out()
                        .write(source.address() + "\t" + source.statements() + "\t" + source.checked() + "\t"
                                + source.state() + "\n");
            }
            return ExitStatus.DONE;
        }
    }
}
