package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.diff.Resolution;
import org.triptych.diff.tools.Exchange;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.StatementIndex;

/** The merge as a set of statements: what neither side removed, and what either added. */
public final class StatementMerge {

    private final Side ours;
    private final Side theirs;
    private final Set<Statement> merged;
    private final List<Clash> clashes;

    public StatementMerge(Versions versions) {
        Set<Statement> base = new LinkedHashSet<>(versions.base().statements());
        StatementIndex baseIndex = new StatementIndex(base);
        ours = new Side("ours", new LinkedHashSet<>(versions.ours().statements()), base);
        theirs = new Side("theirs", new LinkedHashSet<>(versions.theirs().statements()), base);
        Compromises compromises = new Compromises(base, baseIndex, ours, theirs);
        Side mine = compromises.ours.equals(ours.all) ? ours : new Side(ours.name, compromises.ours, base);
        Side other = compromises.theirs.equals(theirs.all) ? theirs : new Side(theirs.name, compromises.theirs, base);
        merged = Side.without(mine.all, other.removed);
        merged.addAll(other.added);

        List<Clash> found = new ArrayList<>(compromises.clashes);
        found.addAll(new ClashFinder(baseIndex, mine, other, merged).find());
        if (found.isEmpty()) {
            clashes = List.of();
        } else {
            Set<Statement> all = new LinkedHashSet<>(base);
            Stream.of(ours, theirs, mine, other).forEach(side -> all.addAll(side.added));
            clashes = new Scopes(baseIndex, List.of(ours, theirs), all, compromises.ties()).widen(found);
        }
    }

    public List<Clash> clashes() {
        return clashes;
    }

    /** @param choices one for each clash */
    public Set<Statement> resolve(List<Resolution> choices) {
        Set<Statement> result = new LinkedHashSet<>(merged);
        for (int i = 0; i < clashes.size(); i++) {
            Set<Statement> scope = clashes.get(i).statements();
            List<Statement> mine = scope.stream().filter(ours.all::contains).toList();
            List<Statement> other = scope.stream().filter(theirs.all::contains).toList();
            result.removeAll(scope);
            result.addAll(
                    switch (choices.get(i)) {
                        case OURS -> mine;
                        case THEIRS -> other;
                        case BOTH -> both(mine, other);
                    });
        }
        return result;
    }

    /** Where both have a structure of their own on the same nodes, theirs gets new nodes. */
    private List<Statement> both(List<Statement> mine, List<Statement> other) {
        List<Statement> result = new ArrayList<>(mine);
        result.addAll(Exchange.ground(other));
        Set<Set<Statement>> ourStructures =
                Exchange.structures(mine).stream().map(Set::copyOf).collect(Collectors.toSet());
        for (List<Statement> structure : Exchange.structures(other)) {
            if (!ourStructures.contains(Set.copyOf(structure))) {
                boolean shared = structure.stream().flatMap(Statement::blanks).anyMatch(ours::has);
                structure.forEach(statement -> result.add(
                        shared ? statement.mapBlanks(node -> new Blank("copy-" + node.label())) : statement));
            }
        }
        return result;
    }
}
