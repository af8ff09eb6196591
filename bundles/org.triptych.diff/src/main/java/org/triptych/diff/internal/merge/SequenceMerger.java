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

/**
 * Merges two edits of a sequence, such as the members of a list or the words of a text. Each method returns null if the
 * edits conflict.
 *
 * <p>Where order counts, this is a three-way merge as in diff3: Myers' diff finds each side's edits, and they are all
 * applied unless two touch. From {@code a b c d}, the edits {@code x b c d} and {@code a b c y} give {@code x b c y}.
 * The cost is that of the two diffs, quadratic at worst.
 */
final class SequenceMerger {
    private SequenceMerger() {}

    /**
     * Merges lists whose order means nothing, in linear time. Their new members come after the member that they follow
     * there, and after our new ones.
     */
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

    /** Merges lists whose order counts. Edits conflict if they touch, or if both involve the same member. */
    static <T> List<T> merge(List<T> base, List<T> ours, List<T> theirs) {
        List<AbstractDelta<T>> mine = DiffUtils.diff(base, ours).getDeltas();
        List<AbstractDelta<T>> other = otherEdits(base, theirs, mine);
        Set<T> touched = new HashSet<>();
        mine.forEach(edit -> touched.addAll(members(edit)));
        boolean disjoint = other.stream().allMatch(edit -> Collections.disjoint(touched, members(edit)));
        return disjoint ? apply(base, mine, other) : null;
    }

    /** Merges sequences whose members may repeat, as words do. Edits conflict only if they touch. */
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
