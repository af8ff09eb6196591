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
 * A statement without blank nodes, or all the statements that blank nodes tie together.
 *
 * @param key equal for structures that differ only in the names of their blank nodes
 */
record Structure(Object key, List<Statement> statements) {

    static Structure of(Statement ground) {
        return new Structure(ground, List.of(ground));
    }

    boolean isGround() {
        return key instanceof Statement;
    }

    /** Each statement goes into one structure, however often it comes. */
    static List<Structure> split(Collection<Statement> statements) {
        List<Structure> structures = new ArrayList<>();
        List<Statement> tied = new ArrayList<>();
        for (Statement statement : new LinkedHashSet<>(statements)) {
            if (statement.hasBlank()) {
                tied.add(statement);
            } else {
                structures.add(of(statement));
            }
        }
        if (!tied.isEmpty()) {
            Hasher hasher = new Hasher(new StatementIndex(tied), new HashMap<>());
            for (List<Statement> group : connected(tied, hasher)) {
                structures.add(new Structure(hasher.hash(group), group));
            }
        }
        return structures;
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

    /** Some annotations point to a copy of their axiom's expression or chain. They belong with the axiom all the same. */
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

    /** A blank node's hash is that of all it leads to. Equal hashes prove nothing, but edited text is read back. */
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
