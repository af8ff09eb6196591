package org.triptych.history.ui.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.triptych.core.tools.Texts;
import org.triptych.ui.Colour;
import org.triptych.ui.RowToolTips;

/** A virtual table of styled rows, whose columns share its width. */
final class RowTable<T> {

    private static final int LONGEST_TIP = 1_200;
    private static final Pattern TIP_LINE = Pattern.compile("(.{70,100}) ");

    private final Composite control;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final TableViewer viewer;
    private List<T> rows = List.of();
    private Function<T, String> toolTips = row -> null;
    private Function<T, Image> images = row -> null;
    private Function<T, Colour> backgrounds = row -> null;

    /** @param style {@code SWT.SINGLE} or {@code SWT.MULTI} */
    RowTable(Composite parent, int style) {
        control = new Composite(parent, SWT.NONE);
        control.setLayout(layout);
        viewer = new TableViewer(control, style | SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.H_SCROLL);
        viewer.setUseHashlookup(true);
        // The elements are row numbers, since two rows may be equal.
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        RowToolTips.install(viewer);
    }

    Composite control() {
        return control;
    }

    Table table() {
        return viewer.getTable();
    }

    /** A column that takes its share of the width that is left. */
    void addWideColumn(String heading, int weight, Function<T, StyledString> cells) {
        addColumn(heading, new ColumnWeightData(weight, 60), cells);
    }

    /** A column as wide as the sample. */
    void addColumn(String heading, String sample, Function<T, StyledString> cells) {
        GC gc = new GC(table());
        int width = Math.max(gc.stringExtent(sample).x, gc.stringExtent(heading + "W").x) + 16;
        gc.dispose();
        addColumn(heading, new ColumnPixelData(width), cells);
    }

    private void addColumn(String heading, ColumnLayoutData width, Function<T, StyledString> cells) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(heading);
        layout.setColumnData(column.getColumn(), width);
        table().setHeaderVisible(!heading.isEmpty());
        column.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                T row = rows.get((Integer) cell.getElement());
                StyledString text = cells.apply(row);
                cell.setText(text.getString());
                cell.setStyleRanges(text.getStyleRanges());
                cell.setImage(cell.getColumnIndex() == 0 ? images.apply(row) : null);
                cell.setBackground(Optional.ofNullable(backgrounds.apply(row))
                        .map(Colour::get)
                        .orElse(null));
                super.update(cell);
            }

            @Override
            public String getToolTipText(Object element) {
                String tip = toolTips.apply(rows.get((Integer) element));
                return tip == null ? null : wrapped(tip);
            }
        });
    }

    /** Text for a tool tip. */
    static String wrapped(String tip) {
        return LegacyActionTools.escapeMnemonics(
                TIP_LINE.matcher(Texts.shortened(tip.strip(), LONGEST_TIP)).replaceAll("$1\n"));
    }

    /** Text for a cell: one line, of a length that is quick to draw. */
    static String line(String text) {
        return Texts.shortened(text, 300).replaceAll("\\s+", " ");
    }

    static StyledString plain(String text) {
        return new StyledString(line(text));
    }

    static StyledString quiet(String text) {
        return new StyledString(line(text), Colour.QUIET.styler());
    }

    void setToolTips(Function<T, String> tips) {
        toolTips = tips;
    }

    void setImages(Function<T, Image> ofRows) {
        images = ofRows;
    }

    /** @param ofRows gives null for the table's own */
    void setBackgrounds(Function<T, Colour> ofRows) {
        backgrounds = ofRows;
    }

    void onSelection(Runnable listener) {
        table().addListener(SWT.Selection, event -> listener.run());
    }

    /** A double click, or Enter. */
    void onOpen(Runnable listener) {
        table().addListener(SWT.DefaultSelection, event -> listener.run());
    }

    void show(List<T> all) {
        table().deselectAll();
        viewer.setInput(List.of());
        rows = all;
        viewer.setInput(IntStream.range(0, all.size()).boxed().toList());
        control.layout();
    }

    /** Draws the rows anew. */
    void repaint() {
        viewer.update(IntStream.range(0, rows.size()).boxed().toArray(), null);
    }

    List<T> rows() {
        return rows;
    }

    /** From top to bottom. */
    List<T> selected() {
        return IntStream.of(table().getSelectionIndices())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    Optional<T> first() {
        return selected().stream().findFirst();
    }

    /** No listener hears of it. */
    void select(List<T> wanted) {
        table().setSelection(wanted.stream()
                .mapToInt(rows::indexOf)
                .filter(index -> index >= 0)
                .toArray());
        table().showSelection();
    }
}
