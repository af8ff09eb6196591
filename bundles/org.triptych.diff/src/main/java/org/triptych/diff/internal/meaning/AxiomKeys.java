package org.triptych.diff.internal.meaning;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Statement;

/**
 * Numbers axioms, so that two get one number exactly if OWL takes them for the same: {@code A or B} is {@code B or A}
 * at any depth, so are rules with their atoms in another order, and {@code A disjointWith B} is {@code B disjointWith A}
 * and an {@code owl:AllDisjointClasses} of the two. An axiom's annotations get a number of their own, which covers the
 * axiom. Numbers can be compared if they come from one instance.
 *
 * <p>Each expression is numbered by the numbers of its parts, from the leaves up, in time linear in the statements.
 * There are no hashes to collide. What is not OWL syntax (an anonymous individual, a cycle) equals nothing.
 */
public final class AxiomKeys {
    private final Map<Object, Integer> numbers = new HashMap<>();

    /** Whether two sets of statements, each with its blank-node structures whole, state the same axioms. */
    public static boolean same(Collection<Statement> some, Collection<Statement> others) {
        AxiomKeys keys = new AxiomKeys();
        return keys.setOf(some).equals(keys.setOf(others));
    }

    /** The numbers of all axioms that these statements make. Their blank-node structures must be whole. */
    public Set<Integer> setOf(Collection<Statement> statements) {
        return new HashSet<>(of(statements).values());
    }

    /**
     * The number of its axiom for each statement that heads one or annotates one. The statements that only spell out
     * an expression or a list are left out. The blank-node structures must be whole.
     */
    public Map<Statement, Integer> of(Collection<Statement> statements) {
        return new AxiomNumbering(statements, this).axioms();
    }

    /** The number of a form that is made of terms, numbers and collections of them. */
    int number(Object form) {
        return numbers.computeIfAbsent(form, first -> numbers.size());
    }

    int unique() {
        return number(new Object());
    }
}
