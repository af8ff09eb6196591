package org.triptych.topics.store;

import com.google.common.collect.FluentIterable;
import java.io.Closeable;
import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.Written;
import org.triptych.topics.store.internal.AssociationKey;
import org.triptych.topics.store.internal.OccurrenceAddresses;
import org.triptych.topics.store.internal.PartialTopicMap;
import org.triptych.topics.store.internal.StoreEngine;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * A network of topics and the transactions between them. Any thread may call. Each change is atomic, and durable once it
 * returns. One that failed may or may not have been made; adding and recording can safely be tried again.
 *
 * <p>A topic is named by any of its ids: {@code oslo}, an IRI, or {@code =} before the IRI of a subject locator. An id
 * that no topic has is an {@link IllegalArgumentException}, but types and verbs are made when they are first used.
 */
public final class TopicStore implements Closeable {
    /** What to find topics by. Names are compared in any case. */
    public enum By {
        ID,
        NAME,
        PREFIX,
        TYPE
    }

    private final StoreEngine engine;

    private final Path folder;

    private TopicStore(StoreEngine engine, Path folder) {
        this.folder = folder;
        this.engine = engine;
    }

    /**
     * @param address a folder, or {@code cassandra://host:port/keyspace} with any settings
     * @param login may be null
     * @param create whether to make the store if there is none
     */
    public static TopicStore open(String address, PasswordAuthentication login, boolean create) throws IOException {
        return new TopicStore(StoreEngine.open(address, login, create), OccurrenceAddresses.folderOf(address));
    }

    /** Merges a topic map into the store, whole or not at all. Gives the warnings about its file. */
    public List<Problem> importMap(Path file, Progress progress) throws IOException {
        TopicFile read = TopicFile.read(TextFile.read(file), progress);
        engine.add(read.map(), progress);
        return read.warnings();
    }

    /** As .xtm, .jtm, .ltm or .cxtm. Gives what the file does not hold, in words. */
    public List<String> exportMap(Path file, Progress progress) throws IOException {
        TopicFormat format = TopicFormat.forFileName(file.toString())
                .orElseThrow(() -> new RefusedException(file + ": the name must end in .xtm, .jtm, .ltm or .cxtm"));
        Written written = Written.of(engine.whole(progress), format, progress);
        written.saveAs(file);
        long rows = engine.read(reader -> reader.census().count(StoreStatistics.Kind.ROWS, ""), progress);
        return Stream.concat(
                        written.losses().stream(),
                        Stream.of("the store's " + Counts.of(rows, "named row", "named rows"))
                                .filter(loss -> rows > 0))
                .toList();
    }

    /** At most so many. */
    public List<StoredTopic> find(By by, String text, int most, Progress progress) throws IOException {
        return engine.read(
                reader -> {
                    List<String> known = by == By.ID || by == By.TYPE
                            ? Stream.ofNullable(reader.principal(TopicRefs.typed(text)))
                                    .toList()
                            : List.of();
                    FluentIterable<String> refs =
                            switch (by) {
                                case ID -> FluentIterable.from(known);
                                case NAME -> reader.named(text);
                                case PREFIX -> reader.startingWith(text);
                                case TYPE -> FluentIterable.from(known).transformAndConcat(reader::instances);
                            };
                    return List.copyOf(reader.entries(refs.limit(most))
                            .transform(StoredTopic::of)
                            .toList());
                },
                progress);
    }

    /** How many topics it has. */
    public long size() throws IOException {
        return engine.count(StoreStatistics.Kind.TOPICS);
    }

    /** The details that an occurrence's address leads to: {@code row:NAME}, a file, or {@code source:NAME/TABLE?COLUMN=VALUE}. */
    public Map<String, String> resolve(String address, Databases databases, Progress progress) throws IOException {
        return engine.resolve(address, folder, databases, progress);
    }

    /** How many instances each type has, by its id. The empty id stands for having none. */
    public Map<String, Long> types() throws IOException {
        return counts(StoreStatistics.Kind.INSTANCES);
    }

    /** How many associations each verb has, by its id. */
    public Map<String, Long> verbs() throws IOException {
        return counts(StoreStatistics.Kind.ASSOCIATIONS);
    }

    private Map<String, Long> counts(StoreStatistics.Kind kind) throws IOException {
        return engine.read(
                reader -> reader.census().all(kind).stream()
                        .collect(Collectors.toMap(
                                ref -> ref.isEmpty() ? "" : TopicRefs.written(ref),
                                ref -> reader.census().count(kind, ref),
                                Long::sum,
                                TreeMap::new)),
                Progress.NONE);
    }

    /** Adds a topic, or changes it. */
    public void put(Description topic) throws IOException {
        engine.add(additions -> additions.describe(topic), true, Progress.NONE);
    }

    /** Gives a topic a further id. A topic that has it already merges into this one, with its associations and their transactions. */
    public void identify(String id, String further) throws IOException {
        engine.edit(
                (reader, partial) -> {
                    TopicId topic = read(id, reader, partial);
                    return draft -> draft.identify(topic, TopicRefs.identifier(TopicRefs.typed(further)));
                },
                Progress.NONE);
    }

    /** With every statement that has it as a type, player or theme, and the transactions on those. */
    public void delete(String id) throws IOException {
        engine.edit(
                (reader, partial) -> {
                    TopicId topic = read(id, reader, partial);
                    return draft -> draft.delete(Set.of(topic));
                },
                Progress.NONE);
    }

    private static TopicId read(String id, StoreReader reader, PartialTopicMap partial) {
        partial.readTopics(List.of(reader.required(id)));
        return partial.id(reader.required(id));
    }

    /** At most so many of the binary associations that the topic is at either end of. */
    public List<Link> links(String id, int most, Progress progress) throws IOException {
        return engine.read(
                reader -> List.copyOf(reader.associations(reader.required(id), null, null)
                        .filter(each -> each.parts().size() == 2)
                        .limit(most)
                        .transform(each -> new Link(
                                TopicRefs.written(each.parts().get(0).value()),
                                TopicRefs.written(each.type()),
                                TopicRefs.written(each.parts().get(1).value())))
                        .toList()),
                progress);
    }

    public void associate(Link link) throws IOException {
        engine.add(additions -> additions.associate(link), true, Progress.NONE);
    }

    /** Its scope, its reifier and its transactions go along. */
    public void change(Link link, Link other) throws IOException {
        engine.replace(link, Objects.requireNonNull(other), Progress.NONE);
    }

    /** With its transactions. */
    public void dissociate(Link link) throws IOException {
        engine.replace(link, null, Progress.NONE);
    }

    /** The association is made if it is not there. */
    public void record(Link link, Transaction transaction) throws IOException {
        engine.record(link, transaction, Progress.NONE);
    }

    /**
     * At most so many, by time.
     *
     * @param from null for the first
     * @param before null for no end
     */
    public List<Transaction> transactions(Link link, Instant from, Instant before, int most, Progress progress)
            throws IOException {
        return engine.read(
                reader -> reader.associations(link).stream()
                        .flatMap(
                                each -> reader.transactions(AssociationKey.of(each), from, before).limit(most).stream())
                        .sorted(Comparator.comparing(Transaction::time))
                        .limit(most)
                        .toList(),
                progress);
    }

    /** For many additions at once. */
    public Loader load(Progress progress) {
        return new Loader(engine, progress);
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }
}
