package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/**
 * Another form of a name.
 *
 * @param scope the themes that it adds to those of its name
 */
public record Variant(String value, String datatype, List<TopicId> scope, Identity identity) implements Statement {
    public Variant {
        scope = SortedLists.sorted(scope);
    }

    @Override
    public Stream<TopicId> needs() {
        return scope.stream();
    }
}
