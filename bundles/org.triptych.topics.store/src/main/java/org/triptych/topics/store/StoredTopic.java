package org.triptych.topics.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * A topic as a store returns it, without scopes and variants. Its ids are in the form that {@link TopicStore} accepts.
 *
 * @param values the values of its occurrences, by the ids of their types
 */
public record StoredTopic(
        String id,
        String label,
        List<String> types,
        List<String> names,
        List<String> identifiers,
        Map<String, List<String>> values) {
    static StoredTopic of(TopicRecord topic) {
        return new StoredTopic(
                TopicRefs.toUserId(topic.ref()),
                topic.label(),
                topic.types().stream().map(TopicRefs::toUserId).toList(),
                topic.statementsOf(StoredStatement.Kind.NAME)
                        .map(StoredStatement::value)
                        .toList(),
                topic.identifiers().stream()
                        .map(each -> TopicRefs.toUserId(TopicRefs.of(each)))
                        .distinct()
                        .toList(),
                topic.statementsOf(StoredStatement.Kind.OCCURRENCE)
                        .collect(Collectors.groupingBy(
                                each -> TopicRefs.toUserId(each.type()),
                                TreeMap::new,
                                Collectors.mapping(StoredStatement::value, Collectors.toList()))));
    }
}
