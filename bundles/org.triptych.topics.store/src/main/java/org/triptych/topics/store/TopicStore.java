package org.triptych.topics.store;

import com.google.common.collect.FluentIterable;
import java.io.Closeable;
import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * A topic map in a folder or on Cassandra, with transactions (events such as orders) on its associations. It is
 * thread-safe. Each change is atomic, and is durable when the call returns. A change that threw an exception may or may
 * not have been made; adding and recording can safely be tried again.
 *
 * <p>A topic is named by any of its ids: a word such as {@code oslo}, an IRI, or {@code =} before the IRI of a subject
 * locator. An id that no topic has causes a {@link RefusedException}, which is an {@link IllegalArgumentException}.
 * Types and verbs (association types) are the exception: they are created when they are first used.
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

    /** Merges a topic map into the store, whole or not at all. Returns the warnings about its file. */
    public List<Problem> importMap(Path file, Progress progress) throws IOException {
        TopicFile read = TopicFile.read(TextFile.read(file), progress);
        engine.add(read.map(), progress);
        return read.warnings();
    }

    /**
     * Writes the whole store as .xtm, .jtm, .ltm or .cxtm. Returns a description of each kind of thing that the file
     * could not hold.
     */
    public List<String> exportMap(Path file, Progress progress) throws IOException {
        TopicFormat format = TopicFormat.forFileName(file.toString())
                .orElseThrow(() -> new RefusedException(file + ": the name must end in .xtm, .jtm, .ltm or .cxtm"));
        Written written = Written.of(engine.readWholeMap(progress), format, progress);
        written.saveAs(file);
        List<String> losses = new ArrayList<>(written.losses());
        long namedRows = engine.read(reader -> reader.statistics().count(StoreStatistics.Kind.NAMED_ROWS), progress);
        if (namedRows > 0) {
            losses.add("the store's " + Counts.of(namedRows, "named row", "named rows"));
        }
        return List.copyOf(losses);
    }

    /** Returns at most {@code most} topics that match the text. */
    public List<StoredTopic> find(By by, String text, int most, Progress progress) throws IOException {
        return engine.read(
                reader -> List.copyOf(reader.topics(matches(reader, by, text).limit(most))
                        .transform(StoredTopic::of)
                        .toList()),
                progress);
    }

    private static FluentIterable<String> matches(StoreReader reader, By by, String text) {
        return switch (by) {
            case ID -> withId(reader, text);
            case NAME -> reader.topicsNamed(text);
            case PREFIX -> reader.topicsWithNamePrefix(text);
            case TYPE -> withId(reader, text).transformAndConcat(reader::instances);
        };
    }

    private static FluentIterable<String> withId(StoreReader reader, String id) {
        String ref = reader.primaryRef(TopicRefs.parse(id));
        return ref == null ? FluentIterable.of() : FluentIterable.of(ref);
    }

    /** Returns the number of topics. */
    public long size() throws IOException {
        return engine.count(StoreStatistics.Kind.TOPICS);
    }

    /**
     * Reads the details that an occurrence's address leads to. The address is {@code row:NAME}, a file, or
     * {@code source:NAME/TABLE?COLUMN=VALUE}.
     */
    public Map<String, String> resolve(String address, Databases databases, Progress progress) throws IOException {
        return engine.resolve(address, folder, databases, progress);
    }

    /**
     * Returns the number of instances of each type, by the type's id. The empty id counts the topics without a type.
     */
    public Map<String, Long> types() throws IOException {
        return counts(StoreStatistics.Kind.INSTANCES);
    }

    /** Returns the number of associations of each verb, by the verb's id. */
    public Map<String, Long> verbs() throws IOException {
        return counts(StoreStatistics.Kind.ASSOCIATIONS);
    }

    private Map<String, Long> counts(StoreStatistics.Kind kind) throws IOException {
        return engine.read(
                reader -> reader.statistics().keys(kind).stream()
                        .collect(Collectors.toMap(
                                ref -> ref.isEmpty() ? "" : TopicRefs.toUserId(ref),
                                ref -> reader.statistics().count(kind, ref),
                                Long::sum,
                                TreeMap::new)),
                Progress.NONE);
    }

    /** Adds a topic, or changes it. */
    public void put(Description topic) throws IOException {
        engine.add(additions -> additions.describe(topic), true, Progress.NONE);
    }

    /**
     * Gives a topic a further id. If another topic has that id already, it is merged into this one, together with its
     * associations and their transactions.
     */
    public void identify(String id, String further) throws IOException {
        engine.edit(
                (reader, partial) -> {
                    TopicId topic = readTopic(id, reader, partial);
                    return draft -> draft.identify(topic, TopicRefs.identifier(TopicRefs.parse(further)));
                },
                Progress.NONE);
    }

    /** Deletes a topic, every statement that has it as a type, player or theme, and the transactions on those. */
    public void delete(String id) throws IOException {
        engine.edit(
                (reader, partial) -> {
                    TopicId topic = readTopic(id, reader, partial);
                    return draft -> draft.delete(Set.of(topic));
                },
                Progress.NONE);
    }

    private static TopicId readTopic(String id, StoreReader reader, PartialTopicMap partial) {
        partial.readTopics(List.of(reader.requireTopic(id)));
        return partial.id(reader.requireTopic(id));
    }

    /** Returns at most {@code most} of the binary associations that have the topic at either end. */
    public List<Link> links(String id, int most, Progress progress) throws IOException {
        return engine.read(
                reader -> List.copyOf(reader.associations(reader.requireTopic(id), null, null)
                        .filter(StoredStatement::isBinary)
                        .limit(most)
                        .transform(each -> new Link(
                                TopicRefs.toUserId(each.player(0)),
                                TopicRefs.toUserId(each.type()),
                                TopicRefs.toUserId(each.player(1))))
                        .toList()),
                progress);
    }

    public void associate(Link link) throws IOException {
        engine.add(additions -> additions.associate(link), true, Progress.NONE);
    }

    /** Changes the players or the verb of an association. It keeps its scope, its reifier and its transactions. */
    public void change(Link link, Link other) throws IOException {
        engine.replace(link, Objects.requireNonNull(other), Progress.NONE);
    }

    /** Removes an association together with its transactions. */
    public void dissociate(Link link) throws IOException {
        engine.replace(link, null, Progress.NONE);
    }

    /** Records a transaction on an association, which is created if it does not exist. */
    public void record(Link link, Transaction transaction) throws IOException {
        engine.record(link, transaction, Progress.NONE);
    }

    /**
     * Returns at most {@code most} transactions of an association, the earliest first.
     *
     * @param from the earliest time to include; null for no lower bound
     * @param before the first time to exclude; null for no upper bound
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

    /** Starts a bulk load, which is much faster than many single changes. */
    public Loader load(Progress progress) {
        return new Loader(engine, progress);
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }
}
