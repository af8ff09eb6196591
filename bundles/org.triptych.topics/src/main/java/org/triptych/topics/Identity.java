package org.triptych.topics;

import java.util.List;

/**
 * What the map and any statement may have beside their content.
 *
 * @param reifier the topic that stands for it, or null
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
