package org.triptych.topics.store.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Draft;
import org.triptych.topics.Identity;
import org.triptych.topics.Name;
import org.triptych.topics.Occurrence;
import org.triptych.topics.Role;
import org.triptych.topics.Statement;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Variant;

/**
 * Converts between the data model, where a topic is known by a {@link TopicId}, and the stored form, where it is known
 * by a ref.
 */
final class StoredFormConverter {

    private StoredFormConverter() {}

    private static List<String> refs(List<TopicId> topics, Function<TopicId, String> refs) {
        return topics.stream().map(refs).sorted().toList();
    }

    static TopicRecord toRecord(Topic topic, Function<TopicId, String> refs) {
        return new TopicRecord(
                refs.apply(topic.id()),
                topic.identifiers(),
                refs(topic.types(), refs),
                topic.statements().map(each -> toStored(each, refs)).toList());
    }

    static StoredStatement toStoredMapIdentity(Identity identity, Function<TopicId, String> refs) {
        return withScopeAndIdentity(StoredStatement.BARE_MAP, List.of(), identity, refs);
    }

    static StoredStatement toStored(Statement statement, Function<TopicId, String> refs) {
        List<StoredStatement> parts =
                statement.parts().stream().map(part -> toStored(part, refs)).toList();
        if (statement instanceof Name name) {
            return withScopeAndIdentity(
                    StoredStatement.plain(StoredStatement.Kind.NAME, refs.apply(name.type()), name.value(), null)
                            .with(parts),
                    name.scope(),
                    name.identity(),
                    refs);
        } else if (statement instanceof Variant variant) {
            return withScopeAndIdentity(
                    StoredStatement.plain(StoredStatement.Kind.VARIANT, null, variant.value(), variant.datatype()),
                    variant.scope(),
                    variant.identity(),
                    refs);
        } else if (statement instanceof Occurrence each) {
            return withScopeAndIdentity(
                    StoredStatement.plain(
                            StoredStatement.Kind.OCCURRENCE, refs.apply(each.type()), each.value(), each.datatype()),
                    each.scope(),
                    each.identity(),
                    refs);
        } else if (statement instanceof Role role) {
            return withScopeAndIdentity(
                    StoredStatement.plain(
                            StoredStatement.Kind.ROLE, refs.apply(role.type()), refs.apply(role.player()), null),
                    List.of(),
                    role.identity(),
                    refs);
        }
        Association association = (Association) statement;
        return withScopeAndIdentity(
                StoredStatement.plain(StoredStatement.Kind.ASSOCIATION, refs.apply(association.type()), null, null)
                        .with(parts),
                association.scope(),
                association.identity(),
                refs);
    }

    private static StoredStatement withScopeAndIdentity(
            StoredStatement plain, List<TopicId> scope, Identity identity, Function<TopicId, String> refs) {
        return new StoredStatement(
                plain.kind(),
                plain.type(),
                plain.value(),
                plain.datatype(),
                refs(scope, refs),
                identity.itemIdentifiers(),
                identity.reifier() == null ? null : refs.apply(identity.reifier()),
                plain.parts());
    }

    private static List<TopicId> ids(List<String> refs, Function<String, TopicId> ids) {
        return refs.stream().map(ids).toList();
    }

    static Identity toIdentity(StoredStatement stored, Function<String, TopicId> ids) {
        if (stored.reifier() == null && stored.itemIdentifiers().isEmpty()) {
            return Identity.NONE;
        }
        return new Identity(stored.itemIdentifiers(), stored.reifier() == null ? null : ids.apply(stored.reifier()));
    }

    static Topic toTopic(TopicRecord topic, Function<String, TopicId> ids) {
        return new Topic(
                ids.apply(topic.ref()),
                topic.identifiers(),
                ids(topic.types(), ids),
                topic.statementsOf(StoredStatement.Kind.NAME)
                        .map(name -> new Name(
                                ids.apply(name.type()),
                                name.value(),
                                ids(name.scope(), ids),
                                name.parts().stream()
                                        .map(each -> new Variant(
                                                each.value(),
                                                each.datatype(),
                                                ids(each.scope(), ids),
                                                toIdentity(each, ids)))
                                        .toList(),
                                toIdentity(name, ids)))
                        .toList(),
                topic.statementsOf(StoredStatement.Kind.OCCURRENCE)
                        .map(each -> new Occurrence(
                                ids.apply(each.type()),
                                each.value(),
                                each.datatype(),
                                ids(each.scope(), ids),
                                toIdentity(each, ids)))
                        .toList());
    }

    static Association toAssociation(StoredStatement stored, Function<String, TopicId> ids) {
        return new Association(
                ids.apply(stored.type()),
                ids(stored.scope(), ids),
                stored.parts().stream()
                        .map(role -> new Role(ids.apply(role.type()), ids.apply(role.value()), toIdentity(role, ids)))
                        .toList(),
                toIdentity(stored, ids));
    }

    /** Merges a whole map into a draft. If the draft has a reifier of its own, it keeps that. */
    static void copy(TopicMap map, Draft draft) {
        Map<TopicId, String> refs = new HashMap<>();
        Map<String, TopicId> ids = new HashMap<>();
        for (Topic topic : map.topics()) {
            TopicId id = draft.topic(topic.reference());
            topic.identifiers().forEach(identifier -> draft.identify(id, identifier));
            refs.put(topic.id(), TopicRefs.of(topic.reference()));
            ids.put(refs.get(topic.id()), id);
        }
        for (Topic topic : map.topics()) {
            Topic copy = toTopic(toRecord(topic, refs::get), ids::get);
            Draft.Parts parts = draft.parts(copy.id());
            parts.types().addAll(copy.types());
            parts.names().addAll(copy.names());
            parts.occurrences().addAll(copy.occurrences());
        }
        map.associations()
                .forEach(each -> draft.associations().add(toAssociation(toStored(each, refs::get), ids::get)));
        Identity own = draft.identity();
        Identity other = toIdentity(toStoredMapIdentity(map.identity(), refs::get), ids::get);
        draft.setIdentity(new Identity(
                Stream.concat(own.itemIdentifiers().stream(), other.itemIdentifiers().stream())
                        .toList(),
                own.reifier() != null ? own.reifier() : other.reifier()));
    }
}
