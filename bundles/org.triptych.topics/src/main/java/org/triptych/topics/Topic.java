package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** A topic with its identifiers, types, names and occurrences. Associations belong to the {@link TopicMap}. */
public record Topic(
        TopicId id, List<Identifier> identifiers, List<TopicId> types, List<Name> names, List<Occurrence> occurrences) {
    public Topic {
        identifiers = SortedLists.sorted(identifiers);
        types = SortedLists.sorted(types);
        names = List.copyOf(names);
        occurrences = List.copyOf(occurrences);
    }

    /**
     * Returns the identifier by which a file should refer to the topic: its id in this map if it has one, and otherwise
     * its first identifier.
     */
    public Identifier reference() {
        return identifiers.stream().filter(Identifier::isLocal).findFirst().orElse(identifiers.get(0));
    }

    public Stream<Statement> statements() {
        return Stream.concat(names.stream(), occurrences.stream());
    }

    /** Whether it has nothing but identifiers. */
    public boolean isBare() {
        return types.isEmpty() && names.isEmpty() && occurrences.isEmpty();
    }
}
