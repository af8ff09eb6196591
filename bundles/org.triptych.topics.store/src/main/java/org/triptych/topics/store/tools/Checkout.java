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
 * A store for an editor: what has been looked at, as a topic map that grows, with edits that are not yet saved. Every
 * map that it hands out stands for one state of those edits, to which it can return.
 */
public final class Checkout implements Closeable {
    /** So many associations of a topic, or instances of a type, are read at a time. */
    public static final int PORTION = 500;

    private static final int MOST_FOUND = 100;

    private record Step(StoreChange change, CellChanges cells) {}

    /** @param refs of the topics that edits have made or renamed */
    private record State(List<Step> steps, Map<TopicId, String> refs, Set<AssociationKey> ties) {}

    private final StoreEngine engine;
    private final Path folder;
    private final PartialTopicMap partial;
    private final Map<TopicMap, State> states = Collections.synchronizedMap(new java.util.WeakHashMap<>());
    private final Map<List<String>, Integer> portions = new HashMap<>();
    private volatile State state = new State(List.of(), Map.of(), Set.of());
    private volatile Map<TopicId, Long> counts = Collections.emptyMap();
    private final Set<TopicId> cut = ConcurrentHashMap.newKeySet();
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

    /** What a connection test tells. It makes nothing. */
    public static String describe(String address, PasswordAuthentication login, Progress progress) throws IOException {
        try (StoreEngine engine = StoreEngine.find(address, login, false)) {
            return engine == null
                    ? "no topic store yet"
                    : engine.read(
                            reader ->
                                    Counts.of(reader.census().count(StoreStatistics.Kind.TOPICS, ""), "topic", "topics")
                                            + ", "
                                            + Counts.of(
                                                    reader.census().total(StoreStatistics.Kind.ASSOCIATIONS),
                                                    "association",
                                                    "associations"),
                            progress);
        }
    }

    /** All that is saved. */
    public TopicMap whole(Progress progress) throws IOException {
        return engine.whole(progress);
    }

    public long size() throws IOException {
        return engine.count(StoreStatistics.Kind.TOPICS);
    }

    /** They are not part of any map. */
    public long namedRows() throws IOException {
        return engine.count(StoreStatistics.Kind.ROWS);
    }

    public Map<String, String> resolve(String address, Databases databases, Progress progress) throws IOException {
        return engine.resolve(address, folder, databases, progress);
    }

    private synchronized TopicMap reading(Consumer<StoreReader> work, Progress progress) throws IOException {
        return StoreEngine.io(() -> {
            StoreReader reader = new StoreReader(rows, progress);
            partial.use(reader);
            work.accept(reader);
            return map();
        });
    }

    public synchronized TopicMap map() {
        states.put(partial.map(), state);
        return partial.map();
    }

    /** The types with their hierarchy, the verbs, and the first topics without a type. */
    public TopicMap readOutline(Progress progress) throws IOException {
        return reading(this::outline, progress);
    }

    private void outline(StoreReader reader) {
        StoreStatistics statistics = reader.census();
        List<String> types = statistics.all(StoreStatistics.Kind.INSTANCES);
        partial.readTopics(FluentIterable.from(types)
                .filter(type -> !type.isEmpty())
                .append(statistics.all(StoreStatistics.Kind.STATEMENTS))
                .append(TopicRefs.TOPIC_NAME));
        statistics
                .all(StoreStatistics.Kind.ASSOCIATIONS)
                .forEach(verb -> partial.take(reader.associationsOfType(verb).limit(1)));
        Psi.SUBTYPING.stream()
                .map(kind -> reader.principal(TopicRefs.of(kind.type())))
                .filter(Objects::nonNull)
                .forEach(verb -> partial.take(reader.associationsOfType(verb).limit(10 * PORTION)));
        Map<TopicId, Long> found = new HashMap<>();
        types.forEach(type -> found.put(
                type.isEmpty() ? null : partial.id(type), statistics.count(StoreStatistics.Kind.INSTANCES, type)));
        counts = found;
    }

    /** How many instances each type has in the whole store. Null stands for no type. */
    public Map<TopicId, Long> instanceCounts() {
        return counts;
    }

    private int nextLimit(String what, String ref) {
        return portions.merge(List.of(what, ref), PORTION, Integer::sum);
    }

    /** The next portion. The type is null for none. */
    public TopicMap readInstances(TopicId type, Progress progress) throws IOException {
        return reading(
                reader -> {
                    String ref = type == null ? CellLayout.UNTYPED : partial.ref(type);
                    partial.readTopics(reader.instances(ref).limit(nextLimit("instances", ref)));
                },
                progress);
    }

    /** What a topic reifies, and a portion of its associations of each type. */
    public TopicMap readAround(Identifier topic, boolean more, Progress progress) throws IOException {
        return reading(
                reader -> {
                    String ref = reader.principal(TopicRefs.of(topic));
                    if (ref != null) {
                        int limit = more
                                ? nextLimit("around", ref)
                                : portions.computeIfAbsent(List.of("around", ref), first -> PORTION);
                        partial.readTopics(List.of(ref));
                        partial.readOwner(reader.reifiedBy(ref));
                        List<StoredStatement> found = reader.associations(ref, null, null)
                                .limit(limit + 1)
                                .toList();
                        cut.remove(partial.id(ref));
                        if (found.size() > limit) {
                            cut.add(partial.id(ref));
                            reader.census()
                                    .all(StoreStatistics.Kind.ASSOCIATIONS)
                                    .forEach(verb -> partial.take(
                                            reader.associations(ref, verb, null).limit(limit)));
                        }
                        partial.take(found.subList(0, Math.min(limit, found.size())));
                    }
                },
                progress);
    }

    /** Whether the topic may have associations that have not been read. */
    public boolean hasMore(TopicId topic) {
        return cut.contains(topic);
    }

    /** Topics whose names start so, and the one with this id. */
    public TopicMap readMatches(List<String> typed, Progress progress) throws IOException {
        return reading(
                reader -> typed.stream()
                        .map(String::strip)
                        .filter(words -> !words.isEmpty() && words.length() < PORTION)
                        .forEach(words -> partial.readTopics(
                                reader.startingWith(words).limit(MOST_FOUND).append(TopicRefs.typed(words)))),
                progress);
    }

    /** At most so many, by time. */
    public synchronized List<Transaction> transactions(Association association, int most, Progress progress)
            throws IOException {
        boolean isKnown = association.needs().allMatch(topic -> partial.ref(topic) != null);
        return isKnown
                ? StoreEngine.io(() -> new StoreReader(rows, progress)
                        .transactions(partial.tie(association))
                        .limit(most)
                        .toList())
                : List.of();
    }

    /** The map after an edit, which counts once it is {@link #restore}d. The present map grows by all that the edit touches. */
    public synchronized TopicMap edit(UnaryOperator<TopicMap> edit, Progress progress) throws IOException {
        partial.use(new StoreReader(rows, progress));
        PartialTopicMap.Edited edited = StoreEngine.io(() -> partial.edit(edit));
        return after(edited.after(), edited.change(), edited.refs(), progress);
    }

    /** Likewise. */
    public synchronized TopicMap record(Association association, Transaction transaction, Progress progress)
            throws IOException {
        return after(
                partial.map().edit(draft -> {}),
                StoreChange.recording(partial.tie(association), transaction),
                partial.refs(),
                progress);
    }

    private TopicMap after(TopicMap map, StoreChange change, Map<TopicId, String> refs, Progress progress)
            throws IOException {
        Step step = new Step(change, StoreEngine.io(() -> StoreEngine.cellsOf(change, rows, progress)));
        states.put(
                map,
                new State(Stream.concat(state.steps.stream(), Stream.of(step)).toList(), refs, change.ties()));
        return map;
    }

    /** Goes to the state of a map that this has handed out, and gives that state with all that has been read since. */
    public synchronized TopicMap restore(TopicMap map, Progress progress) throws IOException {
        State wanted = states.get(map);
        CellChanges cells = new CellChanges();
        wanted.steps.forEach(step -> cells.putAll(step.cells));
        Set<AssociationKey> ties = new HashSet<>(wanted.ties);
        state.steps.forEach(step -> ties.addAll(step.change.ties()));
        Map<TopicId, String> refs = new HashMap<>(wanted.refs);
        List<String> touched = state.steps.stream()
                .flatMap(step -> step.change.refs().stream())
                .toList();
        rows = new OverlayRows(engine.rows, cells);
        state = wanted;
        return reading(
                reader -> {
                    partial.reread(reader, refs);
                    partial.readTopics(touched);
                    partial.readTies(ties);
                    outline(reader);
                },
                progress);
    }

    public boolean isDirty() {
        return !state.steps.isEmpty();
    }

    /** All edits or none. Maps from before it are of no further use. */
    public synchronized TopicMap save(Progress progress) throws IOException {
        engine.save(state.steps.stream().map(Step::change).toList(), progress);
        return revert(progress);
    }

    /** Drops the edits, and reads anew. */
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
