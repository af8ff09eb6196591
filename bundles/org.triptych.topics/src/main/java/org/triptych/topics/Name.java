package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** A name of a topic. */
public record Name(TopicId type, String value, List<TopicId> scope, List<Variant> variants, Identity identity)
        implements Statement {
    public Name {
        scope = SortedLists.sorted(scope);
        variants = List.copyOf(variants);
    }

    public Name with(List<Variant> others) {
        return new Name(type, value, scope, others, identity);
    }

    @Override
    public Stream<TopicId> needs() {
        return Stream.concat(Stream.of(type), scope.stream());
    }

    @Override
    public List<Variant> parts() {
        return variants;
    }
}
