package org.triptych.cli.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.rdb.tools.Jdbc;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.StoredTopic;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;
import picocli.CommandLine;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that look into a topic store. */
final class TopicLookups {
    private TopicLookups() {}

    static void addTo(CommandLine group, Terminal terminal) {
        group.addSubcommand("find", new Find(terminal))
                .addSubcommand("show", new Show(terminal))
                .addSubcommand("transactions", new Transactions(terminal))
                .addSubcommand("resolve", new Resolve(terminal));
    }

    private static Instant timeOrNull(String text) {
        return text == null ? null : Transaction.timeOf(text);
    }

    @Command(description = "Find topics in a store.", sortOptions = false)
    private static final class Find extends TopicStoreCommand {
        /** What to search by. Exactly one of these is given. */
        private static final class Criterion {
            @Option(names = "--name", paramLabel = "NAME", description = "By a whole name, in any case.")
            private String name;

            @Option(names = "--prefix", paramLabel = "TEXT", description = "By the start of a name.")
            private String prefix;

            @Option(names = "--type", paramLabel = "ID", description = "By type.")
            private String type;

            @Option(names = "--id", paramLabel = "ID", description = "By any of its identifiers.")
            private String id;

            TopicStore.By kind() {
                if (name != null) {
                    return TopicStore.By.NAME;
                }
                if (prefix != null) {
                    return TopicStore.By.PREFIX;
                }
                return type != null ? TopicStore.By.TYPE : TopicStore.By.ID;
            }

            String text() {
                return Stream.of(name, prefix, type, id)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow();
            }
        }

        @ArgGroup(multiplicity = "1")
        private Criterion by;

        @Mixin
        private ListOptions listing;

        Find(Terminal terminal) {
            super(terminal, false);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {

            listing.write(
                    terminal,
                    List.of("id", "name", "type"),
                    store.find(by.kind(), by.text(), listing.rowsToFetch(), progress).stream()
                            .map(topic -> List.of(topic.id(), topic.label(), String.join("|", topic.types()))));
        }
    }

    @Command(description = "Show a topic's identifiers, types, names, occurrences and binary associations.")
    private static final class Show extends TopicStoreCommand {
        @Parameters(index = "1", paramLabel = "ID", description = "Any of its identifiers.")
        private String id;

        @Mixin
        private ListOptions listing;

        Show(Terminal terminal) {
            super(terminal, false);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            List<Link> links = store.links(id, listing.rowsToFetch(), progress);
            List<List<String>> rows = new ArrayList<>();
            for (StoredTopic topic : store.find(TopicStore.By.ID, id, 1, progress)) {
                topic.identifiers().forEach(each -> rows.add(List.of(topic.id(), "id", each)));
                topic.types().forEach(each -> rows.add(List.of(topic.id(), "type", each)));
                topic.names().forEach(each -> rows.add(List.of(topic.id(), "name", each)));
                topic.values()
                        .forEach((type, values) -> values.forEach(each -> rows.add(List.of(topic.id(), type, each))));
            }
            links.forEach(link -> rows.add(List.of(link.subject(), link.verb(), link.object())));
            listing.write(terminal, List.of("subject", "verb", "object"), rows.stream());
        }
    }

    @Command(description = "List an association's transactions by time.", sortOptions = false)
    private static final class Transactions extends TopicStoreCommand.OnAssociation {
        @Option(names = "--from", paramLabel = "TIME", description = "Only from this time on.")
        private String from;

        @Option(names = "--before", paramLabel = "TIME", description = "Only before this time.")
        private String before;

        @Mixin
        private ListOptions listing;

        Transactions(Terminal terminal) {
            super(terminal);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            List<Transaction> found =
                    store.transactions(link(), timeOrNull(from), timeOrNull(before), listing.rowsToFetch(), progress);
            List<String> names = found.stream()
                    .flatMap(each -> each.values().keySet().stream())
                    .distinct()
                    .sorted()
                    .toList();
            listing.write(
                    terminal,
                    Stream.concat(Stream.of("time", "id"), names.stream()).toList(),
                    found.stream()
                            .map(each -> Stream.concat(
                                            Stream.of(each.time().toString(), each.id()),
                                            names.stream().map(each.values()::get))
                                    .toList()));
        }
    }

    @Command(description = "Read the details that an occurrence's address leads to.", sortOptions = false)
    private static final class Resolve extends TopicStoreCommand {
        @Parameters(
                index = "1",
                paramLabel = "ADDRESS",
                description = "row:ID, a file, or source:NAME/TABLE?COLUMN=VALUE.")
        private String target;

        @Option(
                names = "--source",
                paramLabel = "NAME=JDBC-URL",
                description = "Sets up a database under a name; may be repeated.")
        private Map<String, String> sources = new LinkedHashMap<>();

        @Option(
                names = "--source-user",
                paramLabel = "NAME",
                description =
                        "Log in to the database, with the password in the variable " + Terminal.SOURCE_PASSWORD + ".")
        private String sourceUser;

        @Mixin
        private ListOptions listing;

        Resolve(Terminal terminal) {
            super(terminal, false);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            listing.write(
                    terminal,
                    List.of("name", "value"),
                    store
                            .resolve(
                                    target,
                                    name -> sources.containsKey(name)
                                            ? Jdbc.connect(
                                                    sources.get(name),
                                                    terminal.login(sourceUser, Terminal.SOURCE_PASSWORD),
                                                    "")
                                            : null,
                                    progress)
                            .entrySet()
                            .stream()
                            .map(each -> List.of(each.getKey(), each.getValue())));
        }
    }
}
