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

/**
 * The merge as a set of statements: what neither side removed, and what either added.
 *
 * <p>Lists are merged first, by {@link ListMerger}. {@link ValueConflicts} and {@link RemovalConflicts} then find the
 * changes that cannot both hold, and {@link ConflictScopes} widens each to what must be decided as one.
 */
final class StatementMerge {
    private final Set<Statement> base;
    private final StatementIndex baseIndex;
    private final MergeSide ours;
    private final MergeSide theirs;
    private final Set<Statement> merged;
    private final List<StatementConflict> conflicts;
    private final List<Respelling> respellings;

    StatementMerge(MergeVersions versions) {
        base = new LinkedHashSet<>(versions.statements().base());
        baseIndex = new StatementIndex(base);
        ours = new MergeSide("ours", new LinkedHashSet<>(versions.statements().ours()), base);
        theirs = new MergeSide(
                "theirs", new LinkedHashSet<>(versions.statements().theirs()), base);
        respellings = versions.respellings();
        ListMerger lists = new ListMerger(base, baseIndex, ours, theirs);
        MergeSide mine = lists.ours.equals(ours.all) ? ours : new MergeSide(ours.name, lists.ours, base);
        MergeSide other = lists.theirs.equals(theirs.all) ? theirs : new MergeSide(theirs.name, lists.theirs, base);
        merged = MergeSide.without(mine.all, other.removed);
        merged.addAll(other.added);
        StatementIndex result = new StatementIndex(merged);
        List<StatementConflict> found = new ArrayList<>(lists.conflicts);
        found.addAll(new ValueConflicts(baseIndex, mine, other, versions.syntax()).find());
        found.addAll(new RemovalConflicts(baseIndex, mine, other, merged, result).find());
        found.addAll(new RemovalConflicts(baseIndex, other, mine, merged, result).find());
        if (found.isEmpty()) {
            conflicts = List.of();
        } else {
            Set<Statement> all = new LinkedHashSet<>(base);
            Stream.of(ours, theirs, mine, other).forEach(side -> all.addAll(side.added));
            conflicts = new ConflictScopes(baseIndex, List.of(ours, theirs), all, lists.companions(), versions.syntax())
                    .widen(found);
        }
    }

    StatementIndex base() {
        return baseIndex;
    }

    MergeSide ours() {
        return ours;
    }

    MergeSide theirs() {
        return theirs;
    }

    List<StatementConflict> conflicts() {
        return conflicts;
    }

    ConflictVersions versionsOf(int index) {
        return versionsOf(conflicts.get(index), conflicts.get(index).statements());
    }

    private ConflictVersions versionsOf(StatementConflict conflict, Set<Statement> scope) {
        Function<Set<Statement>, List<Statement>> within =
                version -> scope.stream().filter(version::contains).toList();
        return new ConflictVersions(conflict, within.apply(base), within.apply(ours.all), within.apply(theirs.all));
    }

    /**
     * @param choices one for each conflict, or null where it is open
     * @param sideIfOpen the side to take for the open ones, as it is to stand between conflict markers
     */
    Set<Statement> resolve(List<Choice> choices, Resolution sideIfOpen) {
        Set<Statement> result = new LinkedHashSet<>(merged);
        List<Statement> chosen = new ArrayList<>();
        for (int i = 0; i < conflicts.size(); i++) {
            StatementConflict conflict = conflicts.get(i);
            Choice choice = choices.get(i);
            // To take both an obsoletion and a use is to leave the obsoletion as it is.
            boolean markedOnly = choice == null
                    || choice == Resolution.BOTH && conflict.kind() == StatementConflict.Kind.OBSOLETE_USED;
            Set<Statement> scope =
                    markedOnly ? MergeSide.without(conflict.statements(), conflict.unmarked()) : conflict.statements();
            result.removeAll(scope);
            if (choice instanceof Choice.Replacement replacement) {
                chosen.addAll(replacement.statements());
            } else {
                chosen.addAll(
                        versionsOf(conflict, scope).taking(choice instanceof Resolution side ? side : sideIfOpen));
            }
        }
        result.addAll(chosen);
        respellings.forEach(respelling -> respelling.applyTo(result));
        return result;
    }
}
