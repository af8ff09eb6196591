package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Change;
import org.triptych.diff.ChangeKind;
import org.triptych.diff.EntityChange;
import org.triptych.diff.Wording;

/**
 * An entity's description as pairs of cells, old and new, ready to be drawn.
 *
 * @param focus the row to scroll to
 * @param chosen whether that row was chosen in the tree, and not merely the first change
 */
record DescriptionRows(List<Row> rows, int focus, boolean chosen) {

    private static final int MOST_ROWS = 200;
    private static final int LONGEST_CONTEXT = 1_200;
    private static final int LONGEST_CHANGE = 5_000;

    enum RowStyle {
        TITLE,
        HEADING,
        UNCHANGED,
        CHANGED,
        NOTE
    }

    /** A side that has nothing in the row has no runs. */
    record Row(RowStyle style, int depth, String sign, List<Wording.Run> before, List<Wording.Run> after) {}

    static DescriptionRows failure(String message) {
        return new DescriptionRows(List.of(note(message)), 0, false);
    }

    /** Of a very long description, only the part around the chosen change. */
    static DescriptionRows of(EntityChange entity, List<Change> all, Change chosen) {
        int target = IntStream.range(0, all.size())
                .filter(i -> chosen != null ? all.get(i) == chosen : deservesFocus(all.get(i), entity))
                .findFirst()
                .orElse(0);
        int from = Math.max(0, Math.min(target - MOST_ROWS / 4, all.size() - MOST_ROWS));
        int to = Math.min(all.size(), from + MOST_ROWS);
        List<Row> rows = new ArrayList<>();
        String oldLabel = entity.kind() == ChangeKind.ADDED ? null : entity.label();
        String newLabel = entity.kind() == ChangeKind.REMOVED ? null : entity.label();
        rows.add(new Row(RowStyle.TITLE, 0, "", plain(oldLabel), plain(newLabel)));
        if (entity.kind() == ChangeKind.ADDED || entity.kind() == ChangeKind.REMOVED) {
            List<Wording.Run> absent = plain("Not in this version.");
            List<Wording.Run> name = plain(entity.qualifier());
            rows.add(
                    entity.kind() == ChangeKind.ADDED
                            ? new Row(RowStyle.NOTE, 0, "", absent, name)
                            : new Row(RowStyle.NOTE, 0, "", name, absent));
        } else if (!entity.qualifier().isEmpty() && entity.kind() != ChangeKind.RENAMED) {
            rows.add(note(entity.qualifier()));
        }
        if (to - from < all.size()) {
            rows.add(note("Values " + Counts.of(from + 1L) + " to " + Counts.of(to) + " of " + Counts.of(all.size())
                    + ". Choose a change in the tree to see others."));
        }
        int focus = 0;
        for (int i = from; i < to; i++) {
            Change change = all.get(i);
            if (!change.propertyName().isEmpty()
                    && (i == from
                            || !change.propertyName().equals(all.get(i - 1).propertyName()))) {
                List<Change> values = all.subList(i, to).stream()
                        .takeWhile(next -> next.propertyName().equals(change.propertyName()))
                        .toList();
                rows.add(heading(change.propertyName(), values));
            }
            focus = i == target ? rows.size() : focus;
            add(rows, change, 0);
        }
        return new DescriptionRows(rows, focus, chosen != null);
    }

    /** A side that has none of the property's values has no heading either. */
    private static Row heading(String property, List<Change> values) {
        String before = values.stream().anyMatch(value -> value.before() != null) ? property : null;
        String after = values.stream().anyMatch(value -> value.after() != null) ? property : null;
        return new Row(RowStyle.HEADING, 0, "", plain(before), plain(after));
    }

    /** What was only rewritten comes into focus only where nothing else happened. */
    private static boolean deservesFocus(Change change, EntityChange entity) {
        return !change.isUnchanged() && (change.rewrite() == null || entity.kind() == ChangeKind.REWRITTEN);
    }

    private static void add(List<Row> rows, Change change, int depth) {
        String lead = depth == 0 ? "" : change.propertyName() + ": ";
        String before = change.before() == null ? null : lead + change.before();
        String after = change.after() == null ? null : lead + change.after();
        if (change.rewrite() != null) {
            rows.add(new Row(RowStyle.UNCHANGED, depth, ChangeKind.REWRITTEN.sign(), plain(before), plain(after)));
            rows.add(note("Only rewritten: " + change.rewrite().phrase() + "."));
            return;
        }
        if (change.isReworded()) {
            Wording wording = Wording.compare(before, after).shortened(LONGEST_CONTEXT, LONGEST_CHANGE);
            rows.add(new Row(RowStyle.CHANGED, depth, "~", wording.before(), wording.after()));
        } else {
            boolean onBothSides = before != null && after != null;
            rows.add(new Row(
                    onBothSides ? RowStyle.UNCHANGED : RowStyle.CHANGED,
                    depth,
                    change.sign(),
                    plain(before),
                    plain(after)));
        }
        if (change.isRespelled()) {
            rows.add(note("The same, written with other blank nodes."));
        }
        change.annotations().stream().limit(MOST_ROWS).forEach(annotation -> add(rows, annotation, depth + 1));
    }

    private static Row note(String text) {
        return new Row(RowStyle.NOTE, 0, "", plain(text), plain(text));
    }

    private static List<Wording.Run> plain(String text) {
        return text == null ? List.of() : List.of(new Wording.Run(Texts.shortened(text, LONGEST_CHANGE), false));
    }
}
