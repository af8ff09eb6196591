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
import org.triptych.topics.store.internal.rows.Reader;

/**
 * A part of a store as a topic map, so that the data model's own rules do each edit. It holds every topic that anything
 * in it refers to. An edit is run, what it turns out to touch is read, and it is run again, until nothing is missing.
 */
public final class Excerpt {
    /** Topics that edits make are numbered from here, so that reading more never takes their numbers. */
    private static final int FIRST_MADE = 1 << 30;

    /** An edit that is complete, and not yet written. */
    public record Edited(TopicMap after, Change change, Map<TopicId, String> refs) {}

    private final Map<String, TopicId> ids = new HashMap<>();
    private final Map<TopicId, String> refs = new HashMap<>();
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<Tie, Said> associations = new LinkedHashMap<>();
    private final Set<String> complete = new HashSet<>();
    private Shelf shelf;
    private Said head;
    private int nextRead;
    private int nextMade = FIRST_MADE;
    private TopicMap map;

    public Excerpt(Shelf shelf) {
        reread(shelf, Map.of());
    }

    /** For the next operation. */
    public void use(Shelf next) {
        shelf = next;
    }

    /**
     * Reads all that it had anew.
     *
     * @param known topics to read too, which keep these numbers
     */
    public void reread(Shelf next, Map<TopicId, String> known) {
        List<String> topics = Stream.concat(entries.keySet().stream(), known.values().stream())
                .toList();
        List<Tie> ties = List.copyOf(associations.keySet());
        known.forEach((id, ref) -> {
            ids.remove(refs.get(id));
            refs.remove(ids.put(ref, id));
            refs.put(id, ref);
            nextMade = Math.max(nextMade, id.number() + 1);
        });
        shelf = next;
        entries.clear();
        associations.clear();
        complete.clear();
        map = null;
        head = shelf.head();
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

    public Tie tie(Association association) {
        return Tie.of(Conversion.said(association, this::ref));
    }

    public TopicMap map() {
        if (map == null) {
            // What another program has just deleted may still be referred to.
            Stream<Entry> missing = Stream.of(
                            head.refs(),
                            entries.values().stream().flatMap(Entry::refs),
                            associations.values().stream().flatMap(Said::refs))
                    .flatMap(all -> all)
                    .filter(ref -> !entries.containsKey(ref))
                    .distinct()
                    .map(Entry::bare);
            map = TopicMap.of(
                    Stream.concat(entries.values().stream(), missing)
                            .map(entry -> Conversion.topic(entry, this::id))
                            .toList(),
                    associations.values().stream()
                            .map(each -> Conversion.association(each, this::id))
                            .toList(),
                    Conversion.identity(head, this::id),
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
            for (String ref : shelf.ahead(unknown)) {
                Entry entry = shelf.entry(ref);
                if (entry != null) {
                    entries.put(ref, entry);
                    entry.refs().forEach(round::add);
                    map = null;
                } else if (shelf.principal(ref) != null) {
                    round.add(shelf.principal(ref));
                }
            }
        }
    }

    public void take(Iterable<Said> found) {
        Set<String> needed = new LinkedHashSet<>();
        for (Said association : found) {
            if (associations.putIfAbsent(Tie.of(association), association) == null) {
                association.refs().forEach(needed::add);
                map = null;
            }
        }
        readTopics(needed);
    }

    public void readTies(Collection<Tie> ties) {
        take(Reader.ahead(
                        ties,
                        group -> shelf.reader.expect(
                                group.stream().map(Layout::association).toList()))
                .transform(shelf::association)
                .filter(Objects::nonNull));
    }

    /** @param owner may be null */
    public void readOwner(Shelf.Owner owner) {
        if (owner != null) {
            readTopics(Stream.ofNullable(owner.topic()).toList());
            readTies(Stream.ofNullable(owner.association()).toList());
        }
    }

    private void readReferrers(String ref) {
        if (complete.add(ref)) {
            take(shelf.associations(ref, null, null)
                    .append(shelf.associationsOfType(ref))
                    .append(shelf.uses(ref, "V")
                            .transformAndConcat(shelf::associationsOfType)
                            .filter(each -> each.refs().anyMatch(ref::equals))));
            readTopics(shelf.instances(ref).append(shelf.users(ref)));
            readOwner(shelf.reifiedBy(ref));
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
                    .map(Refs::of)
                    .toList());
            if (map == null) {
                continue;
            }
            Outcome outcome = new Outcome(before, after, this::ref);
            Change change = outcome.change(entries, associations, head);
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
    private void readRivals(Change change) {
        List<Entry> topics = change.topics.values().stream()
                .map(Change.Swap::next)
                .filter(Objects::nonNull)
                .toList();
        List<Said> statements = Stream.concat(
                        topics.stream().flatMap(entry -> entry.statements().stream()),
                        Stream.concat(change.associations.values().stream(), Stream.ofNullable(change.head))
                                .map(Change.Swap::next)
                                .filter(Objects::nonNull))
                .flatMap(Said::withParts)
                .toList();
        List<String> items = statements.stream()
                .flatMap(each -> each.items().stream())
                .map(iri -> Refs.of(Identifier.Kind.ITEM.of(iri)))
                .toList();
        readTopics(items);
        List<String> claimed = Stream.concat(
                        items.stream(),
                        topics.stream()
                                .flatMap(entry -> entry.identifiers().stream())
                                .filter(each -> each.kind() == Identifier.Kind.ITEM)
                                .map(Refs::of))
                .toList();
        Reader.ahead(
                        claimed,
                        group -> shelf.reader.expect(
                                group.stream().map(Layout::item).toList()))
                .forEach(ref -> readOwner(shelf.ownerOfItem(ref)));
        Reader.ahead(
                        statements.stream()
                                .map(Said::reifier)
                                .filter(Objects::nonNull)
                                .toList(),
                        group -> shelf.reader.expect(
                                group.stream().map(Layout::reified).toList()))
                .forEach(ref -> readOwner(shelf.reifiedBy(ref)));
    }
}
