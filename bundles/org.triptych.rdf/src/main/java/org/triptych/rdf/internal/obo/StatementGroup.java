package org.triptych.rdf.internal.obo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.UnionFind;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * One statement without blank nodes, which is called <em>ground</em>, or all the statements that are connected by blank
 * nodes. For example, {@code relationship: part_of B} makes one group of four statements: the {@code rdfs:subClassOf},
 * and three about its restriction. Groups are found by union-find, and keyed by a hash of their shape, in about linear
 * time.
 *
 * @param key equal for groups that differ only in the labels of their blank nodes
 */
record StatementGroup(Object key, List<Statement> statements) {

    static StatementGroup of(Statement ground) {
        return new StatementGroup(ground, List.of(ground));
    }

    boolean isGround() {
        return key instanceof Statement;
    }

    /** Splits statements into groups. A statement that occurs several times counts once. */
    static List<StatementGroup> split(Collection<Statement> statements) {
        List<StatementGroup> groups = new ArrayList<>();
        List<Statement> withBlanks = new ArrayList<>();
        for (Statement statement : new LinkedHashSet<>(statements)) {
            if (statement.hasBlank()) {
                withBlanks.add(statement);
            } else {
                groups.add(of(statement));
            }
        }
        if (!withBlanks.isEmpty()) {
            Hasher hasher = new Hasher(new StatementIndex(withBlanks), new HashMap<>());
            for (List<Statement> group : connected(withBlanks, hasher)) {
                groups.add(new StatementGroup(hasher.hash(group), group));
            }
        }
        return groups;
    }

    private static Collection<List<Statement>> connected(List<Statement> statements, Hasher hasher) {
        UnionFind groups = new UnionFind(statements.size());
        Map<Blank, Integer> firstUse = new HashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            for (Term term :
                    List.of(statements.get(i).subject(), statements.get(i).object())) {
                if (term instanceof Blank blank) {
                    firstUse.putIfAbsent(blank, i);
                    groups.join(i, firstUse.get(blank));
                }
            }
        }
        joinCopies(statements, hasher, groups);
        Map<Integer, List<Statement>> byGroup = new LinkedHashMap<>();
        for (int i = 0; i < statements.size(); i++) {
            byGroup.computeIfAbsent(groups.groupOf(i), first -> new ArrayList<>())
                    .add(statements.get(i));
        }
        return byGroup.values();
    }

    /**
     * Some tools let an annotation point to a copy of its axiom's expression or chain. This joins such an annotation to
     * the axiom's group.
     */
    private static void joinCopies(List<Statement> statements, Hasher hasher, UnionFind groups) {
        StatementIndex index = hasher.index();
        Map<List<Object>, Deque<Integer>> unannotated = new HashMap<>();
        List<Integer> copies = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            boolean isUnshared = index.to(statement.object()).size() == 1;
            if (isUnshared && statement.predicate().equals(Vocabulary.ANNOTATED_TARGET)) {
                copies.add(i);
            } else if (isUnshared && statement.subject() instanceof Iri) {
                List<Object> axiom =
                        List.of(statement.subject(), statement.predicate(), hasher.hash(statement.object()));
                unannotated.computeIfAbsent(axiom, first -> new ArrayDeque<>(1)).add(i);
            }
        }
        for (int copy : copies) {
            Term node = statements.get(copy).subject();
            Deque<Integer> originals = unannotated.get(Arrays.<Object>asList(
                    index.value(node, Vocabulary.ANNOTATED_SOURCE),
                    index.value(node, Vocabulary.ANNOTATED_PROPERTY),
                    hasher.hash(statements.get(copy).object())));
            if (originals != null && !originals.isEmpty()) {
                groups.join(copy, originals.remove());
            }
        }
    }

    /**
     * A blank node's hash covers all that the node leads to. Hashes may collide, but edited text is read back and
     * checked.
     */
    private record Hasher(StatementIndex index, Map<Term, Long> known) {

        /** A copy of an expression adds nothing to it. */
        long hash(List<Statement> statements) {
            return statements.stream()
                    .mapToLong(statement -> Hashes.combine(hash(statement.subject()), hashOfPair(statement)))
                    .distinct()
                    .sum();
        }

        private long hashOfPair(Statement statement) {
            return Hashes.combine(
                    Hashes.combine(hash(statement.object()), 1),
                    statement.predicate().value());
        }

        long hash(Term term) {
            if (!(term instanceof Blank)) {
                return Hashes.combine(0, term.toString());
            }
            // The zero stands for a node that leads back to itself.
            Long hash = known.putIfAbsent(term, 0L);
            if (hash == null) {
                hash = index.about(term).stream().mapToLong(this::hashOfPair).sum();
                known.put(term, hash);
            }
            return hash;
        }
    }
}
