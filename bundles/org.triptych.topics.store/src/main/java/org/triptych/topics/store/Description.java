package org.triptych.topics.store;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A topic to add, or changes to one that exists. Whatever the description does not mention stays as it is.
 *
 * @param name replaces the topic's main name, unless it is empty
 * @param types replace the topic's types, unless the list is empty
 * @param values by the id of an occurrence type. Each value replaces the unscoped occurrences of that type, and an
 *     empty value removes them.
 */
public record Description(String id, String name, List<String> types, Map<String, String> values) {
    public Description {
        types = List.copyOf(types);
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
