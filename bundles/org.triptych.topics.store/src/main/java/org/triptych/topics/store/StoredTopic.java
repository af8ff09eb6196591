package org.triptych.topics.store;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.triptych.topics.store.internal.Entry;
import org.triptych.topics.store.internal.Refs;
import org.triptych.topics.store.internal.Said;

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
    static StoredTopic of(Entry entry) {
        return new StoredTopic(
                Refs.written(entry.ref()),
                entry.label(),
                entry.types().stream().map(Refs::written).toList(),
                entry.all(Said.Kind.NAME).map(Said::value).toList(),
                entry.identifiers().stream()
                        .map(each -> Refs.written(Refs.of(each)))
                        .distinct()
                        .toList(),
                entry.all(Said.Kind.OCCURRENCE)
                        .collect(Collectors.groupingBy(
                                each -> Refs.written(each.type()),
                                TreeMap::new,
                                Collectors.mapping(Said::value, Collectors.toList()))));
    }
}
