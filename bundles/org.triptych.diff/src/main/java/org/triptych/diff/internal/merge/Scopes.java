package org.triptych.diff.internal.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.triptych.core.tools.Partition;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Axioms;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Widens clashes to what a modeler decides as one: whole blank-node structures, axioms with their annotations, and a
 * removed entity with its uses. Clashes that then overlap become one.
 */
final class Scopes {
    private final StatementIndex base;
    private final List<Side> sides;

    private final StatementIndex index;
    /** Statements that are decided together though they share no blank node, such as an axiom and its annotations. */
    private final Map<Statement, List<Statement>> ties;

    /** @param all the statements of all versions */
    Scopes(StatementIndex base, List<Side> sides, Set<Statement> all, Map<Statement, List<Statement>> ties) {
        this.ties = ties;
        this.base = base;
        this.sides = sides;

        this.index = new StatementIndex(all);
        for (StatementIndex version : List.of(base, sides.get(0).index, sides.get(1).index)) {
            for (Term node : version.subjects()) {
                Statement axiom = node instanceof Blank ? annotatedBy(node, version) : null;
                if (axiom != null && all.contains(axiom)) {
                    tie(ties, axiom, version.statement(node, Vocabulary.ANNOTATED_TARGET));
                }
            }
        }
    }

    static void tie(Map<Statement, List<Statement>> ties, Statement one, Statement other) {
        ties.computeIfAbsent(one, first -> new ArrayList<>()).add(other);
        ties.computeIfAbsent(other, first -> new ArrayList<>()).add(one);
    }

    /** The statement whose annotations a node holds, or null. */
    static Statement annotatedBy(Term node, StatementIndex version) {
        Statement source = version.statement(node, Vocabulary.ANNOTATED_SOURCE);
        Term target = version.value(node, Vocabulary.ANNOTATED_TARGET);
        return source != null
                        && target != null
                        && version.value(node, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property
                ? new Statement(source.object(), property, target, source.graph(), 0)
                : null;
    }

    List<Clash> widen(List<Clash> found) {
        List<Clash> clashes = new ArrayList<>(found);
        Map<Term, List<Statement>> droppedUses = droppedUses();
        Set<Term> entities = new HashSet<>();
        Map<Statement, Integer> owners = new LinkedHashMap<>();
        List<int[]> overlaps = new ArrayList<>();
        for (int number = 0; number < clashes.size(); number++) {
            Clash clash = clashes.get(number);
            Deque<Statement> pending = new ArrayDeque<>(clash.statements());
            if (clash.kind().compareTo(Clash.Kind.ENTITY_USED) <= 0 && entities.add(clash.subject())) {
                pending.addAll(index.about(clash.subject()));
                pending.addAll(droppedUses.getOrDefault(clash.subject(), List.of()));
            }
            Set<Blank> seen = new HashSet<>();
            for (Statement next = pending.poll(); next != null; next = pending.poll()) {
                Integer owner = owners.putIfAbsent(next, number);
                if (owner == null) {
                    next.blanks()
                            .filter(seen::add)
                            .forEach(node ->
                                    Stream.of(index.about(node), index.to(node)).forEach(pending::addAll));
                    pending.addAll(ties.getOrDefault(next, List.of()));
                    removalOfSubject(next, entities).ifPresent(clashes::add);
                } else if (owner != number) {
                    overlaps.add(new int[] {owner, number});
                }
            }
        }
        Partition groups = new Partition(clashes.size());
        overlaps.forEach(pair -> groups.join(pair[0], pair[1]));
        Map<Integer, Set<Statement>> scopes = new HashMap<>();
        owners.forEach(
                (statement, owner) -> scopes.computeIfAbsent(groups.groupOf(owner), first -> new LinkedHashSet<>())
                        .add(statement));
        Map<Integer, Clash> leading = new LinkedHashMap<>();
        for (int number = 0; number < clashes.size(); number++) {
            leading.merge(
                    groups.groupOf(number),
                    clashes.get(number),
                    BinaryOperator.minBy(Comparator.comparing(Clash::kind)));
        }
        return leading.entrySet().stream()
                .map(group -> group.getValue().covering(scopes.get(group.getKey())))
                .toList();
    }

    /** A clash over one value of an entity that a side removed is a clash over the entity. */
    private Optional<Clash> removalOfSubject(Statement statement, Set<Term> known) {
        Term entity = statement.subject();
        return sides.stream()
                .filter(side -> !known.contains(entity)
                        && ClashFinder.wasRemoved(entity, base, side)
                        && sides.stream().anyMatch(other -> other.has(entity)))
                .findFirst()
                .map(side -> new Clash(Clash.Kind.ENTITY_EDITED, entity, null, side.name, Set.of(statement)));
    }

    /** Where entities that stay referred to one that was removed. To keep that entity is to keep these. */
    private Map<Term, List<Statement>> droppedUses() {
        Map<Term, List<Statement>> uses = new HashMap<>();
        for (Side side : sides) {
            for (Statement statement : side.removed) {
                Stream.concat(Stream.of(statement.predicate()), Axioms.termsIn(statement.object()))
                        .filter(term -> ClashFinder.wasRemoved(term, base, side)
                                && !ClashFinder.wasRemoved(ownerOf(statement, base), base, side))
                        .forEach(term -> uses.computeIfAbsent(term, first -> new ArrayList<>())
                                .add(statement));
            }
        }
        return uses;
    }

    /** The entity that a statement hangs from, or whose axiom it annotates; a blank node if there is none. */
    static Term ownerOf(Statement statement, StatementIndex version) {
        Set<Term> seen = new HashSet<>();
        Term node = statement.subject();
        while (node instanceof Blank && seen.add(node)) {
            Term source = version.value(node, Vocabulary.ANNOTATED_SOURCE);
            node = source != null
                    ? source
                    : version.to(node).isEmpty()
                            ? node
                            : version.to(node).get(0).subject();
        }
        return node;
    }
}
