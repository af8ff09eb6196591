package org.triptych.topics;

import java.util.List;

/**
 * The item identifiers and the reifier of a statement, or of the map itself.
 *
 * @param reifier the topic that stands for it, so that things can be said about it; null if there is none
 */
public record Identity(List<String> itemIdentifiers, TopicId reifier) {
    public static final Identity NONE = new Identity(List.of(), null);

    public Identity {
        itemIdentifiers = SortedLists.sorted(itemIdentifiers);
    }

    public Identity reifiedBy(TopicId topic) {
        return new Identity(itemIdentifiers, topic);
    }
}
