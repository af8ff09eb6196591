package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** What a map says. Each can be reified. */
public sealed interface Statement permits Name, Variant, Occurrence, Association, Role {
    Identity identity();

    /** The topics that it cannot be without: its type, themes and players. */
    Stream<TopicId> needs();

    /** The variants of a name, and the roles of an association. */
    default List<? extends Statement> parts() {
        return List.of();
    }

    default Stream<Statement> withParts() {
        return Stream.concat(Stream.of(this), parts().stream());
    }
}
