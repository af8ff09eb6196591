package org.triptych.topics.store.tools;

import com.google.common.collect.FluentIterable;
import java.io.Closeable;
import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Psi;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.store.Databases;
import org.triptych.topics.store.Transaction;
import org.triptych.topics.store.internal.AssociationKey;
import org.triptych.topics.store.internal.CellLayout;
import org.triptych.topics.store.internal.OccurrenceAddresses;
import org.triptych.topics.store.internal.PartialTopicMap;
import org.triptych.topics.store.internal.StoreChange;
import org.triptych.topics.store.internal.StoreEngine;
import org.triptych.topics.store.internal.StoreReader;
import org.triptych.topics.store.internal.StoreStatistics;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRefs;
import org.triptych.topics.store.internal.rows.CellChanges;
import org.triptych.topics.store.internal.rows.OverlayRows;
import org.triptych.topics.store.internal.rows.WideRows;

/**
 * An editor's working copy of a store, which may be far larger than memory. It presents the part that has been read so
 * far as an ordinary {@link TopicMap}, and each {@code read} method returns a larger one.
 *
 * <p>Edits stay in memory, on top of the store, until {@link #save}. Each map that this class returns is tied to the
 * edits that had been made by then. So an editor undoes and redoes by passing an earlier or later map to
 * {@link #restore}.
 */
public final class Checkout implements Closeable {
    /** So many associations of a topic, or instances of a type, are read at a time. */
    public static final int PORTION = 500;

    private static final int MAX_MATCHES = 100;

    /** An unsaved edit: as a change to save, and as the cells that it lays over the store meanwhile. */
    private record PendingEdit(StoreChange change, CellChanges cells) {}

    /**
     * The unsaved edits behind one map.
     *
     * @param refs the refs of its topics, among them those that edits have created or renamed
     * @param associationKeys the associations that the last edit touched
     */
    private record State(List<PendingEdit> edits, Map<TopicId, String> refs, Set<AssociationKey> associationKeys) {}

    private final StoreEngine engine;
    private final Path folder;
    private final PartialTopicMap partial;
    private final Map<TopicMap, State> states = Collections.synchronizedMap(new WeakHashMap<>());
    /** How many instances of a type, or associations of a topic, have been asked for so far. */
    private final Map<List<String>, Integer> limits = new HashMap<>();

    private volatile State state = new State(List.of(), Map.of(), Set.of());
    private volatile Map<TopicId, Long> counts = Collections.emptyMap();
    /** The topics that have more associations than have been read. */
    private final Set<TopicId> truncated = ConcurrentHashMap.newKeySet();
    /** The store with the unsaved edits on top. */
    private WideRows rows;

    private Checkout(StoreEngine engine, Path folder, Progress progress) throws IOException {
        this.engine = engine;
        this.folder = folder;
        rows = engine.rows;
        partial = engine.read(PartialTopicMap::new, progress);
    }

    /** @param login may be null */
    public static Checkout open(String address, PasswordAuthentication login, boolean create, Progress progress)
            throws IOException {
        StoreEngine engine = StoreEngine.open(address, login, create);
        try {
            return new Checkout(engine, OccurrenceAddresses.folderOf(address), progress);
        } catch (IOException | RuntimeException e) {
            engine.close();
            throw e;
        }
    }

    /** Returns a summary of the store for a connection test. It does not create the store. */
    public static String describe(String address, PasswordAuthentication login, Progress progress) throws IOException {
        try (StoreEngine engine = StoreEngine.find(address, login, false)) {
            if (engine == null) {
                return "no topic store yet";
            }
            StoreStatistics statistics = engine.read(StoreReader::statistics, progress);
            return Counts.of(statistics.count(StoreStatistics.Kind.TOPICS), "topic", "topics") + ", "
                    + Counts.of(statistics.total(StoreStatistics.Kind.ASSOCIATIONS), "association", "associations");
        }
    }

    /** Reads the whole store, without the unsaved edits. */
    public TopicMap whole(Progress progress) throws IOException {
        return engine.readWholeMap(progress);
    }

    public long size() throws IOException {
        return engine.count(StoreStatistics.Kind.TOPICS);
    }

    /** Returns the number of named rows, which are not part of any map. */
    public long namedRows() throws IOException {
        return engine.count(StoreStatistics.Kind.NAMED_ROWS);
    }

    public Map<String, String> resolve(String address, Databases databases, Progress progress) throws IOException {
        return engine.resolve(address, folder, databases, progress);
    }

    private synchronized TopicMap reading(Consumer<StoreReader> work, Progress progress) throws IOException {
        return StoreEngine.unwrapping(() -> {
            StoreReader reader = new StoreReader(rows, progress);
            partial.useReader(reader);
            work.accept(reader);
            return map();
        });
    }

    public synchronized TopicMap map() {
        states.put(partial.map(), state);
        return partial.map();
    }

    /** Reads the types with their hierarchy, and one association of each verb. */
    public TopicMap readOutline(Progress progress) throws IOException {
        return reading(this::readOutlineWith, progress);
    }

    private void readOutlineWith(StoreReader reader) {
        StoreStatistics statistics = reader.statistics();
        List<String> types = statistics.keys(StoreStatistics.Kind.INSTANCES);
        partial.readTopics(FluentIterable.from(types)
                .filter(type -> !type.isEmpty())
                .append(statistics.keys(StoreStatistics.Kind.STATEMENTS))
                .append(TopicRefs.TOPIC_NAME));
        statistics
                .keys(StoreStatistics.Kind.ASSOCIATIONS)
                .forEach(verb ->
                        partial.addAssociations(reader.associationsOfType(verb).limit(1)));
        Psi.SUBTYPING.stream()
                .map(kind -> reader.primaryRef(TopicRefs.of(kind.type())))
                .filter(Objects::nonNull)
                .forEach(verb ->
                        partial.addAssociations(reader.associationsOfType(verb).limit(10 * PORTION)));
        Map<TopicId, Long> found = new HashMap<>();
        types.forEach(type -> found.put(
                type.isEmpty() ? null : partial.id(type), statistics.count(StoreStatistics.Kind.INSTANCES, type)));
        counts = found;
    }

    /** Returns how many instances each type has in the whole store. The key null counts the topics without a type. */
    public Map<TopicId, Long> instanceCounts() {
        return counts;
    }

    private int nextLimit(String what, String ref) {
        return limits.merge(List.of(what, ref), PORTION, Integer::sum);
    }

    /**
     * Reads the next portion of a type's instances.
     *
     * @param type null for the topics without a type
     */
    public TopicMap readInstances(TopicId type, Progress progress) throws IOException {
        return reading(
                reader -> {
                    String ref = type == null ? CellLayout.UNTYPED : partial.ref(type);
                    partial.readTopics(reader.instances(ref).limit(nextLimit("instances", ref)));
                },
                progress);
    }

    /**
     * Reads a topic, what it reifies, and a portion of its associations of each verb.
     *
     * @param more whether to read one portion more than before
     */
    public TopicMap readAround(Identifier topic, boolean more, Progress progress) throws IOException {
        return reading(
                reader -> {
                    String ref = reader.primaryRef(TopicRefs.of(topic));
                    if (ref != null) {
                        readAround(reader, ref, more);
                    }
                },
                progress);
    }

    private void readAround(StoreReader reader, String ref, boolean more) {
        int limit = more ? nextLimit("around", ref) : limits.computeIfAbsent(List.of("around", ref), first -> PORTION);
        partial.readTopics(List.of(ref));
        partial.readOwner(reader.reifiedBy(ref));
        List<StoredStatement> found =
                reader.associations(ref, null, null).limit(limit + 1).toList();
        truncated.remove(partial.id(ref));
        if (found.size() > limit) {
            truncated.add(partial.id(ref));
            // One verb may have filled the portion, and must not hide the others.
            for (String verb : reader.statistics().keys(StoreStatistics.Kind.ASSOCIATIONS)) {
                partial.addAssociations(reader.associations(ref, verb, null).limit(limit));
            }
        }
        partial.addAssociations(found.subList(0, Math.min(limit, found.size())));
    }

    /** Whether the topic may have associations that have not been read. */
    public boolean hasMore(TopicId topic) {
        return truncated.contains(topic);
    }

    /** For each text, reads the topics whose names start with it, and the topic that has it as its id. */
    public TopicMap readMatches(List<String> typed, Progress progress) throws IOException {
        return reading(
                reader -> typed.stream()
                        .map(String::strip)
                        .filter(words -> !words.isEmpty() && words.length() < PORTION)
                        .forEach(words -> partial.readTopics(reader.topicsWithNamePrefix(words)
                                .limit(MAX_MATCHES)
                                .append(TopicRefs.parse(words)))),
                progress);
    }

    /** Returns at most {@code most} transactions of an association, the earliest first. */
    public synchronized List<Transaction> transactions(Association association, int most, Progress progress)
            throws IOException {
        boolean isKnown = association.needs().allMatch(topic -> partial.ref(topic) != null);
        return isKnown
                ? StoreEngine.unwrapping(() -> new StoreReader(rows, progress)
                        .transactions(partial.keyOf(association))
                        .limit(most)
                        .toList())
                : List.of();
    }

    /**
     * Returns the map as it is after an edit. The edit takes effect only when that map is passed to {@link #restore}.
     * All that the edit touches is read into the present map too.
     */
    public synchronized TopicMap edit(UnaryOperator<TopicMap> edit, Progress progress) throws IOException {
        partial.useReader(new StoreReader(rows, progress));
        PartialTopicMap.Edited edited = StoreEngine.unwrapping(() -> partial.edit(edit));
        return registerEdit(edited.after(), edited.change(), edited.refs(), progress);
    }

    /**
     * Returns a map that stands for having recorded a transaction. As with {@link #edit}, pass it to {@link #restore}.
     */
    public synchronized TopicMap record(Association association, Transaction transaction, Progress progress)
            throws IOException {
        return registerEdit(
                partial.map().edit(draft -> {}),
                StoreChange.recording(partial.keyOf(association), transaction),
                partial.refs(),
                progress);
    }

    private TopicMap registerEdit(TopicMap map, StoreChange change, Map<TopicId, String> refs, Progress progress)
            throws IOException {
        PendingEdit pending =
                new PendingEdit(change, StoreEngine.unwrapping(() -> StoreEngine.cellsOf(change, rows, progress)));
        states.put(
                map,
                new State(
                        Stream.concat(state.edits.stream(), Stream.of(pending)).toList(),
                        refs,
                        change.associationKeys()));
        return map;
    }

    /**
     * Makes the unsaved edits those behind a map that this checkout has returned. Returns that map together with all
     * that has been read since.
     */
    public synchronized TopicMap restore(TopicMap map, Progress progress) throws IOException {
        State wanted = states.get(map);
        CellChanges cells = new CellChanges();
        wanted.edits.forEach(pending -> cells.putAll(pending.cells));
        Set<AssociationKey> associationKeys = new HashSet<>(wanted.associationKeys);
        state.edits.forEach(pending -> associationKeys.addAll(pending.change.associationKeys()));
        Map<TopicId, String> refs = new HashMap<>(wanted.refs);
        List<String> touched = state.edits.stream()
                .flatMap(pending -> pending.change.topicRefs().stream())
                .toList();
        rows = new OverlayRows(engine.rows, cells);
        state = wanted;
        return reading(
                reader -> {
                    partial.reread(reader, refs);
                    partial.readTopics(touched);
                    partial.readAssociations(associationKeys);
                    readOutlineWith(reader);
                },
                progress);
    }

    public boolean isDirty() {
        return !state.edits.isEmpty();
    }

    /** Saves all edits or none. Maps from before this call can no longer be restored. */
    public synchronized TopicMap save(Progress progress) throws IOException {
        engine.save(state.edits.stream().map(PendingEdit::change).toList(), progress);
        return revert(progress);
    }

    /** Discards the unsaved edits, and reads the store again. */
    public synchronized TopicMap revert(Progress progress) throws IOException {
        states.clear();
        states.put(TopicMap.EMPTY, new State(List.of(), Map.of(), Set.of()));
        return restore(TopicMap.EMPTY, progress);
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }

    /** Whether an occurrence's address is of a kind whose details can be read. */
    public static boolean isResolvable(String address) {
        return OccurrenceAddresses.isResolvable(address);
    }
}
