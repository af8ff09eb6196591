package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** A name, variant, occurrence, association or role. Each can have item identifiers and a reifier. */
public sealed interface Statement permits Name, Variant, Occurrence, Association, Role {
    Identity identity();

    /** Returns the topics without which it cannot exist: its type, themes and players. */
    Stream<TopicId> needs();

    /** Returns the variants of a name, or the roles of an association. */
    default List<? extends Statement> parts() {
        return List.of();
    }

    default Stream<Statement> withParts() {
        return Stream.concat(Stream.of(this), parts().stream());
    }
}
