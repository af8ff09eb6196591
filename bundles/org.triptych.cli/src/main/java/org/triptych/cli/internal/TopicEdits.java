package org.triptych.cli.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that change one thing in a topic store. */
final class TopicEdits {
    private static final String ID = "An id such as oslo, an IRI, or = before a subject locator.";

    private TopicEdits() {}

    static void addTo(CommandLine group, Terminal terminal) {
        group.addSubcommand("put", new Put(terminal))
                .addSubcommand("identify", new Identify(terminal))
                .addSubcommand("delete", new Delete(terminal))
                .addSubcommand("associate", new Associate(terminal))
                .addSubcommand("change", new ChangeAssociation(terminal))
                .addSubcommand("dissociate", new Dissociate(terminal))
                .addSubcommand("record", new Recording(terminal));
    }

    @Command(description = "Add a topic, or change it. What is not mentioned stays as it is.", sortOptions = false)
    private static final class Put extends TopicStoreCommand {
        @Parameters(index = "1", paramLabel = "ID", description = ID)
        private String id;

        @Parameters(
                index = "2..*",
                paramLabel = "TYPE=VALUE",
                description = "An occurrence. Without a value, those of the type are removed.")
        private Map<String, String> values = new LinkedHashMap<>();

        @Option(names = "--name", paramLabel = "NAME", description = "Its main name.")
        private String name = "";

        @Option(names = "--type", paramLabel = "ID", description = "Its type; may be repeated.")
        private List<String> types = new ArrayList<>();

        Put(Terminal terminal) {
            super(terminal, true);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            store.put(new Description(id, name, types, values));
        }
    }

    @Command(description = "Give a topic a further id. A topic that has it already merges into this one.")
    private static final class Identify extends TopicStoreCommand {
        @Parameters(index = "1", paramLabel = "ID", description = ID)
        private String id;

        @Parameters(index = "2", paramLabel = "FURTHER", description = "The further id.")
        private String further;

        Identify(Terminal terminal) {
            super(terminal, false);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            store.identify(id, further);
        }
    }

    @Command(description = "Delete a topic, with every statement that needs it and the transactions on those.")
    private static final class Delete extends TopicStoreCommand {
        @Parameters(index = "1", paramLabel = "ID", description = ID)
        private String id;

        Delete(Terminal terminal) {
            super(terminal, false);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            store.delete(id);
            printSize(store);
        }
    }

    @Command(description = "Add an association between two topics.")
    private static final class Associate extends TopicStoreCommand.OnAssociation {

        Associate(Terminal terminal) {
            super(terminal);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            store.associate(link());
        }
    }

    @Command(
            description = "Give an association another subject, verb or object. Its transactions go along.",
            sortOptions = false)
    private static final class ChangeAssociation extends TopicStoreCommand.OnAssociation {
        @Option(names = "--subject", paramLabel = "ID", description = "The new subject.")
        private String newSubject;

        @Option(names = "--verb", paramLabel = "ID", description = "The new verb.")
        private String newVerb;

        @Option(names = "--object", paramLabel = "ID", description = "The new object.")
        private String newObject;

        ChangeAssociation(Terminal terminal) {
            super(terminal);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            if (newSubject == null && newVerb == null && newObject == null) {
                throw new RefusedException("say what changes, with --subject, --verb or --object");
            }
            Link old = link();
            store.change(
                    old,
                    new Link(
                            Objects.requireNonNullElse(newSubject, old.subject()),
                            Objects.requireNonNullElse(newVerb, old.verb()),
                            Objects.requireNonNullElse(newObject, old.object())));
        }
    }

    @Command(description = "Delete an association, with its transactions.")
    private static final class Dissociate extends TopicStoreCommand.OnAssociation {

        Dissociate(Terminal terminal) {
            super(terminal);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            store.dissociate(link());
        }
    }

    @Command(
            description = "Record a transaction on an association, which is made if need be. Prints its time and id.",
            sortOptions = false)
    private static final class Recording extends TopicStoreCommand.OnAssociation {
        @Parameters(index = "4..*", paramLabel = "NAME=VALUE", description = "Its values.")
        private Map<String, String> values = new LinkedHashMap<>();

        @Option(
                names = "--time",
                paramLabel = "TIME",
                description = "Such as 2026-03-02 or 2026-03-02T14:30:00Z. The default is now.")
        private String time;

        @Option(
                names = "--id",
                paramLabel = "ID",
                description = "With --time, this makes it safe to repeat the command. The default is a random one.")
        private String id;

        Recording(Terminal terminal) {
            super(terminal);
        }

        @Override
        void run(TopicStore store, Progress progress) throws IOException {
            if (id != null && time == null) {
                throw new RefusedException("--id needs --time, since the two together tell a transaction from others");
            }
            String transactionId = id != null ? id : UUID.randomUUID().toString();
            Instant instant = time == null ? Instant.now() : Transaction.timeOf(time);
            Transaction transaction = new Transaction(transactionId, instant, values);
            store.record(link(), transaction);
            terminal.out().write(transaction.time() + "\t" + transaction.id() + "\n");
        }
    }
}
