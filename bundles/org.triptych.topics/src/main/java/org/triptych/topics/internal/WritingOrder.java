package org.triptych.topics.internal;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.topics.Association;
import org.triptych.topics.Identifier;
import org.triptych.topics.Name;
import org.triptych.topics.Psi;
import org.triptych.topics.Role;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicMap;

/**
 * The order in which the writers put topics and associations. It depends only on the map's content, so a small edit
 * changes few lines of the file.
 */
final class WritingOrder {
    private WritingOrder() {}

    /** Leaves out the default name type if reading the text would create just that topic again. */
    static List<Topic> topics(TopicMap map) {
        Topic defaultNameType = map.find(Psi.TOPIC_NAME) == null ? null : map.topic(map.find(Psi.TOPIC_NAME));
        boolean isImplied = defaultNameType != null
                && defaultNameType.isBare()
                && defaultNameType.identifiers().equals(List.of(Psi.TOPIC_NAME))
                && map.topics().stream()
                        .flatMap(topic -> topic.names().stream())
                        .anyMatch(name -> name.type().equals(defaultNameType.id()));
        return map.topics().stream()
                .filter(topic -> topic != defaultNameType || !isImplied)
                .map(topic -> Map.entry(topic.reference(), topic))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    static Stream<Identifier> references(TopicMap map, List<TopicId> topics) {
        return topics.stream().map(topic -> map.topic(topic).reference()).sorted();
    }

    /** Whether a name may be written without its type. */
    static boolean hasDefaultType(TopicMap map, Name name) {
        return name.type().equals(map.find(Psi.TOPIC_NAME))
                && map.topic(name.type()).identifiers().contains(Psi.TOPIC_NAME);
    }

    /**
     * Returns the text of each association. They are sorted by type and players first, which an edit is least likely to
     * change.
     */
    static Stream<String> associations(TopicMap map, Function<Association, String> writing) {
        return map.associations().stream()
                .map(each -> Map.entry(
                        Stream.concat(
                                        Stream.of(each.type()),
                                        each.roles().stream().map(Role::player))
                                .map(topic -> map.topic(topic).reference().iri())
                                .collect(Collectors.joining(" ")),
                        writing.apply(each)))
                .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .map(Map.Entry::getValue);
    }
}
