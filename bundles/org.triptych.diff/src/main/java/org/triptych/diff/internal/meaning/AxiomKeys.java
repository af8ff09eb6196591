package org.triptych.diff.internal.meaning;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.triptych.rdf.Statement;

/**
 * Numbers axioms, so that two get the same number exactly if OWL takes them for the same.
 *
 * <p>{@code A or B} is {@code B or A} at any depth, and a rule is the same with its atoms in another order. {@code A
 * disjointWith B} is {@code B disjointWith A}, and an {@code owl:AllDisjointClasses} of the two. An axiom's annotations
 * get a number of their own, which covers the axiom. Numbers can be compared only if they come from one instance.
 *
 * <p>Each expression is numbered by the numbers of its parts, sorted where their order means nothing (hash consing).
 * This goes from the leaves up, in about linear time. Forms are compared exactly, so no collision can make two axioms
 * equal. What is not OWL syntax, such as an anonymous individual or a cycle, equals nothing.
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
