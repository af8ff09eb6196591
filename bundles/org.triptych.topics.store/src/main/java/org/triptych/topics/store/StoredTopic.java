package org.triptych.topics.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.triptych.topics.store.internal.StoredStatement;
import org.triptych.topics.store.internal.TopicRecord;
import org.triptych.topics.store.internal.TopicRefs;

/**
 * A topic as the store has it, without scope and variants. Ids are written as {@link TopicStore} takes them.
 *
 * @param values its occurrences, by the ids of their types
 */
public record StoredTopic(
        String id,
        String label,
        List<String> types,
        List<String> names,
        List<String> identifiers,
        Map<String, List<String>> values) {
    static StoredTopic of(TopicRecord entry) {
        return new StoredTopic(
                TopicRefs.written(entry.ref()),
                entry.label(),
                entry.types().stream().map(TopicRefs::written).toList(),
                entry.all(StoredStatement.Kind.NAME).map(StoredStatement::value).toList(),
                entry.identifiers().stream()
                        .map(each -> TopicRefs.written(TopicRefs.of(each)))
                        .distinct()
                        .toList(),
                entry.all(StoredStatement.Kind.OCCURRENCE)
                        .collect(Collectors.groupingBy(
                                each -> TopicRefs.written(each.type()),
                                TreeMap::new,
                                Collectors.mapping(StoredStatement::value, Collectors.toList()))));
    }
}
