package org.triptych.history.ui.internal;

import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.history.LogEntry;
import org.triptych.ui.Colour;

/**
 * Draws each commit as a bar at its date: up for the statements that it added, down for those that it removed. Heights are
 * logarithmic, so that one large import does not flatten all edits.
 */
final class Timeline {

    private static final int MARGIN = 12;
    private static final int LABEL_WIDTH = 70;
    private static final int WIDEST_BAR = 8;

    private final Canvas canvas;
    private List<LogEntry> entries = List.of();
    private List<LogEntry> selected = List.of();
    private LogEntry hovered;
    private LongSummaryStatistics times = new LongSummaryStatistics();

    /** @param clicked hears the commit, and whether the user wants it beside those that are selected */
    Timeline(Composite parent, BiConsumer<LogEntry, Boolean> clicked) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            if (event.button == 1) {
                nearest(event.x)
                        .ifPresent(entry -> clicked.accept(entry, (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0));
            }
        });
        canvas.addListener(SWT.MouseMove, event -> hover(nearest(event.x).orElse(null)));
        canvas.addListener(SWT.MouseExit, event -> hover(null));
        canvas.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(
                        event -> event.result = "Timeline of the commits in the table"));
    }

    Control control() {
        return canvas;
    }

    void show(List<LogEntry> all) {
        entries = all;
        times = all.stream().mapToLong(Timeline::timeOf).summaryStatistics();
        canvas.setCursor(all.isEmpty() ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        hover(null);
        select(List.of());
    }

    void select(List<LogEntry> chosen) {
        selected = chosen;
        canvas.redraw();
    }

    private void hover(LogEntry entry) {
        if (entry != hovered) {
            hovered = entry;
            canvas.setToolTipText(
                    entry == null
                            ? null
                            : LegacyActionTools.escapeMnemonics(
                                    RowTable.line(entry.commit().subject()) + "\n" + CommitTexts.byline(entry.commit())
                                            + "\n" + CommitTexts.size(entry)));
            canvas.redraw();
        }
    }

    private static long timeOf(LogEntry entry) {
        return entry.commit().date().toEpochSecond();
    }

    private int xOf(long time) {
        int width = canvas.getSize().x - 2 * MARGIN;
        long span = times.getMax() - times.getMin();
        return MARGIN + (span == 0 ? width / 2 : (int) ((time - times.getMin()) * width / span));
    }

    /** Of several commits in one place, the largest, since that is the bar on view. */
    private Optional<LogEntry> nearest(int x) {
        return entries.stream()
                .min(Comparator.comparingInt((LogEntry entry) -> Math.abs(xOf(timeOf(entry)) - x))
                        .thenComparingInt(entry -> -entry.added() - entry.removed()));
    }

    private void paint(GC gc) {
        gc.setBackground(Colour.PAGE.get());
        gc.fillRectangle(canvas.getClientArea());
        if (entries.isEmpty()) {
            return;
        }
        Point size = canvas.getSize();
        int bottom = size.y - gc.getFontMetrics().getHeight() - 1;
        int top = 4;
        double mostAdded =
                scaled(entries.stream().mapToInt(LogEntry::added).max().orElse(0));
        double mostRemoved =
                scaled(entries.stream().mapToInt(LogEntry::removed).max().orElse(0));
        double unit = (bottom - top - 2) / Math.max(1, mostAdded + mostRemoved);
        int axis = top + (int) (mostAdded * unit);
        int width = Math.max(2, Math.min(WIDEST_BAR, size.x / entries.size() / 3));
        paintTicks(gc, top, bottom);
        gc.setBackground(Colour.RULE.get());
        gc.fillRectangle(MARGIN / 2, axis, size.x - MARGIN, 1);
        for (LogEntry entry : entries) {
            int left = xOf(timeOf(entry)) - width / 2;
            int up = (int) Math.ceil(scaled(entry.added()) * unit);
            gc.setAlpha(170);
            gc.setBackground(Colour.ADDED.get());
            gc.fillRectangle(left, axis - up, width, up);
            gc.setBackground(Colour.REMOVED.get());
            gc.fillRectangle(left, axis + 1, width, (int) Math.ceil(scaled(entry.removed()) * unit));
        }
        gc.setAlpha(255);
        if (hovered != null) {
            frame(gc, hovered, Colour.QUIET, width, bottom);
        }
        selected.forEach(entry -> frame(gc, entry, Colour.IRI, width, bottom));
    }

    private static double scaled(int statements) {
        return Math.log1p(statements);
    }

    private void frame(GC gc, LogEntry entry, Colour colour, int width, int bottom) {
        gc.setForeground(colour.get());
        gc.drawRoundRectangle(xOf(timeOf(entry)) - width / 2 - 3, 1, width + 5, bottom - 1, 4, 4);
    }

    private void paintTicks(GC gc, int top, int bottom) {
        int width = canvas.getSize().x;
        List<TimeAxis.Tick> ticks = TimeAxis.ticks(times.getMin(), times.getMax(), Math.max(2, width / LABEL_WIDTH));
        if (ticks.isEmpty()) {
            ticks = List.of(new TimeAxis.Tick(
                    times.getMin(),
                    CommitTexts.day(entries.get(entries.size() - 1).commit())));
        }
        gc.setBackground(Colour.RULE.get());
        gc.setForeground(Colour.QUIET.get());
        int free = 0;
        for (TimeAxis.Tick tick : ticks) {
            int x = xOf(tick.epochSecond());
            gc.fillRectangle(x, top, 1, bottom - top);
            int extent = gc.stringExtent(tick.label()).x;
            int left = Math.max(0, Math.min(x - extent / 2, width - extent));
            if (left >= free) {
                gc.drawString(tick.label(), left, bottom + 1, true);
                free = left + extent + WIDEST_BAR;
            }
        }
    }
}
