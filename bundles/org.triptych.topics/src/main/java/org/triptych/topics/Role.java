package org.triptych.topics;

import java.util.stream.Stream;

/** A topic's part in an association. */
public record Role(TopicId type, TopicId player, Identity identity) implements Statement {
    public Role(TopicId type, TopicId player) {
        this(type, player, Identity.NONE);
    }

    @Override
    public Stream<TopicId> needs() {
        return Stream.of(type, player);
    }
}
