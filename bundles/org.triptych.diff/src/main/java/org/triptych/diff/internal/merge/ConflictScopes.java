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
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.tools.UnionFind;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;

/**
 * Widens each conflict to the statements that a modeler decides as one: whole blank-node structures, axioms with their
 * annotations, and a removed entity with the references that went with it.
 *
 * <p>If both sides changed the filler of a restriction, the choice must cover the whole restriction and the annotations
 * on its axiom. So a breadth-first search from each conflict claims all statements that are connected to it. Conflicts
 * whose searches meet become one, by a union-find. Each statement is claimed once.
 */
final class ConflictScopes {
    private final StatementIndex base;
    private final List<MergeSide> sides;
    private final StatementIndex index;
    private final boolean declaresApart;

    /** Statements that are decided together though they share no blank node, such as an axiom and its annotations. */
    private final Map<Statement, List<Statement>> companions;

    private final List<StatementConflict> conflicts = new ArrayList<>();
    private final Set<Term> entities = new HashSet<>();

    /** For each statement in a scope, the number of the first conflict that reached it. */
    private final Map<Statement, Integer> owners = new LinkedHashMap<>();

    private final List<int[]> overlaps = new ArrayList<>();

    /** @param all the statements of all versions */
    ConflictScopes(
            StatementIndex base,
            List<MergeSide> sides,
            Set<Statement> all,
            Map<Statement, List<Statement>> companions,
            Syntax syntax) {
        this.companions = companions;
        this.base = base;
        this.sides = sides;
        this.index = new StatementIndex(all);
        this.declaresApart = syntax == Syntax.OWL_FUNCTIONAL || syntax == Syntax.OWL_XML;
        for (StatementIndex version : List.of(base, sides.get(0).index, sides.get(1).index)) {
            for (Term node : version.subjects()) {
                Statement axiom = AnnotatedStatements.stated(node, version);
                if (axiom != null && all.contains(axiom)) {
                    decideTogether(companions, axiom, AnnotatedStatements.link(node, version));
                }
            }
        }
    }

    static void decideTogether(Map<Statement, List<Statement>> companions, Statement one, Statement other) {
        companions.computeIfAbsent(one, first -> new ArrayList<>()).add(other);
        companions.computeIfAbsent(other, first -> new ArrayList<>()).add(one);
    }

    List<StatementConflict> widen(List<StatementConflict> found) {
        conflicts.addAll(found);
        Map<Term, Integer> removals = new HashMap<>();
        List<List<Statement>> unmarkedStarts = new ArrayList<>();
        Map<Term, List<Statement>> droppedUses = droppedUses();
        for (int number = 0; number < conflicts.size(); number++) {
            StatementConflict conflict = conflicts.get(number);
            List<Statement> marked = new ArrayList<>(MergeSide.without(conflict.statements(), conflict.unmarked()));
            List<Statement> unmarkedPart = new ArrayList<>(conflict.unmarked());
            if (conflict.isOverRemovedEntity()) {
                overlaps.add(new int[] {removals.merge(conflict.subject(), number, Math::min), number});
            }
            if (conflict.isOverRemovedEntity() && entities.add(conflict.subject())) {
                index.about(conflict.subject())
                        .forEach(statement -> (standsApart(statement) ? unmarkedPart : marked).add(statement));
                unmarkedPart.addAll(droppedUses.getOrDefault(conflict.subject(), List.of()));
            }
            unmarkedStarts.add(unmarkedPart);
            claim(marked, number, statement -> removalOfSubject(statement).ifPresent(conflicts::add));
        }
        Set<Statement> unmarked = new HashSet<>();
        for (int number = 0; number < conflicts.size(); number++) {
            claim(unmarkedStarts.get(number), number, unmarked::add);
        }
        return joined(unmarked);
    }

    private boolean standsApart(Statement statement) {
        return declaresApart && AxiomForms.isDeclaration(statement);
    }

    /** Gives a conflict some statements, and all that are connected to them. */
    private void claim(List<Statement> starts, int number, Consumer<Statement> claimed) {
        Deque<Statement> pending = new ArrayDeque<>(starts);
        Set<Blank> seen = new HashSet<>();
        for (Statement next = pending.poll(); next != null; next = pending.poll()) {
            Integer owner = owners.putIfAbsent(next, number);
            if (owner == null) {
                next.blanks()
                        .filter(seen::add)
                        .forEach(node ->
                                Stream.of(index.about(node), index.to(node)).forEach(pending::addAll));
                pending.addAll(companions.getOrDefault(next, List.of()));
                claimed.accept(next);
            } else if (owner != number) {
                overlaps.add(new int[] {owner, number});
            }
        }
    }

    private List<StatementConflict> joined(Set<Statement> unmarked) {
        UnionFind groups = new UnionFind(conflicts.size());
        overlaps.forEach(pair -> groups.join(pair[0], pair[1]));
        Map<Integer, Set<Statement>> scopes = new HashMap<>();
        owners.forEach(
                (statement, owner) -> scopes.computeIfAbsent(groups.groupOf(owner), first -> new LinkedHashSet<>())
                        .add(statement));
        Map<Integer, StatementConflict> leading = new LinkedHashMap<>();
        for (int number = 0; number < conflicts.size(); number++) {
            leading.merge(
                    groups.groupOf(number),
                    conflicts.get(number),
                    BinaryOperator.minBy(Comparator.comparing(StatementConflict::kind)));
        }
        List<StatementConflict> joined = new ArrayList<>();
        leading.forEach((group, conflict) -> {
            Set<Statement> marked = MergeSide.without(scopes.get(group), unmarked);
            joined.add(conflict.covering(marked, MergeSide.without(scopes.get(group), marked)));
        });
        return joined;
    }

    /** A conflict over one value of an entity that a side removed is a conflict over the whole entity. */
    private Optional<StatementConflict> removalOfSubject(Statement statement) {
        Term entity = statement.subject();
        return sides.stream()
                .filter(side -> !entities.contains(entity)
                        && RemovalConflicts.wasRemoved(entity, base, side)
                        && sides.stream().anyMatch(other -> other.has(entity)))
                .findFirst()
                .map(side -> StatementConflict.of(
                        StatementConflict.Kind.ENTITY_EDITED, entity, null, side, Stream.of(statement)));
    }

    /**
     * For each removed entity, the references to it that went with it from entities that stay. To keep the entity is to
     * keep these. A reference that was replaced by another does not count: it would come back beside its successor.
     */
    private Map<Term, List<Statement>> droppedUses() {
        Map<Term, List<Statement>> uses = new HashMap<>();
        for (MergeSide side : sides) {
            for (Statement statement : side.removed) {
                DeclarationChanges.mentions(statement)
                        .filter(term -> RemovalConflicts.wasRemoved(term, base, side)
                                && !RemovalConflicts.wasRemoved(ownerOf(statement, base), base, side)
                                && !hasSuccessor(statement, side))
                        .forEach(term -> uses.computeIfAbsent(term, first -> new ArrayList<>())
                                .add(statement));
            }
        }
        return uses;
    }

    private static boolean hasSuccessor(Statement removed, MergeSide side) {
        return !side.addedIn(PropertyKey.of(removed)).isEmpty()
                || side.underOtherProperty(removed).findAny().isPresent();
    }

    /** The entity that a statement hangs from, or whose axiom it annotates; a blank node if there is none. */
    static Term ownerOf(Statement statement, StatementIndex version) {
        Set<Term> seen = new HashSet<>();
        Term node = statement.subject();
        while (node instanceof Blank && seen.add(node)) {
            Statement annotated = AnnotatedStatements.named(node, version);
            if (annotated != null) {
                node = annotated.subject();
            } else if (!version.to(node).isEmpty()) {
                node = version.to(node).get(0).subject();
            }
        }
        return node;
    }
}
