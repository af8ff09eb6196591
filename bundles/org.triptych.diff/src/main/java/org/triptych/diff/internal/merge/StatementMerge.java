package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.triptych.diff.Choice;
import org.triptych.diff.Resolution;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.StatementIndex;

/** The merge as a set of statements: what neither side removed, and what either added. */
public final class StatementMerge {

    private final Set<Statement> base;
    private final Side ours;
    private final Side theirs;
    private final Set<Statement> merged;
    private final List<Clash> clashes;

    public StatementMerge(Versions versions) {
        base = new LinkedHashSet<>(versions.base().statements());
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

    public Dispute dispute(int index) {
        Clash clash = clashes.get(index);
        Function<Set<Statement>, List<Statement>> within =
                version -> clash.statements().stream().filter(version::contains).toList();
        return new Dispute(clash, within.apply(base), within.apply(ours.all), within.apply(theirs.all));
    }

    /** @param choices one for each clash */
    public Set<Statement> resolve(List<Choice> choices) {
        Set<Statement> result = new LinkedHashSet<>(merged);
        clashes.forEach(clash -> result.removeAll(clash.statements()));
        for (int i = 0; i < clashes.size(); i++) {
            result.addAll(
                    choices.get(i) instanceof Choice.Replacement replacement
                            ? replacement.statements()
                            : dispute(i).taking((Resolution) choices.get(i)));
        }
        return result;
    }
}
