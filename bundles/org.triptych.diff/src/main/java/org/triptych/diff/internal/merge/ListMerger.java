package org.triptych.diff.internal.merge;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Merges the RDF lists that both sides edited.
 *
 * <p>Merged statement by statement, two insertions at one place would give a cell two {@code rdf:rest}s. So the members
 * are merged by {@link SequenceMerger}, and the list is linked anew: from {@code (a b)}, a union that became {@code (a
 * b c)} and {@code (a b d)} gives {@code (a b c d)}. Each side is then taken to have made that merged edit, so the rest
 * of the merge sees no disagreement.
 */
final class ListMerger {

    private static final Iri CHAIN = new Iri(Vocabulary.OWL + "propertyChainAxiom");
    private static final Set<String> MAY_BE_SINGLE = Set.of("oneOf", "hasKey");

    /** A list in one version, with the statement that leads to it. */
    private record ListVersion(List<Term> cells, List<Term> members, Set<Statement> statements) {}

    final Set<Statement> ours;
    final Set<Statement> theirs;
    /** The lists that both changed and that do not merge. */
    final List<StatementConflict> conflicts = new ArrayList<>();

    private final Map<Statement, List<Statement>> companions = new HashMap<>();
    private int newCells;

    ListMerger(Set<Statement> base, StatementIndex baseIndex, MergeSide mine, MergeSide other) {
        ours = new LinkedHashSet<>(mine.all);
        theirs = new LinkedHashSet<>(other.all);
        for (Statement statement : base) {
            boolean leadsToList = baseIndex.isCell(statement.object())
                    && !statement.predicate().equals(Vocabulary.REST)
                    && !statement.predicate().equals(Vocabulary.FIRST);
            ListVersion former = leadsToList ? list(statement, baseIndex) : null;
            if (former != null) {
                mergeList(statement, former, successor(statement, former, mine), successor(statement, former, other));
            }
        }
    }

    /**
     * Connects each merged list with the sides' own lists, which a choice for one side must bring back in its place.
     */
    Map<Statement, List<Statement>> companions() {
        return companions;
    }

    private void agree(Collection<Statement> mine, Collection<Statement> other, List<Statement> merged) {
        Stream.of(mine, other)
                .flatMap(Collection::stream)
                .forEach(own -> ConflictScopes.decideTogether(companions, own, merged.get(0)));
        mine.forEach(ours::remove);
        other.forEach(theirs::remove);
        ours.addAll(merged);
        theirs.addAll(merged);
    }

    private static ListVersion list(Statement parent, StatementIndex index) {
        List<Term> cells = index.cells(parent.object());
        if (cells == null) {
            return null;
        }
        Set<Statement> statements = new LinkedHashSet<>(List.of(parent));
        cells.forEach(cell -> statements.addAll(index.about(cell)));
        return new ListVersion(
                cells,
                cells.stream().map(cell -> index.value(cell, Vocabulary.FIRST)).toList(),
                statements);
    }

    private static ListVersion successor(Statement parent, ListVersion former, MergeSide side) {
        if (side.all.containsAll(former.statements)) {
            return former;
        }
        Set<Term> cells = new HashSet<>(former.cells);
        return PropertyKey.of(parent).in(side.index).stream()
                .map(statement -> list(statement, side.index))
                .filter(list -> list != null && list.cells.stream().anyMatch(cells::contains))
                .findFirst()
                .orElse(null);
    }

    private void mergeList(Statement parent, ListVersion former, ListVersion mine, ListVersion other) {
        if (mine == null
                || other == null
                || mine == former
                || other == former
                || mine.statements.equals(other.statements)) {
            return;
        }
        List<Term> members = mergeMembers(parent.predicate(), former.members, mine.members, other.members);
        if (members == null || members.size() < fewest(parent.predicate(), mine, other)) {
            conflicts.add(StatementConflict.of(
                    StatementConflict.Kind.CHANGED_TWICE,
                    parent.subject(),
                    parent.predicate(),
                    null,
                    Stream.of(former, mine, other).flatMap(list -> list.statements.stream())));
        } else {
            agree(mine.statements, other.statements, link(parent, members, mine, other));
        }
    }

    /**
     * The merged members; null if the edits conflict. Two edits of a property chain or a rule would make one that
     * neither side meant.
     */
    private static List<Term> mergeMembers(Iri property, List<Term> former, List<Term> mine, List<Term> other) {
        if (mine.equals(other)) {
            return mine;
        }
        if (Vocabulary.SET_VALUED.contains(property)) {
            return SequenceMerger.mergeSets(former, mine, other);
        }
        boolean isWhole = property.equals(CHAIN) || property.value().startsWith(Vocabulary.SWRL);
        return isWhole ? null : SequenceMerger.merge(former, mine, other);
    }

    /**
     * The fewest members that the merged list may have: two removals must not leave a union or a disjointness of one
     * class.
     */
    private static int fewest(Iri property, ListVersion mine, ListVersion other) {
        if (!Vocabulary.SET_VALUED.contains(property)) {
            return 0;
        }
        int allowed = MAY_BE_SINGLE.contains(property.localName()) ? 1 : 2;
        return Math.min(allowed, Math.min(mine.members.size(), other.members.size()));
    }

    /** Each member keeps the cell that it had on a side, so that its text can be found there. */
    private List<Statement> link(Statement parent, List<Term> members, ListVersion... sides) {
        Map<Term, Deque<Term>> cellsOf = new HashMap<>();
        for (ListVersion side : sides) {
            for (int i = 0; i < side.cells.size(); i++) {
                cellsOf.computeIfAbsent(side.members.get(i), first -> new ArrayDeque<>())
                        .add(side.cells.get(i));
            }
        }
        Set<Term> used = new HashSet<>();
        List<Statement> statements = new ArrayList<>();
        Term previous = null;
        for (Term member : members) {
            Term cell = cellsOf.get(member).poll();
            while (cell == null || !used.add(cell)) {
                cell = new Blank("cell-" + ++newCells);
            }
            statements.add(linking(parent, previous, cell));
            statements.add(new Statement(cell, Vocabulary.FIRST, member, parent.graph(), 0));
            previous = cell;
        }
        statements.add(linking(parent, previous, Vocabulary.NIL));
        return statements;
    }

    private static Statement linking(Statement parent, Term previous, Term next) {
        return previous == null
                ? new Statement(parent.subject(), parent.predicate(), next, parent.graph(), 0)
                : new Statement(previous, Vocabulary.REST, next, parent.graph(), 0);
    }
}
