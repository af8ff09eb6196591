package org.triptych.topics;

import java.util.List;
import java.util.stream.Stream;

/** A topic with all that is said of it but its associations. */
public record Topic(
        TopicId id, List<Identifier> identifiers, List<TopicId> types, List<Name> names, List<Occurrence> occurrences) {
    public Topic {
        identifiers = SortedLists.sorted(identifiers);
        types = SortedLists.sorted(types);
        names = List.copyOf(names);
        occurrences = List.copyOf(occurrences);
    }

    /** How a file best refers to it: by its own id, or else by its subject. */
    public Identifier reference() {
        return identifiers.stream().filter(Identifier::isLocal).findFirst().orElse(identifiers.get(0));
    }

    public Stream<Statement> statements() {
        return Stream.concat(names.stream(), occurrences.stream());
    }

    public boolean isBare() {
        return types.isEmpty() && names.isEmpty() && occurrences.isEmpty();
    }
}
