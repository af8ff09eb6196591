package org.triptych.diff.ui.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.triptych.diff.Wording;
import org.triptych.ui.Colour;
import org.triptych.ui.Panes;

/** The chosen entity before and after, side by side, with each row level across the two and changed words marked. */
final class DescriptionPane {

    private static final int INDENT = 18;
    private static final int GAP_ABOVE_HEADING = 8;

    private final Column before;
    private final Column after;
    private DescriptionRows shown;

    DescriptionPane(Composite parent) {
        List<Panes.Pane> panes = Panes.row(parent, 2);
        before = new Column(panes.get(0), true);
        after = new Column(panes.get(1), false);
        follow(before.text, after.text);
        follow(after.text, before.text);
        after.text.addListener(SWT.Resize, event -> event.display.asyncExec(this::alignRows));
    }

    /** A widget scrolls for the wheel, keys and dragging alike, and each of them ends in painting. */
    private static void follow(StyledText leader, StyledText follower) {
        int[] last = {0};
        leader.addPaintListener(event -> {
            if (leader.getTopPixel() != last[0]) {
                last[0] = leader.getTopPixel();
                if (follower.getTopPixel() != last[0]) {
                    event.display.asyncExec(() -> {
                        if (!follower.isDisposed()) {
                            follower.setTopPixel(leader.getTopPixel());
                        }
                    });
                }
            }
        });
    }

    void setTitles(String oldTitle, String newTitle) {
        before.title.setText(LegacyActionTools.escapeMnemonics("Old: " + oldTitle));
        after.title.setText(LegacyActionTools.escapeMnemonics("New: " + newTitle));
    }

    void clear() {
        show(new DescriptionRows(List.of(), 0, false));
    }

    void show(DescriptionRows rows) {
        shown = rows;
        before.fill(rows);
        after.fill(rows);
        alignRows();
    }

    /** Pads below the shorter cell of each row, then scrolls to the row in focus. */
    private void alignRows() {
        if (shown == null
                || shown.rows().isEmpty()
                || after.text.isDisposed()
                || after.text.getClientArea().width == 0) {
            return;
        }
        int count = shown.rows().size();
        int[] oldHeights = before.heights();
        int[] newHeights = after.heights();
        int top = 0;
        int focusTop = 0;
        for (int row = 1; row <= count; row++) {
            int height = Math.max(oldHeights[row - 1], newHeights[row - 1]);
            int gap = row < count && shown.rows().get(row).style() == DescriptionRows.RowStyle.HEADING
                    ? GAP_ABOVE_HEADING
                    : 1;
            before.text.setLineVerticalIndent(before.firstLines[row], height - oldHeights[row - 1] + gap);
            after.text.setLineVerticalIndent(after.firstLines[row], height - newHeights[row - 1] + gap);
            top += height + gap;
            focusTop = row == shown.focus() ? top : focusTop;
        }
        int visible = after.text.getClientArea().height;
        int focusHeight = Math.max(oldHeights[shown.focus()], newHeights[shown.focus()]);
        int scroll = focusTop + focusHeight < visible ? 0 : Math.max(0, focusTop - visible / 4);
        before.text.setTopPixel(scroll);
        after.text.setTopPixel(scroll);
    }

    private static final class Column {

        private final CLabel title;
        private final StyledText text;
        private final boolean old;
        private int[] firstLines = {0};

        Column(Panes.Pane pane, boolean old) {
            this.old = old;
            title = pane.title();
            text = Panes.plainText(pane.body(), SWT.V_SCROLL);
            text.setMargins(8, 6, 8, 4);
            text.setTabStops(new int[] {INDENT, 2 * INDENT, 3 * INDENT});
            GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
        }

        void fill(DescriptionRows description) {
            List<DescriptionRows.Row> rows = description.rows();
            StringBuilder content = new StringBuilder();
            List<StyleRange> styles = new ArrayList<>();
            int[] starts = new int[rows.size() + 1];
            for (int i = 0; i < rows.size(); i++) {
                append(rows.get(i), description.chosen() && i == description.focus(), content, styles);
                starts[i + 1] = content.append('\n').length();
            }
            text.setText(content.toString());
            text.setStyleRanges(styles.toArray(StyleRange[]::new));
            firstLines = Arrays.stream(starts).map(text::getLineAtOffset).toArray();
            for (int i = 0; i < rows.size(); i++) {
                DescriptionRows.Row row = rows.get(i);
                int lines = firstLines[i + 1] - firstLines[i];
                if (!row.sign().isEmpty()) {
                    text.setLineIndent(firstLines[i], lines, row.depth() * INDENT);
                    text.setLineIndent(firstLines[i] + 1, lines - 1, (row.depth() + 1) * INDENT);
                    text.setLineWrapIndent(firstLines[i], lines, (row.depth() + 1) * INDENT);
                }
                if (row.style() == DescriptionRows.RowStyle.CHANGED
                        && !runs(row).isEmpty()) {
                    text.setLineBackground(firstLines[i], lines, (old ? Colour.REMOVED_LINE : Colour.ADDED_LINE).get());
                }
            }
        }

        private List<Wording.Run> runs(DescriptionRows.Row row) {
            return old ? row.before() : row.after();
        }

        private void append(DescriptionRows.Row row, boolean chosen, StringBuilder content, List<StyleRange> styles) {
            if (!row.sign().isEmpty() && !runs(row).isEmpty()) {
                Colour colour =
                        switch (row.sign()) {
                            case "~" -> Colour.CHANGED;
                            case "=" -> Colour.QUIET;
                            default -> old ? Colour.REMOVED : Colour.ADDED;
                        };
                styles.add(new StyleRange(
                        content.length(), 2, colour.get(), chosen ? Colour.CURRENT_LINE.get() : null, SWT.BOLD));
                content.append(row.sign().replace('-', '−')).append('\t');
            }
            for (Wording.Run run : runs(row)) {
                String words = MarkedWords.printable(run.text());
                StyleRange style = new StyleRange(content.length(), words.length(), null, null);
                boolean quiet =
                        row.style() == DescriptionRows.RowStyle.HEADING || row.style() == DescriptionRows.RowStyle.NOTE;
                style.foreground = quiet ? Colour.QUIET.get() : null;
                style.fontStyle =
                        row.style() == DescriptionRows.RowStyle.TITLE || row.style() == DescriptionRows.RowStyle.HEADING
                                ? SWT.BOLD
                                : SWT.NORMAL;
                styles.add(run.changed() ? MarkedWords.mark(style, old) : style);
                content.append(words);
            }
        }

        /** Of each row, without padding. */
        int[] heights() {
            for (int line : firstLines) {
                text.setLineVerticalIndent(line, 0);
            }
            text.setTopPixel(0);
            int[] tops = Arrays.stream(firstLines).map(text::getLinePixel).toArray();
            return IntStream.range(1, tops.length)
                    .map(row -> tops[row] - tops[row - 1])
                    .toArray();
        }
    }
}
