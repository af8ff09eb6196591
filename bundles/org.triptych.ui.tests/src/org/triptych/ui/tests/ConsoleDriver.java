package org.triptych.ui.tests;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;

/** Works the Query Console through its widgets. */
record ConsoleDriver(SashForm halves) {
    static ConsoleDriver shown() throws PartInitException {
        WorkbenchCase.page().showView("org.triptych.query.ui.console");
        WorkbenchCase.settle();
        return new ConsoleDriver(
                WorkbenchCase.all(WorkbenchCase.page().getWorkbenchWindow().getShell(), SashForm.class).stream()
                        .filter(each -> WorkbenchCase.all(each, Combo.class).stream()
                                .anyMatch(combo -> combo.indexOf("tolog") >= 0))
                        .findFirst()
                        .orElseThrow());
    }

    StyledText text() {
        return WorkbenchCase.all(halves, StyledText.class).get(0);
    }

    void choose(String item) {
        Combo combo = WorkbenchCase.all(halves, Combo.class).stream()
                .filter(each -> each.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow();
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        WorkbenchCase.settle();
    }

    void start(String action, String query) {
        text().setText(query);
        text().setCaretOffset(query.length());
        WorkbenchCase.item(text().getMenu(), action).notifyListeners(SWT.Selection, new Event());
    }

    List<String> run(String query) {
        start("Run", query);
        return rows();
    }

    Table table() {
        WorkbenchCase.settle();
        return WorkbenchCase.all(halves, Table.class).stream()
                .findFirst()
                .orElseThrow(() -> new AssertionError(WorkbenchCase.texts(halves)));
    }

    List<String> rows() {
        return lines(table());
    }

    /** The first ones, with a bar between cells. */
    static List<String> lines(Table table) {
        return IntStream.range(0, Math.min(50, table.getItemCount()))
                .mapToObj(row -> IntStream.range(0, table.getColumnCount() - 1)
                        .mapToObj(table.getItem(row)::getText)
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
