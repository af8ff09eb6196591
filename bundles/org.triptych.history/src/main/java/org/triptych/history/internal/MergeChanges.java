package org.triptych.history.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.diff.Change;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;

/** Tells what a merge commit states of its own from what it only takes over from a parent. */
public final class MergeChanges {

    private MergeChanges() {}

    /**
     * Of the changes against the first parent, keeps the entities that have gained a value that no parent has, or lost one that all have.
     *
     * @param againstParents one for each parent; a single one is returned as it is
     */
    public static Comparison ownIn(List<Comparison> againstParents) {
        Comparison first = againstParents.get(0);
        if (againstParents.size() == 1) {
            return first;
        }
        Set<List<Object>> shared = gainsAndLosses(first.entities());
        againstParents.forEach(other -> shared.retainAll(gainsAndLosses(other.entities())));
        return first.only(entity -> !Collections.disjoint(shared, gainsAndLosses(List.of(entity))));
    }

    private static Set<List<Object>> gainsAndLosses(List<EntityChange> entities) {
        Set<List<Object>> values = new HashSet<>();
        entities.forEach(entity -> add(entity.changes(), String.valueOf(entity.iri()), values));
        return values;
    }

    private static void add(List<Change> changes, String owner, Set<List<Object>> values) {
        for (Change change : changes) {
            String property = owner + " " + change.property();
            if (!Objects.equals(change.before(), change.after())) {
                Stream.ofNullable(change.before()).forEach(value -> values.add(List.of(property, "-", value)));
                Stream.ofNullable(change.after()).forEach(value -> values.add(List.of(property, "+", value)));
            }
            add(change.annotations(), property + " " + change.value(), values);
        }
    }
}
