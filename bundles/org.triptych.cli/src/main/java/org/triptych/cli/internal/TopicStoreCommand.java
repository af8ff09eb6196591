package org.triptych.cli.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.query.Prefixes;
import org.triptych.query.tools.ResultFormat;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.TopicStore;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command on a topic store. */
abstract class TopicStoreCommand implements Callable<Integer> {
    /** A command whose next three arguments name an association. */
    abstract static class OnAssociation extends TopicStoreCommand {
        @Parameters(index = "1", paramLabel = "SUBJECT", description = "A topic's id.")
        private String subject;

        @Parameters(index = "2", paramLabel = "VERB", description = "The id of the association's type.")
        private String verb;

        @Parameters(index = "3", paramLabel = "OBJECT", description = "A topic's id.")
        private String object;

        OnAssociation(Terminal terminal) {
            super(terminal, false);
        }

        Link link() {
            return new Link(subject, verb, object);
        }
    }

    /** The arguments by which every such command names its store and logs in. */
    static final class StoreArguments {
        @Parameters(index = "0", paramLabel = "STORE", description = "A folder, or cassandra://host:port/keyspace.")
        String address;

        @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
        private String user;

        PasswordAuthentication login(Terminal terminal) {
            if (user != null && !Terminal.isAddress(address)) {
                throw new RefusedException("--user is for Cassandra, and " + address + " is a folder");
            }
            return terminal.login(user);
        }
    }

    /** The options of a command that prints a list. */
    static final class ListOptions {
        @Option(
                names = "--format",
                paramLabel = "FORMAT",
                description = "table, csv, tsv or json. The default is table.")
        private ResultFormat format = ResultFormat.TABLE;

        @Option(names = "--limit", paramLabel = "N", description = "At most so many. The default is 1000.")
        private int limit = 1_000;

        /** One more than the limit, so that it shows whether there are more. */
        int rowsToFetch() {
            if (limit < 1) {
                throw new RefusedException("--limit must be at least 1");
            }
            return Math.max(limit, limit + 1);
        }

        void write(Terminal terminal, List<String> columns, Stream<List<String>> found) throws IOException {
            List<List<String>> rows = found.toList();
            ResultFormat.Writing out = format.to(terminal.out(), new Prefixes(Map.of()));
            out.columns(columns);
            for (List<String> row : rows.subList(0, Math.min(limit, rows.size()))) {
                out.row(row.stream()
                        .<Term>map(cell -> cell == null ? null : Literal.string(cell, ""))
                        .toList());
            }
            out.finish();
            if (rows.size() > limit) {
                terminal.out().flush();
                terminal.err()
                        .println(
                                "triptych: warning: there are more than these " + Counts.of(limit) + "; raise --limit");
            }
        }
    }

    final Terminal terminal;
    private final boolean creates;

    @Mixin
    private StoreArguments storeArguments;

    /** @param creates whether it makes a store where there is none */
    TopicStoreCommand(Terminal terminal, boolean creates) {
        this.terminal = terminal;
        this.creates = creates;
    }

    abstract void run(TopicStore store, Progress progress) throws IOException;

    /** Checks the arguments, before a store is made for nothing. */
    void prepare() throws IOException {}

    @Override
    public Integer call() throws IOException {
        prepare();
        try (ProgressLine progress = new ProgressLine(terminal);
                TopicStore store = TopicStore.open(storeArguments.address, storeArguments.login(terminal), creates)) {
            run(store, progress);
        }
        return ExitStatus.DONE;
    }

    void printSize(TopicStore store) throws IOException {
        terminal.out()
                .write("The store has " + Counts.of(store.size(), "topic", "topics") + " and "
                        + Counts.of(
                                store.verbs().values().stream()
                                        .mapToLong(Long::longValue)
                                        .sum(),
                                "association",
                                "associations")
                        + "\n");
    }
}
