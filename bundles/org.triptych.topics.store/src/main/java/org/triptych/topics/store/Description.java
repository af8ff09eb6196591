package org.triptych.topics.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What is to hold for a topic. All that it does not mention stays as it is.
 *
 * @param name replaces the main name, unless it is empty
 * @param types replace those that it has, unless there are none
 * @param values by the id of an occurrence type. Each replaces the unscoped occurrences of that type; an empty one removes them.
 */
public record Description(String id, String name, List<String> types, Map<String, String> values) {
    public Description {
        types = List.copyOf(types);
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
