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
import org.triptych.topics.store.internal.rows.CachingRowReader;

/**
 * A part of a store as a topic map, so that the data model's own rules do each edit. It holds every topic that anything
 * in it refers to. An edit is run, what it turns out to touch is read, and it is run again, until nothing is missing.
 */
public final class PartialTopicMap {
    /** Topics that edits make are numbered from here, so that reading more never takes their numbers. */
    private static final int FIRST_MADE = 1 << 30;

    /** An edit that is complete, and not yet written. */
    public record Edited(TopicMap after, StoreChange change, Map<TopicId, String> refs) {}

    private final Map<String, TopicId> ids = new HashMap<>();
    private final Map<TopicId, String> refs = new HashMap<>();
    private final Map<String, TopicRecord> entries = new LinkedHashMap<>();
    private final Map<AssociationKey, StoredStatement> associations = new LinkedHashMap<>();
    private final Set<String> complete = new HashSet<>();
    private StoreReader reader;
    private StoredStatement head;
    private int nextRead;
    private int nextMade = FIRST_MADE;
    private TopicMap map;

    public PartialTopicMap(StoreReader reader) {
        reread(reader, Map.of());
    }

    /** For the next operation. */
    public void use(StoreReader next) {
        reader = next;
    }

    /**
     * Reads all that it had anew.
     *
     * @param known topics to read too, which keep these numbers
     */
    public void reread(StoreReader next, Map<TopicId, String> known) {
        List<String> topics = Stream.concat(entries.keySet().stream(), known.values().stream())
                .toList();
        List<AssociationKey> ties = List.copyOf(associations.keySet());
        known.forEach((id, ref) -> {
            ids.remove(refs.get(id));
            refs.remove(ids.put(ref, id));
            refs.put(id, ref);
            nextMade = Math.max(nextMade, id.number() + 1);
        });
        reader = next;
        entries.clear();
        associations.clear();
        complete.clear();
        map = null;
        head = reader.head();
        readTopics(Stream.concat(head.refs(), topics.stream()).toList());
        readTies(ties);
    }

    public TopicId id(String ref) {
        return ids.computeIfAbsent(ref, first -> {
            refs.put(new TopicId(nextRead), ref);
            return new TopicId(nextRead++);
        });
    }

    public String ref(TopicId id) {
        return refs.get(id);
    }

    public Map<TopicId, String> refs() {
        return entries.keySet().stream().collect(Collectors.toMap(this::id, ref -> ref));
    }

    public AssociationKey tie(Association association) {
        return AssociationKey.of(StoredFormConverter.said(association, this::ref));
    }

    public TopicMap map() {
        if (map == null) {
            // What another program has just deleted may still be referred to.
            Stream<TopicRecord> missing = Stream.of(
                            head.refs(),
                            entries.values().stream().flatMap(TopicRecord::refs),
                            associations.values().stream().flatMap(StoredStatement::refs))
                    .flatMap(all -> all)
                    .filter(ref -> !entries.containsKey(ref))
                    .distinct()
                    .map(TopicRecord::bare);
            map = TopicMap.of(
                    Stream.concat(entries.values().stream(), missing)
                            .map(entry -> StoredFormConverter.topic(entry, this::id))
                            .toList(),
                    associations.values().stream()
                            .map(each -> StoredFormConverter.association(each, this::id))
                            .toList(),
                    StoredFormConverter.identity(head, this::id),
                    new TopicId(nextMade));
        }
        return map;
    }

    /** @param wanted refs of any identifiers. Those that no topic has are passed over. */
    public void readTopics(Iterable<String> wanted) {
        Set<String> round = new LinkedHashSet<>();
        wanted.forEach(round::add);
        while (!round.isEmpty()) {
            List<String> unknown =
                    round.stream().filter(ref -> !entries.containsKey(ref)).toList();
            round.clear();
            for (String ref : reader.ahead(unknown)) {
                TopicRecord entry = reader.entry(ref);
                if (entry != null) {
                    entries.put(ref, entry);
                    entry.refs().forEach(round::add);
                    map = null;
                } else if (reader.principal(ref) != null) {
                    round.add(reader.principal(ref));
                }
            }
        }
    }

    public void take(Iterable<StoredStatement> found) {
        Set<String> needed = new LinkedHashSet<>();
        for (StoredStatement association : found) {
            if (associations.putIfAbsent(AssociationKey.of(association), association) == null) {
                association.refs().forEach(needed::add);
                map = null;
            }
        }
        readTopics(needed);
    }

    public void readTies(Collection<AssociationKey> ties) {
        take(CachingRowReader.ahead(
                        ties,
                        group -> reader.reader.expect(
                                group.stream().map(CellLayout::association).toList()))
                .transform(reader::association)
                .filter(Objects::nonNull));
    }

    /** @param owner may be null */
    public void readOwner(StoreReader.Owner owner) {
        if (owner != null) {
            readTopics(Stream.ofNullable(owner.topic()).toList());
            readTies(Stream.ofNullable(owner.association()).toList());
        }
    }

    private void readReferrers(String ref) {
        if (complete.add(ref)) {
            take(reader.associations(ref, null, null)
                    .append(reader.associationsOfType(ref))
                    .append(reader.uses(ref, "V")
                            .transformAndConcat(reader::associationsOfType)
                            .filter(each -> each.refs().anyMatch(ref::equals))));
            readTopics(reader.instances(ref).append(reader.users(ref)));
            readOwner(reader.reifiedBy(ref));
        }
    }

    /** @param edit is run several times */
    public Edited edit(UnaryOperator<TopicMap> edit) {
        while (true) {
            TopicMap before = map();
            TopicMap after = edit.apply(before);
            readTopics(after.topics().stream()
                    .flatMap(topic -> topic.identifiers().stream())
                    .filter(each -> before.find(each) == null)
                    .map(TopicRefs::of)
                    .toList());
            if (map == null) {
                continue;
            }
            StoreChangeBuilder outcome = new StoreChangeBuilder(before, after, this::ref);
            StoreChange change = outcome.change(entries, associations, head);
            change.topics.forEach((ref, swap) -> {
                if (swap.next() == null) {
                    readReferrers(ref);
                }
            });
            readTies(change.associations.keySet());
            readRivals(change);
            if (map != null) {
                return new Edited(after, change, outcome.refs);
            }
        }
    }

    /** What has an item identifier or a reifier that the change gives to something else. */
    private void readRivals(StoreChange change) {
        List<TopicRecord> topics = change.topics.values().stream()
                .map(StoreChange.Swap::next)
                .filter(Objects::nonNull)
                .toList();
        List<StoredStatement> statements = Stream.concat(
                        topics.stream().flatMap(entry -> entry.statements().stream()),
                        Stream.concat(change.associations.values().stream(), Stream.ofNullable(change.head))
                                .map(StoreChange.Swap::next)
                                .filter(Objects::nonNull))
                .flatMap(StoredStatement::withParts)
                .toList();
        List<String> items = statements.stream()
                .flatMap(each -> each.items().stream())
                .map(iri -> TopicRefs.of(Identifier.Kind.ITEM.of(iri)))
                .toList();
        readTopics(items);
        List<String> claimed = Stream.concat(
                        items.stream(),
                        topics.stream()
                                .flatMap(entry -> entry.identifiers().stream())
                                .filter(each -> each.kind() == Identifier.Kind.ITEM)
                                .map(TopicRefs::of))
                .toList();
        CachingRowReader.ahead(
                        claimed,
                        group -> reader.reader.expect(
                                group.stream().map(CellLayout::item).toList()))
                .forEach(ref -> readOwner(reader.ownerOfItem(ref)));
        CachingRowReader.ahead(
                        statements.stream()
                                .map(StoredStatement::reifier)
                                .filter(Objects::nonNull)
                                .toList(),
                        group -> reader.reader.expect(
                                group.stream().map(CellLayout::reified).toList()))
                .forEach(ref -> readOwner(reader.reifiedBy(ref)));
    }
}
