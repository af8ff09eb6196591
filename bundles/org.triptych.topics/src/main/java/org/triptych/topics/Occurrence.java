package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** A property value of a topic, or the address of a resource about it. */
public record Occurrence(TopicId type, String value, String datatype, List<TopicId> scope, Identity identity)
        implements Statement {
    public Occurrence {
        scope = SortedLists.sorted(scope);
    }

    @Override
    public Stream<TopicId> needs() {
        return Stream.concat(Stream.of(type), scope.stream());
    }
}
