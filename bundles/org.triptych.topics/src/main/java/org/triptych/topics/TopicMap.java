package org.triptych.topics;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.RefusedException;

/**
 * A whole topic map, merged and free of duplicates. It is immutable, so it can be passed to another thread or kept in
 * an undo history. {@link #edit} returns a changed copy.
 */
public final class TopicMap {
    public static final TopicMap EMPTY = new TopicMap(Map.of(), List.of(), Identity.NONE, Map.of(), 0);

    private final Map<TopicId, Topic> topics;
    private final List<Association> associations;
    private final Identity identity;
    private final Map<Identifier, TopicId> byKey;
    private final int nextNumber;

    TopicMap(
            Map<TopicId, Topic> topics,
            List<Association> associations,
            Identity identity,
            Map<Identifier, TopicId> byKey,
            int nextNumber) {
        this.topics = topics;
        this.associations = associations;
        this.identity = identity;
        this.byKey = byKey;
        this.nextNumber = nextNumber;
    }

    /** Builds a map from parts that are already merged and free of duplicates. That is not checked. */
    public static TopicMap of(List<Topic> topics, List<Association> associations, Identity identity, TopicId nextId) {
        Map<TopicId, Topic> byId = new LinkedHashMap<>();
        Map<Identifier, TopicId> byKey = new HashMap<>();
        for (Topic topic : topics) {
            byId.put(topic.id(), topic);
            topic.identifiers().forEach(identifier -> byKey.put(identifier.key(), topic.id()));
        }
        return new TopicMap(byId, List.copyOf(associations), identity, byKey, nextId.number());
    }

    public Collection<Topic> topics() {
        return Collections.unmodifiableCollection(topics.values());
    }

    /** Returns null if the topic has been deleted, or merged into another. */
    public Topic topic(TopicId id) {
        return id == null ? null : topics.get(id);
    }

    /** Returns the topic that has this identifier, or one with the same {@link Identifier#key}, or null. */
    public TopicId find(Identifier identifier) {
        return byKey.get(identifier.key());
    }

    public List<Association> associations() {
        return associations;
    }

    public Identity identity() {
        return identity;
    }

    /** Returns all names, occurrences and associations, with their variants and roles. */
    public Stream<Statement> statements() {
        return Stream.concat(topics().stream().flatMap(Topic::statements), associations.stream())
                .flatMap(Statement::withParts);
    }

    /** The id that the next new topic gets. */
    public TopicId nextId() {
        return new TopicId(nextNumber);
    }

    /** @throws RefusedException if the result would break a rule of the data model */
    public TopicMap edit(Consumer<Draft> change) {
        Draft draft = draft();
        change.accept(draft);
        return draft.finish();
    }

    Draft draft() {
        return new Draft(this, new LinkedHashMap<>(topics), new HashMap<>(byKey));
    }
}
