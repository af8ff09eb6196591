package org.triptych.rdf.internal.jsonld;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The order in which a file puts the keys of its objects, learnt from the pairs of keys that stand in one object. */
final class KeyOrder {

    /** The pairs of an object's keys grow with the square of their number. */
    private static final int MAX_KEYS = 60;

    private record Pair(String first, String second) {}

    private final Set<List<String>> seen = new HashSet<>();
    private final Set<Pair> pairs = new HashSet<>();

    void learn(JsonValue value) {
        if ("@context".equals(value.key)) {
            return;
        }
        if (value.isObject() && value.children.size() > 1 && value.children.size() <= MAX_KEYS) {
            List<String> keys = value.children.stream().map(entry -> entry.key).toList();
            for (int second = seen.add(keys) ? 1 : keys.size(); second < keys.size(); second++) {
                for (int first = 0; first < second; first++) {
                    pairs.add(new Pair(keys.get(first), keys.get(second)));
                }
            }
        }
        value.children.forEach(this::learn);
    }

    /** Adds an entry before the first one that always follows its key, or else at the end. */
    void insert(JsonDraft entry, JsonDraft object) {
        List<JsonDraft> entries = object.children();
        int place = 0;
        while (place < entries.size() && !precedes(entry.key, entries.get(place).key)) {
            place++;
        }
        entries.add(place, entry);
    }

    private boolean precedes(String key, String other) {
        if (pairs.contains(new Pair(other, key))) {
            return false;
        }
        return pairs.contains(new Pair(key, other))
                || key.equals("@type") && !other.startsWith("@") && !other.equals("id");
    }
}
