package org.triptych.diff.internal.merge;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;

/** One side's statements, and how they differ from the base's. */
final class Side {
    final String name;
    final Set<Statement> all;
    final StatementIndex index;
    final Set<Statement> removed;
    final Set<Statement> added;

    Side(String name, Set<Statement> all, Set<Statement> base) {
        this.name = name;
        this.all = all;
        this.index = new StatementIndex(all);
        this.removed = without(base, all);
        this.added = without(all, base);
    }

    static Set<Statement> without(Collection<Statement> some, Set<Statement> others) {
        return some.stream()
                .filter(statement -> !others.contains(statement))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    boolean has(Term node) {
        return !index.about(node).isEmpty() || !index.to(node).isEmpty();
    }
}
