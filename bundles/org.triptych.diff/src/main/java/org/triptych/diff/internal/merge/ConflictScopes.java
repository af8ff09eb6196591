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
 * Widens clashes to what a modeler decides as one: whole blank-node structures, axioms with their annotations, and a
 * removed entity with the references that went with it. Clashes that then overlap become one.
 */
final class ConflictScopes {
    private final StatementIndex base;
    private final List<MergeSide> sides;
    private final StatementIndex index;
    private final boolean declaresApart;

    /** Statements that are decided together though they share no blank node, such as an axiom and its annotations. */
    private final Map<Statement, List<Statement>> ties;

    private final List<StatementConflict> clashes = new ArrayList<>();
    private final Set<Term> entities = new HashSet<>();

    /** For each statement in a scope, the number of the first clash that reached it. */
    private final Map<Statement, Integer> owners = new LinkedHashMap<>();

    private final List<int[]> overlaps = new ArrayList<>();

    /** @param all the statements of all versions */
    ConflictScopes(
            StatementIndex base,
            List<MergeSide> sides,
            Set<Statement> all,
            Map<Statement, List<Statement>> ties,
            Syntax syntax) {
        this.ties = ties;
        this.base = base;
        this.sides = sides;
        this.index = new StatementIndex(all);
        this.declaresApart = syntax == Syntax.OWL_FUNCTIONAL || syntax == Syntax.OWL_XML;
        for (StatementIndex version : List.of(base, sides.get(0).index, sides.get(1).index)) {
            for (Term node : version.subjects()) {
                Statement axiom = AnnotatedStatements.stated(node, version);
                if (axiom != null && all.contains(axiom)) {
                    tie(ties, axiom, AnnotatedStatements.link(node, version));
                }
            }
        }
    }

    static void tie(Map<Statement, List<Statement>> ties, Statement one, Statement other) {
        ties.computeIfAbsent(one, first -> new ArrayList<>()).add(other);
        ties.computeIfAbsent(other, first -> new ArrayList<>()).add(one);
    }

    List<StatementConflict> widen(List<StatementConflict> found) {
        clashes.addAll(found);
        Map<Term, Integer> removals = new HashMap<>();
        List<List<Statement>> remoteStarts = new ArrayList<>();
        Map<Term, List<Statement>> droppedUses = droppedUses();
        for (int number = 0; number < clashes.size(); number++) {
            StatementConflict clash = clashes.get(number);
            List<Statement> near = new ArrayList<>(MergeSide.without(clash.statements(), clash.remote()));
            List<Statement> far = new ArrayList<>(clash.remote());
            if (clash.isOverRemovedEntity()) {
                overlaps.add(new int[] {removals.merge(clash.subject(), number, Math::min), number});
            }
            if (clash.isOverRemovedEntity() && entities.add(clash.subject())) {
                index.about(clash.subject()).forEach(statement -> (standsApart(statement) ? far : near).add(statement));
                far.addAll(droppedUses.getOrDefault(clash.subject(), List.of()));
            }
            remoteStarts.add(far);
            claim(near, number, statement -> removalOfSubject(statement).ifPresent(clashes::add));
        }
        Set<Statement> remote = new HashSet<>();
        for (int number = 0; number < clashes.size(); number++) {
            claim(remoteStarts.get(number), number, remote::add);
        }
        return joined(remote);
    }

    private boolean standsApart(Statement statement) {
        return declaresApart && AxiomForms.isDeclaration(statement);
    }

    /** Gives a clash some statements, and all that hangs together with them. */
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
                pending.addAll(ties.getOrDefault(next, List.of()));
                claimed.accept(next);
            } else if (owner != number) {
                overlaps.add(new int[] {owner, number});
            }
        }
    }

    private List<StatementConflict> joined(Set<Statement> remote) {
        UnionFind groups = new UnionFind(clashes.size());
        overlaps.forEach(pair -> groups.join(pair[0], pair[1]));
        Map<Integer, Set<Statement>> scopes = new HashMap<>();
        owners.forEach(
                (statement, owner) -> scopes.computeIfAbsent(groups.groupOf(owner), first -> new LinkedHashSet<>())
                        .add(statement));
        Map<Integer, StatementConflict> leading = new LinkedHashMap<>();
        for (int number = 0; number < clashes.size(); number++) {
            leading.merge(
                    groups.groupOf(number),
                    clashes.get(number),
                    BinaryOperator.minBy(Comparator.comparing(StatementConflict::kind)));
        }
        List<StatementConflict> joined = new ArrayList<>();
        leading.forEach((group, clash) -> {
            Set<Statement> near = MergeSide.without(scopes.get(group), remote);
            joined.add(clash.covering(near, MergeSide.without(scopes.get(group), near)));
        });
        return joined;
    }

    /** A clash over one value of an entity that a side removed is a clash over the entity. */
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
     * Where entities that stay referred to one that was removed. To keep that entity is to keep these. A reference that
     * was replaced by another does not count: it would come back beside its successor.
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
        return !side.addedIn(PropertyValues.of(removed)).isEmpty()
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
