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

    enum Look {
        TITLE,
        HEADING,
        UNCHANGED,
        CHANGED,
        NOTE
    }

    /** A side that has nothing in the row has no runs. */
    record Row(Look look, int depth, String sign, List<Wording.Run> before, List<Wording.Run> after) {}

    static DescriptionRows failure(String message) {
        return new DescriptionRows(List.of(note(message)), 0, false);
    }

    /** Of a very long description, only the part around the chosen change. */
    static DescriptionRows of(EntityChange entity, List<Change> all, Change chosen) {
        int target = IntStream.range(0, all.size())
                .filter(i -> chosen != null ? all.get(i) == chosen : isTelling(all.get(i), entity))
                .findFirst()
                .orElse(0);
        int from = Math.max(0, Math.min(target - MOST_ROWS / 4, all.size() - MOST_ROWS));
        int to = Math.min(all.size(), from + MOST_ROWS);
        List<Row> rows = new ArrayList<>();
        rows.add(new Row(
                Look.TITLE,
                0,
                "",
                plain(entity.kind() == ChangeKind.ADDED ? null : entity.label()),
                plain(entity.kind() == ChangeKind.REMOVED ? null : entity.label())));
        if (entity.kind() == ChangeKind.ADDED || entity.kind() == ChangeKind.REMOVED) {
            List<Wording.Run> absent = plain("Not in this version.");
            List<Wording.Run> name = plain(entity.qualifier());
            rows.add(
                    entity.kind() == ChangeKind.ADDED
                            ? new Row(Look.NOTE, 0, "", absent, name)
                            : new Row(Look.NOTE, 0, "", name, absent));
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
                rows.add(new Row(
                        Look.HEADING,
                        0,
                        "",
                        plain(values.stream().anyMatch(value -> value.before() != null) ? change.propertyName() : null),
                        plain(
                                values.stream().anyMatch(value -> value.after() != null)
                                        ? change.propertyName()
                                        : null)));
            }
            focus = i == target ? rows.size() : focus;
            add(rows, change, 0);
        }
        return new DescriptionRows(rows, focus, chosen != null);
    }

    /** What was only rewritten comes into focus only where nothing else happened. */
    private static boolean isTelling(Change change, EntityChange entity) {
        return !change.isUnchanged() && (change.rewrite() == null || entity.kind() == ChangeKind.REWRITTEN);
    }

    private static void add(List<Row> rows, Change change, int depth) {
        String lead = depth == 0 ? "" : change.propertyName() + ": ";
        String before = change.before() == null ? null : lead + change.before();
        String after = change.after() == null ? null : lead + change.after();
        if (change.rewrite() != null) {
            rows.add(new Row(Look.UNCHANGED, depth, ChangeKind.REWRITTEN.sign(), plain(before), plain(after)));
            rows.add(note("Only rewritten: " + change.rewrite().phrase() + "."));
            return;
        }
        if (change.isReworded()) {
            Wording wording = Wording.compare(before, after).shortened(LONGEST_CONTEXT, LONGEST_CHANGE);
            rows.add(new Row(Look.CHANGED, depth, "~", wording.before(), wording.after()));
        } else {
            boolean onBothSides = before != null && after != null;
            rows.add(new Row(
                    onBothSides ? Look.UNCHANGED : Look.CHANGED, depth, change.sign(), plain(before), plain(after)));
        }
        if (change.isRespelled()) {
            rows.add(note("The same, written with other blank nodes."));
        }
        change.annotations().stream().limit(MOST_ROWS).forEach(annotation -> add(rows, annotation, depth + 1));
    }

    private static Row note(String text) {
        return new Row(Look.NOTE, 0, "", plain(text), plain(text));
    }

    private static List<Wording.Run> plain(String text) {
        return text == null ? List.of() : List.of(new Wording.Run(Texts.shortened(text, LONGEST_CHANGE), false));
    }
}
