package org.triptych.topics;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.triptych.core.RefusedException;

/** A map while it is read or edited. Topics merge as soon as they share an identifier, and an id keeps working after its topic has merged. */
public final class Draft {
    /** The lists of one topic, to be changed at will. */
    public record Parts(List<TopicId> types, List<Name> names, List<Occurrence> occurrences) {}

    private record Open(List<Identifier> identifiers, Parts parts) {}

    private final Map<TopicId, Topic> topics;
    private final Map<Identifier, TopicId> byKey;
    private final Map<TopicId, Open> open = new HashMap<>();
    private final Map<TopicId, TopicId> mergedInto = new HashMap<>();
    private final List<Association> associations;
    private Identity identity;
    private int nextNumber;

    Draft(TopicMap start, Map<TopicId, Topic> topics, Map<Identifier, TopicId> byKey) {
        this.topics = topics;
        this.byKey = byKey;
        associations = new ArrayList<>(start.associations());
        identity = start.identity();
        nextNumber = start.nextId().number();
    }

    public Draft() {
        this(TopicMap.EMPTY, new LinkedHashMap<>(), new HashMap<>());
    }

    /** What the topic is now called, after any merges. */
    public TopicId current(TopicId id) {
        TopicId last = id;
        while (mergedInto.containsKey(last)) {
            last = mergedInto.get(last);
        }
        if (!last.equals(id)) {
            mergedInto.put(id, last);
        }
        return last;
    }

    /** Null if no topic has it. */
    public TopicId find(Identifier identifier) {
        TopicId found = byKey.get(identifier.key());
        return found == null ? null : current(found);
    }

    /** Creates the topic if there is none. */
    public TopicId topic(Identifier identifier) {
        TopicId found = find(identifier);
        if (found == null) {
            found = new TopicId(nextNumber++);
            topics.put(found, new Topic(found, List.of(), List.of(), List.of(), List.of()));
        }
        return identify(found, identifier);
    }

    /** A new topic with this name, and an id made from it. */
    public TopicId create(String name) {
        TopicId created = topic(freeId(name));
        parts(created).names.add(new Name(topic(Psi.TOPIC_NAME), name, List.of(), List.of(), Identity.NONE));
        return created;
    }

    /** An id that no topic has. It is plain ASCII, which every syntax can write. */
    public Identifier freeId(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String stem = "#" + (plain.isEmpty() ? "topic" : Character.isDigit(plain.charAt(0)) ? "topic-" + plain : plain);
        stem = stem.substring(0, Math.min(stem.length(), 60));
        Identifier id = Identifier.Kind.ITEM.of(stem);
        for (int count = 2; find(id) != null; count++) {
            id = Identifier.Kind.ITEM.of(stem + "-" + count);
        }
        return id;
    }

    private Open open(TopicId id) {
        return open.computeIfAbsent(current(id), first -> {
            Topic topic = Optional.ofNullable(topics.get(first))
                    .orElseThrow(() -> new RefusedException("the topic is no longer in the map"));
            return new Open(
                    new ArrayList<>(topic.identifiers()),
                    new Parts(
                            new ArrayList<>(topic.types()),
                            new ArrayList<>(topic.names()),
                            new ArrayList<>(topic.occurrences())));
        });
    }

    /** Good until the topic merges. */
    public Parts parts(TopicId topic) {
        return open(topic).parts;
    }

    /** A topic that has the identifier already merges into this one. */
    public TopicId identify(TopicId topic, Identifier identifier) {
        TopicId other = find(identifier);
        if (other == null) {
            byKey.put(identifier.key(), topic);
        } else {
            merge(topic, other);
        }
        List<Identifier> identifiers = open(topic).identifiers;
        if (other == null || !identifiers.contains(identifier)) {
            identifiers.add(identifier);
        }
        return current(topic);
    }

    public List<Identifier> identifiers(TopicId topic) {
        return List.copyOf(open(topic).identifiers);
    }

    /** Deletes a topic that has only this identifier, and that nothing refers to. */
    public void dropIfUnused(Identifier identifier) {
        pass(new DuplicateSuppression(this::current, UnaryOperator.identity()), true);
        TopicId topic = find(identifier);
        TopicMap map = new TopicMap(topics, associations, identity, byKey, nextNumber);
        if (topic != null
                && topics.get(topic).isBare()
                && identifiers(topic).size() == 1
                && !topic.equals(identity.reifier())
                && map.topics().stream().noneMatch(each -> each.types().contains(topic))
                && map.statements()
                        .noneMatch(each -> topic.equals(each.identity().reifier())
                                || each.needs().anyMatch(topic::equals))) {
            delete(Set.of(topic));
        }
    }

    public void forget(TopicId topic, Identifier identifier) {
        List<Identifier> identifiers = open(topic).identifiers;
        if (identifier != null
                && identifiers.remove(identifier)
                && identifiers.stream().noneMatch(other -> other.key().equals(identifier.key()))) {
            byKey.remove(identifier.key());
        }
    }

    public void merge(TopicId staying, TopicId going) {
        TopicId gone = current(going);
        if (!gone.equals(current(staying))) {
            Open into = open(staying);
            Open from = open(gone);
            into.identifiers.addAll(from.identifiers);
            into.parts.types.addAll(from.parts.types);
            into.parts.names.addAll(from.parts.names);
            into.parts.occurrences.addAll(from.parts.occurrences);
            open.remove(gone);
            topics.remove(gone);
            mergedInto.put(gone, current(staying));
        }
    }

    /** To be changed at will. */
    public List<Association> associations() {
        return associations;
    }

    public Identity identity() {
        return identity;
    }

    public void setIdentity(Identity other) {
        identity = other;
    }

    /** Takes along each statement that needs one of them. Dropping a theme alone would make a statement hold where it did not. */
    public void delete(Set<TopicId> going) {
        Predicate<Statement> needsOne = statement -> statement.needs().anyMatch(need -> going.contains(current(need)));
        going.forEach(topic -> List.copyOf(open(topic).identifiers).forEach(identifier -> forget(topic, identifier)));
        topics.keySet().removeAll(going);
        open.keySet().removeAll(going);
        associations.removeIf(needsOne);
        for (TopicId topic : topics.keySet()) {
            Parts parts = parts(topic);
            parts.types.removeIf(type -> going.contains(current(type)));
            parts.names.removeIf(needsOne);
            parts.names.replaceAll(name ->
                    name.with(name.variants().stream().filter(needsOne.negate()).toList()));
            parts.occurrences.removeIf(needsOne);
        }
        rewriteIdentities(each ->
                each.reifier() != null && going.contains(current(each.reifier())) ? each.reifiedBy(null) : each);
    }

    /** Those of the map and of all statements. */
    public void rewriteIdentities(UnaryOperator<Identity> change) {
        pass(new DuplicateSuppression(this::current, change), true);
    }

    /** Tells whether any topics merged on the way. */
    private boolean pass(DuplicateSuppression tidying, boolean allTopics) {
        topics.replaceAll((id, topic) -> {
            Open changed = open.get(id);
            Topic now = changed == null
                    ? topic
                    : new Topic(
                            id,
                            changed.identifiers,
                            changed.parts.types,
                            changed.parts.names,
                            changed.parts.occurrences);
            Topic tidy = changed != null || allTopics ? tidying.of(now) : now;
            return tidy == topic || tidy.equals(topic) ? topic : tidy;
        });
        open.clear();
        List<Association> tidy = tidying.of(associations);
        associations.clear();
        associations.addAll(tidy);
        identity = tidying.of(identity);
        tidying.sameReifiers().forEach(pair -> merge(pair.get(0), pair.get(1)));
        return !tidying.sameReifiers().isEmpty();
    }

    /**
     * Merges duplicate statements, and with them their reifiers, until nothing is left to merge.
     *
     * @throws Violation if the map breaks a rule of the data model
     */
    public TopicMap finish() {
        associations.removeIf(association -> becomesType(association));
        boolean merged = true;
        while (merged) {
            merged = pass(new DuplicateSuppression(this::current, UnaryOperator.identity()), !mergedInto.isEmpty());
        }
        byKey.replaceAll((key, topic) -> current(topic));
        TopicMap map = new TopicMap(topics, List.copyOf(associations), identity, byKey, nextNumber);
        Violation.check(map);
        return map;
    }

    /** If the association says no more than that one topic is of a type, gives it that type. */
    private boolean becomesType(Association association) {
        Psi.Pair kind = Psi.TYPE_INSTANCE;
        if (!current(association.type()).equals(find(kind.type()))
                || !association.scope().isEmpty()
                || association.withParts().anyMatch(each -> !each.identity().equals(Identity.NONE))) {
            return false;
        }
        List<TopicId> players = kind.playersIn(
                new DuplicateSuppression(this::current, UnaryOperator.identity())
                        .of(List.of(association))
                        .get(0),
                this::find);
        return !players.isEmpty() && parts(players.get(1)).types.add(players.get(0));
    }
}
