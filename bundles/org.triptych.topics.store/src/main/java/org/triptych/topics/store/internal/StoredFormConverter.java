package org.triptych.topics.store.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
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
import org.triptych.topics.store.Transaction;

/** Between the data model, whose topics are numbers, and the stored form, whose topics are refs. */
final class StoredFormConverter {
    /** The type and the datatype of the occurrence that stands for a transaction in a file. */
    static final String TRANSACTION = "urn:triptych:transaction";

    private static final String TEXT_MARK = ":string";

    private StoredFormConverter() {}

    private static List<String> refs(List<TopicId> topics, Function<TopicId, String> refs) {
        return topics.stream().map(refs).sorted().toList();
    }

    static TopicRecord entry(Topic topic, Function<TopicId, String> refs) {
        return new TopicRecord(
                refs.apply(topic.id()),
                topic.identifiers(),
                refs(topic.types(), refs),
                topic.statements().map(each -> said(each, refs)).toList());
    }

    static StoredStatement head(Identity identity, Function<TopicId, String> refs) {
        return identified(StoredStatement.BARE_MAP, List.of(), identity, refs);
    }

    static StoredStatement said(Statement statement, Function<TopicId, String> refs) {
        List<StoredStatement> parts =
                statement.parts().stream().map(part -> said(part, refs)).toList();
        if (statement instanceof Name name) {
            return identified(
                    StoredStatement.plain(StoredStatement.Kind.NAME, refs.apply(name.type()), name.value(), null)
                            .with(parts),
                    name.scope(),
                    name.identity(),
                    refs);
        } else if (statement instanceof Variant variant) {
            return identified(
                    StoredStatement.plain(StoredStatement.Kind.VARIANT, null, variant.value(), variant.datatype()),
                    variant.scope(),
                    variant.identity(),
                    refs);
        } else if (statement instanceof Occurrence each) {
            return identified(
                    StoredStatement.plain(
                            StoredStatement.Kind.OCCURRENCE, refs.apply(each.type()), each.value(), each.datatype()),
                    each.scope(),
                    each.identity(),
                    refs);
        } else if (statement instanceof Role role) {
            return identified(
                    StoredStatement.plain(
                            StoredStatement.Kind.ROLE, refs.apply(role.type()), refs.apply(role.player()), null),
                    List.of(),
                    role.identity(),
                    refs);
        }
        Association association = (Association) statement;
        return identified(
                StoredStatement.plain(StoredStatement.Kind.ASSOCIATION, refs.apply(association.type()), null, null)
                        .with(parts),
                association.scope(),
                association.identity(),
                refs);
    }

    private static StoredStatement identified(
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

    static Identity identity(StoredStatement said, Function<String, TopicId> ids) {
        return said.reifier() == null && said.items().isEmpty()
                ? Identity.NONE
                : new Identity(said.items(), said.reifier() == null ? null : ids.apply(said.reifier()));
    }

    static Topic topic(TopicRecord entry, Function<String, TopicId> ids) {
        return new Topic(
                ids.apply(entry.ref()),
                entry.identifiers(),
                ids(entry.types(), ids),
                entry.all(StoredStatement.Kind.NAME)
                        .map(name -> new Name(
                                ids.apply(name.type()),
                                name.value(),
                                ids(name.scope(), ids),
                                name.parts().stream()
                                        .map(each -> new Variant(
                                                each.value(),
                                                each.datatype(),
                                                ids(each.scope(), ids),
                                                identity(each, ids)))
                                        .toList(),
                                identity(name, ids)))
                        .toList(),
                entry.all(StoredStatement.Kind.OCCURRENCE)
                        .map(each -> new Occurrence(
                                ids.apply(each.type()),
                                each.value(),
                                each.datatype(),
                                ids(each.scope(), ids),
                                identity(each, ids)))
                        .toList());
    }

    static Association association(StoredStatement said, Function<String, TopicId> ids) {
        return new Association(
                ids.apply(said.type()),
                ids(said.scope(), ids),
                said.parts().stream()
                        .map(role -> new Role(ids.apply(role.type()), ids.apply(role.value()), identity(role, ids)))
                        .toList(),
                identity(said, ids));
    }

    /** Adds all that a map says to a draft, whose own reifier stays. */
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
            Topic copy = topic(entry(topic, refs::get), ids::get);
            Draft.Parts parts = draft.parts(copy.id());
            parts.types().addAll(copy.types());
            parts.names().addAll(copy.names());
            parts.occurrences().addAll(copy.occurrences());
        }
        map.associations().forEach(each -> draft.associations().add(association(said(each, refs::get), ids::get)));
        Identity own = draft.identity();
        Identity other = identity(head(map.identity(), refs::get), ids::get);
        draft.setIdentity(new Identity(
                Stream.concat(own.itemIdentifiers().stream(), other.itemIdentifiers().stream())
                        .toList(),
                own.reifier() != null ? own.reifier() : other.reifier()));
    }

    /** As an HTML form would send it. A colon, which no encoded name has, marks a value that is text. */
    static StoredStatement occurrence(Transaction transaction, String type) {
        return StoredStatement.plain(
                StoredStatement.Kind.OCCURRENCE,
                type,
                "time=" + transaction.time() + "&id=" + URLEncoder.encode(transaction.id(), UTF_8)
                        + transaction.values().entrySet().stream()
                                .map(each -> "&" + URLEncoder.encode(each.getKey(), UTF_8)
                                        + (transaction.texts().contains(each.getKey()) ? TEXT_MARK : "") + "="
                                        + URLEncoder.encode(each.getValue(), UTF_8))
                                .collect(Collectors.joining()),
                TRANSACTION);
    }

    /** Null unless the transaction would give just this occurrence back. */
    static Transaction transaction(StoredStatement occurrence, String type) {
        if (type == null || !TRANSACTION.equals(occurrence.datatype())) {
            return null;
        }
        List<String> words = List.of(occurrence.value().split("[&=]", -1));
        try {
            Map<String, String> values = new HashMap<>();
            Set<String> texts = new HashSet<>();
            for (int name = 4; name + 1 < words.size(); name += 2) {
                String key = URLDecoder.decode(words.get(name).replace(TEXT_MARK, ""), UTF_8);
                if (words.get(name).endsWith(TEXT_MARK)) {
                    texts.add(key);
                }
                values.put(key, URLDecoder.decode(words.get(name + 1), UTF_8));
            }
            Transaction read = words.size() < 4
                    ? null
                    : new Transaction(
                            URLDecoder.decode(words.get(3), UTF_8), Transaction.timeOf(words.get(1)), values, texts);
            return read != null && occurrence(read, type).equals(occurrence) ? read : null;
        } catch (IllegalArgumentException e) {
            return null;
        }
    }
}
