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
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;

/**
 * A topic map while it is being read or edited. {@link #finish} turns it into an immutable {@link TopicMap}.
 *
 * <p>Two topics merge as soon as they share an identifier. The statements that refer to the topic that goes are not
 * rewritten then. Instead its id is noted to lead to the topic that stays, as in union-find, so a {@link TopicId} keeps
 * working after a merge. {@code finish} rewrites all references in one pass, and merges the statements that have become
 * equal. If two of those had different reifiers, these topics merge too and another pass follows. Each pass is linear
 * in the size of the map.
 */
public final class Draft {
    /** The lists of one topic, which the caller may change freely. */
    public record Parts(List<TopicId> types, List<Name> names, List<Occurrence> occurrences) {}

    private record MutableTopic(List<Identifier> identifiers, Parts parts) {}

    /** A topic's entry here is out of date while it is also in {@link #mutable}. */
    private final Map<TopicId, Topic> topics;

    private final Map<Identifier, TopicId> byKey;
    private final Map<TopicId, MutableTopic> mutable = new HashMap<>();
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

    /** Returns the topic that this one has merged into, or the same id if it has not merged. */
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

    /** Returns the topic with this identifier, or null. */
    public TopicId find(Identifier identifier) {
        TopicId found = byKey.get(identifier.key());
        return found == null ? null : current(found);
    }

    /** Returns the topic with this identifier, which is created if there is none. */
    public TopicId topic(Identifier identifier) {
        TopicId found = find(identifier);
        if (found == null) {
            found = new TopicId(nextNumber++);
            topics.put(found, new Topic(found, List.of(), List.of(), List.of(), List.of()));
        }
        return identify(found, identifier);
    }

    /** Creates a topic with this name, and with an id that is made from the name. */
    public TopicId create(String name) {
        TopicId created = topic(freeId(name));
        parts(created).names.add(new Name(topic(Psi.TOPIC_NAME), name, List.of(), List.of(), Identity.NONE));
        return created;
    }

    /**
     * Returns an id that is made from the words and that no topic has. It is plain ASCII, which every syntax can write.
     */
    public Identifier freeId(String words) {
        String plain = Normalizer.normalize(words, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        if (plain.isEmpty()) {
            plain = "topic";
        } else if (Character.isDigit(plain.charAt(0))) {
            plain = "topic-" + plain;
        }
        String stem = "#" + plain;
        stem = stem.substring(0, Math.min(stem.length(), 60));
        Identifier id = Identifier.Kind.ITEM.of(stem);
        for (int count = 2; find(id) != null; count++) {
            id = Identifier.Kind.ITEM.of(stem + "-" + count);
        }
        return id;
    }

    private MutableTopic mutable(TopicId id) {
        return mutable.computeIfAbsent(current(id), first -> {
            Topic topic = Optional.ofNullable(topics.get(first))
                    .orElseThrow(
                            () -> new RefusedException(FailureReason.CONFLICT, "the topic is no longer in the map"));
            return new MutableTopic(
                    new ArrayList<>(topic.identifiers()),
                    new Parts(
                            new ArrayList<>(topic.types()),
                            new ArrayList<>(topic.names()),
                            new ArrayList<>(topic.occurrences())));
        });
    }

    /** Returns the topic's lists. They are valid only until the topic merges into another. */
    public Parts parts(TopicId topic) {
        return mutable(topic).parts;
    }

    /**
     * Gives a topic an identifier, and returns the topic. If another topic has that identifier, it is merged into this
     * one.
     */
    public TopicId identify(TopicId topic, Identifier identifier) {
        TopicId other = find(identifier);
        if (other == null) {
            byKey.put(identifier.key(), topic);
        } else {
            merge(topic, other);
        }
        List<Identifier> identifiers = mutable(topic).identifiers;
        if (other == null || !identifiers.contains(identifier)) {
            identifiers.add(identifier);
        }
        return current(topic);
    }

    public List<Identifier> identifiers(TopicId topic) {
        return List.copyOf(mutable(topic).identifiers);
    }

    /** Deletes the topic with this identifier, provided that it has nothing else and that nothing refers to it. */
    public void dropIfUnused(Identifier identifier) {
        suppressDuplicates(new DuplicateSuppression(this::current, UnaryOperator.identity()), true);
        TopicId topic = find(identifier);
        if (topic == null) {
            return;
        }
        boolean hasNothingElse =
                topics.get(topic).isBare() && identifiers(topic).size() == 1;
        if (hasNothingElse && !isReferredTo(topic)) {
            delete(Set.of(topic));
        }
    }

    private boolean isReferredTo(TopicId topic) {
        TopicMap map = new TopicMap(topics, associations, identity, byKey, nextNumber);
        return topic.equals(identity.reifier())
                || map.topics().stream().anyMatch(each -> each.types().contains(topic))
                || map.statements()
                        .anyMatch(each -> topic.equals(each.identity().reifier())
                                || each.needs().anyMatch(topic::equals));
    }

    /** Removes an identifier from a topic. */
    public void forget(TopicId topic, Identifier identifier) {
        List<Identifier> identifiers = mutable(topic).identifiers;
        if (identifier != null
                && identifiers.remove(identifier)
                && identifiers.stream().noneMatch(other -> other.key().equals(identifier.key()))) {
            byKey.remove(identifier.key());
        }
    }

    public void merge(TopicId staying, TopicId going) {
        TopicId gone = current(going);
        if (!gone.equals(current(staying))) {
            MutableTopic into = mutable(staying);
            MutableTopic from = mutable(gone);
            into.identifiers.addAll(from.identifiers);
            into.parts.types.addAll(from.parts.types);
            into.parts.names.addAll(from.parts.names);
            into.parts.occurrences.addAll(from.parts.occurrences);
            mutable.remove(gone);
            topics.remove(gone);
            mergedInto.put(gone, current(staying));
        }
    }

    /** Returns the list itself, which the caller may change freely. */
    public List<Association> associations() {
        return associations;
    }

    public Identity identity() {
        return identity;
    }

    public void setIdentity(Identity other) {
        identity = other;
    }

    /**
     * Deletes topics, and every statement that has one of them as its type, a theme or a player. Removing only the
     * theme would make a statement valid where it was not.
     */
    public void delete(Set<TopicId> going) {
        Predicate<Statement> needsOne = statement -> statement.needs().anyMatch(need -> going.contains(current(need)));
        going.forEach(
                topic -> List.copyOf(mutable(topic).identifiers).forEach(identifier -> forget(topic, identifier)));
        topics.keySet().removeAll(going);
        mutable.keySet().removeAll(going);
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

    /** Changes the identity of the map and of every statement. */
    public void rewriteIdentities(UnaryOperator<Identity> change) {
        suppressDuplicates(new DuplicateSuppression(this::current, change), true);
    }

    /**
     * Makes one pass, and returns whether it merged any topics.
     *
     * @param allTopics false to skip the topics that have not been changed
     */
    private boolean suppressDuplicates(DuplicateSuppression suppression, boolean allTopics) {
        topics.replaceAll((id, topic) -> {
            MutableTopic changed = mutable.get(id);
            Topic now = changed == null
                    ? topic
                    : new Topic(
                            id,
                            changed.identifiers,
                            changed.parts.types,
                            changed.parts.names,
                            changed.parts.occurrences);
            Topic cleaned = changed != null || allTopics ? suppression.of(now) : now;
            return cleaned == topic || cleaned.equals(topic) ? topic : cleaned;
        });
        mutable.clear();
        List<Association> cleaned = suppression.of(associations);
        associations.clear();
        associations.addAll(cleaned);
        identity = suppression.of(identity);
        suppression.sameReifiers().forEach(pair -> merge(pair.get(0), pair.get(1)));
        return !suppression.sameReifiers().isEmpty();
    }

    /**
     * Merges duplicate statements, and with them their reifiers, until nothing is left to merge.
     *
     * @throws Violation if the map breaks a rule of the data model
     */
    public TopicMap finish() {
        associations.removeIf(association -> convertToType(association));
        boolean merged = true;
        while (merged) {
            merged = suppressDuplicates(
                    new DuplicateSuppression(this::current, UnaryOperator.identity()), !mergedInto.isEmpty());
        }
        byKey.replaceAll((key, topic) -> current(topic));
        TopicMap map = new TopicMap(topics, List.copyOf(associations), identity, byKey, nextNumber);
        Violation.check(map);
        return map;
    }

    /**
     * If the association says only that one topic is an instance of another, adds that type to the topic and returns
     * true.
     */
    private boolean convertToType(Association association) {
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
