package org.triptych.diff.internal.entities;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.rdf.Statement;

/**
 * All that one file says of an entity, where the other version of that file says nothing beyond its type. Two of these
 * make a move between files.
 *
 * @param facts those that were not only rewritten
 * @param rewritten the changes for the others
 */
record Definition(ChangeWriter.SideFacts side, List<EntityFact> facts, List<Change> rewritten) {

    /** Pairs a definition that left one file with one that came to another. The first change is the move itself. */
    List<Change> changesOnTheWayTo(Definition arrival, String from, String to) {
        Map<Long, Deque<EntityFact>> waiting = new HashMap<>();
        for (EntityFact fact : arrival.facts) {
            waiting.computeIfAbsent(fact.hashWithAnnotations(arrival.side.facts().blanks), first -> new ArrayDeque<>())
                    .add(fact);
        }
        Set<EntityFact> unchanged = new HashSet<>();
        for (EntityFact fact : facts) {
            Deque<EntityFact> equal = waiting.get(fact.hashWithAnnotations(side.facts().blanks));
            if (equal != null && !equal.isEmpty()) {
                unchanged.add(fact);
                unchanged.add(equal.remove());
            }
        }
        // Editors write a declaration wherever a name is used, so one that is only on one side is no change.
        if (!isDeclaring() || !arrival.isDeclaring()) {
            Stream.concat(facts.stream(), arrival.facts.stream())
                    .filter(Definition::isDeclaration)
                    .forEach(unchanged::add);
        }
        FactMatching matching = new FactMatching(side.facts(), arrival.side.facts(), Map.of(), false);
        List<Change> changes = new ChangeWriter(side, arrival.side, matching, false)
                .write(without(unchanged), arrival.without(unchanged), null);
        changes.removeIf(Change::isUnchanged);
        changes.replaceAll(ChangeWriter::withoutContext);
        List<Statement> removed = statementsOf(unchanged);
        List<Statement> added = arrival.statementsOf(unchanged);
        changes.add(
                0,
                new Change(
                        ChangeKind.MOVED,
                        null,
                        "File",
                        from,
                        to,
                        List.of(),
                        removed,
                        added,
                        firstLine(),
                        arrival.firstLine()));
        changes.addAll(rewritten);
        changes.addAll(arrival.rewritten);
        return changes;
    }

    private boolean isDeclaring() {
        return facts.stream().anyMatch(Definition::isDeclaration);
    }

    private static boolean isDeclaration(EntityFact fact) {
        return fact.statements.size() == 1 && AxiomForms.isDeclaration(fact.statements.get(0));
    }

    private List<EntityFact> without(Set<EntityFact> others) {
        return facts.stream().filter(fact -> !others.contains(fact)).toList();
    }

    private List<Statement> statementsOf(Set<EntityFact> chosen) {
        return facts.stream()
                .filter(chosen::contains)
                .flatMap(fact -> side.changedIn(fact).stream())
                .toList();
    }

    int firstLine() {
        return facts.stream().mapToInt(fact -> fact.line).min().orElse(0);
    }
}
