package org.triptych.topics.store.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/**
 * The part of a store that has been read, as an ordinary {@link TopicMap}. Edits are made on that map, so the store
 * needs no merging rules of its own. The part is closed under references: it holds every topic that anything in it
 * refers to.
 *
 * <p>What an edit touches is known only after it has run. So {@link #edit} runs it, reads what the result turns out to
 * involve, and runs it again, until a run needs nothing new. For example, the edit gives {@code ada} the further id
 * {@code lovelace}. The first run shows a new identifier, so the topic that has it is read. The second run merges the
 * two topics, so all that refers to the one that goes is read. The third run rewrites those references too, and is
 * complete.
 *
 * <p>Each run takes time in proportion to the part that has been read, and not to the store. Deleting a type with a
 * million instances reads all of them.
 */
public final class PartialTopicMap {
    /** Topics that edits create are numbered from here, so that topics that are read later never take their numbers. */
    private static final int FIRST_CREATED_ID = 1 << 30;

    /** The result of an edit, which has not been written yet. */
    public record Edited(TopicMap after, StoreChange change, Map<TopicId, String> refs) {}

    private final Map<String, TopicId> ids = new HashMap<>();
    private final Map<TopicId, String> refs = new HashMap<>();
    private final Map<String, TopicRecord> records = new LinkedHashMap<>();
    private final Map<AssociationKey, StoredStatement> associations = new LinkedHashMap<>();
    /** The refs of the topics whose referrers have all been read. */
    private final Set<String> referrersRead = new HashSet<>();

    private StoreReader reader;
    private StoredStatement mapIdentity;
    private int nextReadId;
    private int nextCreatedId = FIRST_CREATED_ID;
    /** Built on demand. Reading anything new sets it to null. */
    private TopicMap map;

    public PartialTopicMap(StoreReader reader) {
        reread(reader, Map.of());
    }

    /** Sets the reader for the next operation, since a reader serves only one. */
    public void useReader(StoreReader next) {
        reader = next;
    }

    /**
     * Reads again everything that has been read so far.
     *
     * @param known further topics to read, which keep these ids
     */
    public void reread(StoreReader next, Map<TopicId, String> known) {
        List<String> topics = Stream.concat(records.keySet().stream(), known.values().stream())
                .toList();
        List<AssociationKey> keys = List.copyOf(associations.keySet());
        known.forEach((id, ref) -> {
            ids.remove(refs.get(id));
            refs.remove(ids.put(ref, id));
            refs.put(id, ref);
            nextCreatedId = Math.max(nextCreatedId, id.number() + 1);
        });
        reader = next;
        records.clear();
        associations.clear();
        referrersRead.clear();
        map = null;
        mapIdentity = reader.mapIdentity();
        readTopics(Stream.concat(mapIdentity.refs(), topics.stream()).toList());
        readAssociations(keys);
    }

    public TopicId id(String ref) {
        return ids.computeIfAbsent(ref, first -> {
            refs.put(new TopicId(nextReadId), ref);
            return new TopicId(nextReadId++);
        });
    }

    public String ref(TopicId id) {
        return refs.get(id);
    }

    public Map<TopicId, String> refs() {
        return records.keySet().stream().collect(Collectors.toMap(this::id, ref -> ref));
    }

    public AssociationKey keyOf(Association association) {
        return AssociationKey.of(StoredFormConverter.toStored(association, this::ref));
    }

    public TopicMap map() {
        if (map == null) {
            // A topic that another program has just deleted may still be referred to. A bare record stands in for it.
            Stream<TopicRecord> missing = Stream.of(
                            mapIdentity.refs(),
                            records.values().stream().flatMap(TopicRecord::refs),
                            associations.values().stream().flatMap(StoredStatement::refs))
                    .flatMap(all -> all)
                    .filter(ref -> !records.containsKey(ref))
                    .distinct()
                    .map(TopicRecord::bare);
            map = TopicMap.of(
                    Stream.concat(records.values().stream(), missing)
                            .map(topic -> StoredFormConverter.toTopic(topic, this::id))
                            .toList(),
                    associations.values().stream()
                            .map(each -> StoredFormConverter.toAssociation(each, this::id))
                            .toList(),
                    StoredFormConverter.toIdentity(mapIdentity, this::id),
                    new TopicId(nextCreatedId));
        }
        return map;
    }

    /**
     * Reads these topics, and all that they refer to.
     *
     * @param wanted refs of any identifiers. Those that no topic has are skipped.
     */
    public void readTopics(Iterable<String> wanted) {
        Set<String> round = new LinkedHashSet<>();
        wanted.forEach(round::add);
        while (!round.isEmpty()) {
            List<String> unknown =
                    round.stream().filter(ref -> !records.containsKey(ref)).toList();
            round.clear();
            for (String ref : reader.prefetchingTopics(unknown)) {
                TopicRecord topic = reader.topic(ref);
                if (topic != null) {
                    records.put(ref, topic);
                    topic.refs().forEach(round::add);
                    map = null;
                } else if (reader.primaryRef(ref) != null) {
                    round.add(reader.primaryRef(ref));
                }
            }
        }
    }

    /** Adds associations that the caller has read, and reads the topics that they refer to. */
    public void addAssociations(Iterable<StoredStatement> found) {
        Set<String> needed = new LinkedHashSet<>();
        for (StoredStatement association : found) {
            if (associations.putIfAbsent(AssociationKey.of(association), association) == null) {
                association.refs().forEach(needed::add);
                map = null;
            }
        }
        readTopics(needed);
    }

    public void readAssociations(Collection<AssociationKey> keys) {
        addAssociations(reader.rows
                .prefetching(keys, CellLayout::association)
                .transform(reader::association)
                .filter(Objects::nonNull));
    }

    /**
     * Reads the topic or association that holds a statement.
     *
     * @param owner may be null
     */
    public void readOwner(StoreReader.Owner owner) {
        if (owner != null) {
            readTopics(Stream.ofNullable(owner.topic()).toList());
            readAssociations(Stream.ofNullable(owner.association()).toList());
        }
    }

    /** Reads everything that refers to a topic, as is needed before the topic is deleted or merged away. */
    private void readReferrers(String ref) {
        if (referrersRead.add(ref)) {
            addAssociations(reader.associations(ref, null, null)
                    .append(reader.associationsOfType(ref))
                    .append(reader.uses(ref, CellLayout.USED_BY_VERB)
                            .transformAndConcat(reader::associationsOfType)
                            .filter(each -> each.refs().anyMatch(ref::equals))));
            readTopics(reader.instances(ref).append(reader.topicsUsing(ref)));
            readOwner(reader.reifiedBy(ref));
        }
    }

    /**
     * Works out what an edit changes in the store, and writes nothing.
     *
     * @param edit is run several times, so it must have no side effects
     */
    public Edited edit(UnaryOperator<TopicMap> edit) {
        while (true) {
            TopicMap before = map();
            TopicMap after = edit.apply(before);
            readTopics(after.topics().stream()
                    .flatMap(topic -> topic.identifiers().stream())
                    .filter(each -> before.find(each) == null)
                    .map(TopicRefs::of)
                    .toList());
            if (hasReadMore()) {
                continue;
            }
            StoreChangeBuilder builder = new StoreChangeBuilder(before, after, this::ref);
            StoreChange change = builder.change(records, associations, mapIdentity);
            change.topics.forEach((ref, replacement) -> {
                if (replacement.next() == null) {
                    readReferrers(ref);
                }
            });
            readAssociations(change.associations.keySet());
            readCompetingOwners(change);
            if (!hasReadMore()) {
                return new Edited(after, change, builder.refs);
            }
        }
    }

    /** Whether anything new has been read since the last call of {@link #map()}. */
    private boolean hasReadMore() {
        return map == null;
    }

    /**
     * Reads whatever now has an item identifier or a reifier that the change gives to something else. The next run of
     * the edit then sees the clash.
     */
    private void readCompetingOwners(StoreChange change) {
        List<TopicRecord> topics = change.topics.values().stream()
                .map(StoreChange.Replacement::next)
                .filter(Objects::nonNull)
                .toList();
        List<StoredStatement> statements = Stream.concat(
                        topics.stream().flatMap(topic -> topic.statements().stream()),
                        Stream.concat(change.associations.values().stream(), Stream.ofNullable(change.mapIdentity))
                                .map(StoreChange.Replacement::next)
                                .filter(Objects::nonNull))
                .flatMap(StoredStatement::withParts)
                .toList();
        List<String> items = statements.stream()
                .flatMap(each -> each.itemIdentifiers().stream())
                .map(iri -> TopicRefs.of(Identifier.Kind.ITEM.of(iri)))
                .toList();
        readTopics(items);
        List<String> claimed = Stream.concat(
                        items.stream(),
                        topics.stream()
                                .flatMap(topic -> topic.identifiers().stream())
                                .filter(each -> each.kind() == Identifier.Kind.ITEM)
                                .map(TopicRefs::of))
                .toList();
        reader.rows.prefetching(claimed, CellLayout::itemOwner).forEach(ref -> readOwner(reader.ownerOfItem(ref)));
        List<String> reifiers = statements.stream()
                .map(StoredStatement::reifier)
                .filter(Objects::nonNull)
                .toList();
        reader.rows.prefetching(reifiers, CellLayout::reified).forEach(ref -> readOwner(reader.reifiedBy(ref)));
    }
}
