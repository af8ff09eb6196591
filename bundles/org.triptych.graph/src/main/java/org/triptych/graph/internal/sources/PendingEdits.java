package org.triptych.graph.internal.sources;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Vertices or edges as they were first read, and the edits to them that are not yet stored. Empty means absent. */
final class PendingEdits<T> {
    /** What saving has to do. */
    record Change<T>(String id, Optional<T> seen, Optional<T> wanted) {}

    private final Map<String, Optional<T>> seen = new HashMap<>();
    private final Map<String, Optional<T>> edited = new LinkedHashMap<>();

    /** Takes note of what the database has, and gives what the user should see. */
    synchronized Optional<T> remember(String id, T stored) {
        seen.putIfAbsent(id, Optional.of(stored));
        return current(id);
    }

    /** What the user should see, for a search that must not keep all that it reads. */
    synchronized Optional<T> withEdits(String id, T stored) {
        return seen.containsKey(id) ? current(id) : Optional.of(stored);
    }

    synchronized Optional<T> current(String id) {
        return edited.getOrDefault(id, seen.getOrDefault(id, Optional.empty()));
    }

    synchronized void set(String id, Optional<T> value) {
        if (value.equals(seen.computeIfAbsent(id, created -> Optional.empty()))) {
            edited.remove(id);
        } else {
            edited.put(id, value);
        }
    }

    /** Those that are new or changed. */
    synchronized List<T> edited() {
        return edited.values().stream().flatMap(Optional::stream).toList();
    }

    synchronized List<Change<T>> changes() {
        return edited.entrySet().stream()
                .map(edit -> new Change<>(edit.getKey(), seen.get(edit.getKey()), edit.getValue()))
                .toList();
    }

    synchronized void stored(List<Change<T>> changes) {
        for (Change<T> change : changes) {
            Optional<T> now = current(change.id);
            seen.put(change.id, change.wanted);
            set(change.id, now);
        }
    }

    /** How many more there are than in the database. */
    long growth() {
        return changes().stream()
                .mapToLong(change ->
                        change.wanted.stream().count() - change.seen.stream().count())
                .sum();
    }
}
