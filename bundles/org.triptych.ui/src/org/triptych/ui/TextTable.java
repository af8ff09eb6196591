package org.triptych.ui;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.triptych.core.tools.Csv;
import org.triptych.core.tools.Texts;

/** A virtual table of text, so that only the rows on screen cost anything. It handles Copy while it has the focus. */
public final class TextTable {
    private static final int MEASURED = 50;
    private static final int WIDEST = 420;
    private static final int LONGEST = 300;

    public final Table table;
    /** Applies while the table has the focus. */
    public final CommandScope scope;

    private List<String> columns = List.of();
    private IntFunction<List<String>> rows;
    private int column;
    private BiFunction<Integer, Integer, Runnable> links = (row, place) -> null;

    public TextTable(Composite parent) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.addListener(SWT.SetData, event -> {
            TableItem item = (TableItem) event.item;
            item.setText(cells(event.index));
            IntStream.range(0, columns.size())
                    .filter(place -> links.apply(event.index, place) != null)
                    .forEach(place -> item.setForeground(place, Colour.IRI.get()));
        });
        scope = CommandScope.whileFocused(table);
        scope.handle(IWorkbenchCommandConstants.EDIT_COPY, this::copy);
        table.addListener(SWT.MouseDown, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            column = item == null
                    ? 0
                    : IntStream.range(0, columns.size())
                            .filter(each -> item.getBounds(each).contains(event.x, event.y))
                            .findFirst()
                            .orElse(0);
        });
    }

    private String[] cells(int row) {
        return rows.apply(row).stream()
                .map(cell ->
                        Texts.shortened(Objects.toString(cell, ""), LONGEST).replaceAll("\\s+", " "))
                .toArray(String[]::new);
    }

    public void clear() {
        show(List.of(), 0, null);
    }

    public void show(List<String> headings, List<List<String>> all) {
        show(headings, all.size(), all::get);
    }

    public void show(List<String> headings, int count, IntFunction<List<String>> cells) {
        table.setRedraw(false);
        table.removeAll();
        Stream.of(table.getColumns()).forEach(TableColumn::dispose);
        columns = headings;
        rows = cells;
        column = 0;
        List<String[]> first = IntStream.range(0, Math.min(MEASURED, count))
                .mapToObj(this::cells)
                .toList();
        GC gc = new GC(table);
        for (int each = 0; each < headings.size(); each++) {
            int place = each;
            List<String> sample = first.stream()
                    .map(row -> row[place])
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            TableColumn made = new TableColumn(
                    table,
                    place > 0 && !sample.isEmpty() && sample.stream().allMatch(cell -> cell.matches("[<-]?[\\d,.]+"))
                            ? SWT.RIGHT
                            : SWT.LEFT);
            made.setText(LegacyActionTools.escapeMnemonics(headings.get(place)));
            made.setWidth(Math.min(
                    WIDEST,
                    28
                            + Stream.concat(Stream.of(headings.get(place) + "W"), sample.stream())
                                    .mapToInt(cell -> gc.stringExtent(cell).x)
                                    .max()
                                    .orElse(0)));
        }
        gc.dispose();
        if (!headings.isEmpty()) {
            // GTK stretches the last column, which would push its numbers far from the others.
            new TableColumn(table, SWT.NONE).setWidth(1);
        }
        table.setHeaderVisible(!headings.isEmpty());
        table.setItemCount(count);
        table.setRedraw(true);
    }

    /** Adds rows after the present ones, and keeps the scroll position. */
    public void grow(int count, IntFunction<List<String>> cells) {
        rows = cells;
        table.setItemCount(count);
    }

    /** The column that was clicked last. */
    public int column() {
        return column;
    }

    /** @param following gives what a click on a cell does, or null. Enter follows the last link of a row. */
    public void link(BiFunction<Integer, Integer, Runnable> following) {
        links = following;
        table.addListener(SWT.MouseUp, event -> {
            TableItem item = table.getItem(new Point(event.x, event.y));
            boolean isPlainClick = event.button == 1 && event.count <= 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0;
            if (item != null && isPlainClick && item.getBounds(column).contains(event.x, event.y)) {
                Optional.ofNullable(links.apply(table.indexOf(item), column)).ifPresent(Runnable::run);
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.CR && table.getSelectionIndex() >= 0) {
                followLastLink(table.getSelectionIndex());
            }
        });
    }

    private void followLastLink(int row) {
        IntStream.range(0, columns.size())
                .mapToObj(place -> links.apply(row, place))
                .filter(Objects::nonNull)
                .reduce((earlier, last) -> last)
                .ifPresent(Runnable::run);
    }

    /** Calls back whenever the last row comes on view. */
    public void atEnd(Runnable reached) {
        table.addListener(SWT.SetData, event -> {
            if (event.index == table.getItemCount() - 1) {
                table.getDisplay().asyncExec(reached);
            }
        });
    }

    /** Copies the selected rows with tabs between their cells. Several rows come with the headings. */
    public void copy() {
        int[] chosen = IntStream.of(table.getSelectionIndices()).sorted().toArray();
        ClipboardText.copy(
                table,
                Stream.concat(
                                chosen.length > 1 ? Stream.of(columns) : Stream.empty(),
                                IntStream.of(chosen).mapToObj(rows))
                        .map(row -> row.stream()
                                .map(cell ->
                                        Csv.guarded(Objects.toString(cell, "").replaceAll("[\\t\\r\\n]+", " ")))
                                .collect(Collectors.joining("\t")))
                        .collect(Collectors.joining("\n")));
    }
}
