package org.triptych.diff.internal.merge;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Merges two edits of a list's members. The answer is null where they clash. */
final class SequenceMerger {
    private SequenceMerger() {}

    /** Their new members come after the one that they follow there, and after ours. */
    static <T> List<T> mergeSets(List<T> base, List<T> ours, List<T> theirs) {
        Set<T> inBase = new HashSet<>(base);
        Set<T> inOurs = new HashSet<>(ours);
        Set<T> inTheirs = new HashSet<>(theirs);
        boolean lostByBoth = base.stream().anyMatch(member -> !inOurs.contains(member) && !inTheirs.contains(member));
        if (lostByBoth
                && Stream.concat(ours.stream(), theirs.stream())
                        .anyMatch(member ->
                                !inBase.contains(member) && inOurs.contains(member) != inTheirs.contains(member))) {
            return null;
        }
        Map<T, List<T>> following = new HashMap<>();
        T previous = null;
        for (T member : theirs) {
            if (inOurs.contains(member) && inBase.contains(member)) {
                previous = member;
            } else if (!inOurs.contains(member) && !inBase.contains(member)) {
                following.computeIfAbsent(previous, first -> new ArrayList<>()).add(member);
            }
        }
        List<T> merged = new ArrayList<>();
        List<T> waiting = following.remove(null);
        for (T member : ours) {
            if (!inBase.contains(member)) {
                merged.add(member);
            } else if (inTheirs.contains(member)) {
                merged.addAll(waiting == null ? List.of() : waiting);
                merged.add(member);
                waiting = following.remove(member);
            }
        }
        merged.addAll(waiting == null ? List.of() : waiting);
        return merged;
    }

    /** Where order counts, edits clash if they touch, or if both would put the same member somewhere. */
    static <T> List<T> merge(List<T> base, List<T> ours, List<T> theirs) {
        List<AbstractDelta<T>> mine = DiffUtils.diff(base, ours).getDeltas();
        List<AbstractDelta<T>> other = otherEdits(base, theirs, mine);
        Set<T> touched = new HashSet<>();
        mine.forEach(edit -> touched.addAll(members(edit)));
        boolean disjoint = other.stream().allMatch(edit -> Collections.disjoint(touched, members(edit)));
        return disjoint ? apply(base, mine, other) : null;
    }

    /** Where members may repeat, as words do, edits clash only if they touch. */
    static <T> List<T> mergeApart(List<T> base, List<T> ours, List<T> theirs) {
        List<AbstractDelta<T>> mine = DiffUtils.diff(base, ours).getDeltas();
        return apply(base, mine, otherEdits(base, theirs, mine));
    }

    private static <T> List<AbstractDelta<T>> otherEdits(List<T> base, List<T> edited, List<AbstractDelta<T>> known) {
        return DiffUtils.diff(base, edited).getDeltas().stream()
                .filter(edit -> known.stream()
                        .noneMatch(other -> other.getSource().equals(edit.getSource())
                                && other.getTarget()
                                        .getLines()
                                        .equals(edit.getTarget().getLines())))
                .toList();
    }

    private static <T> List<T> apply(List<T> base, List<AbstractDelta<T>> ours, List<AbstractDelta<T>> theirs) {
        List<AbstractDelta<T>> edits = new ArrayList<>(ours);
        edits.addAll(theirs);
        edits.sort(Comparator.comparingInt(edit -> edit.getSource().getPosition()));
        List<T> merged = new ArrayList<>();
        int done = -1;
        for (AbstractDelta<T> edit : edits) {
            int start = edit.getSource().getPosition();
            if (start <= done) {
                return null;
            }
            merged.addAll(base.subList(Math.max(done, 0), start));
            merged.addAll(edit.getTarget().getLines());
            done = start + edit.getSource().size();
        }
        merged.addAll(base.subList(Math.max(done, 0), base.size()));
        return merged;
    }

    private static <T> List<T> members(AbstractDelta<T> edit) {
        return Stream.concat(edit.getSource().getLines().stream(), edit.getTarget().getLines().stream())
                .toList();
    }
}
