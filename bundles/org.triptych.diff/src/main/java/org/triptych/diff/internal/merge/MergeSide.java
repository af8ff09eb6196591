package org.triptych.diff.internal.merge;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;

/** One side's statements, and how they differ from the base's. */
final class MergeSide {
    final String name;
    final Set<Statement> all;
    final StatementIndex index;
    final Set<Statement> removed;
    final Set<Statement> added;

    private final Map<PropertyKey, List<Statement>> removedByKey;
    private final Map<PropertyKey, List<Statement>> addedByKey;

    MergeSide(String name, Set<Statement> all, Set<Statement> base) {
        this.name = name;
        this.all = all;
        this.index = new StatementIndex(all);
        this.removed = without(base, all);
        this.added = without(all, base);
        this.removedByKey = PropertyKey.group(removed);
        this.addedByKey = PropertyKey.group(added);
    }

    static Set<Statement> without(Collection<Statement> some, Set<Statement> others) {
        return some.stream()
                .filter(statement -> !others.contains(statement))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean has(Term node) {
        return !index.about(node).isEmpty() || !index.to(node).isEmpty();
    }

    List<Statement> addedIn(PropertyKey key) {
        return addedByKey.getOrDefault(key, List.of());
    }

    List<Statement> removedIn(PropertyKey key) {
        return removedByKey.getOrDefault(key, List.of());
    }

    /** The new statements that give a removed one's subject the same value for another property. */
    Stream<Statement> underOtherProperty(Statement former) {
        return index.about(former.subject()).stream()
                .filter(statement -> statement.object().equals(former.object()) && added.contains(statement));
    }
}
