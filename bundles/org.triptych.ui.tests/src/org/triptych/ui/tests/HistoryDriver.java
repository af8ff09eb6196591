package org.triptych.ui.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.triptych.ui.Parts;

/** The history view, as a user sees and works it. */
record HistoryDriver(Composite control) {

    static final String PREFIX = "org.triptych.history.ui.";

    /** Opens a file that is outside the workspace, and asks for its history. */
    static HistoryDriver of(Path file) throws CommandException, PartInitException {
        edit(file);
        EditorsCase.run(PREFIX + "showHistory");
        return shown();
    }

    static IEditorPart edit(Path file) throws PartInitException {
        IEditorPart editor = IDE.openEditorOnFileStore(
                WorkbenchCase.page(), EFS.getLocalFileSystem().getStore(file.toUri()));
        WorkbenchCase.settle();
        return editor;
    }

    static HistoryDriver shown() {
        WorkbenchCase.settle();
        Text box = WorkbenchCase.all(EditorsCase.window(), Text.class).stream()
                .filter(text -> text.getMessage().startsWith("Entity by"))
                .findFirst()
                .orElseThrow();
        return new HistoryDriver(box.getParent().getParent());
    }

    static void closeViews() {
        Parts.zoomOut(WorkbenchCase.page());
        Stream.of("history", "conflicts")
                .map(name -> WorkbenchCase.page().findView(PREFIX + name))
                .forEach(WorkbenchCase.page()::hideView);
        WorkbenchCase.settle();
    }

    /** Each row with a bar between its cells. */
    static List<String> lines(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount())
                        .mapToObj(column -> item.getText(column).strip())
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    static void choose(Table table, int... rows) {
        WorkbenchCase.focus(table);
        table.setSelection(rows);
        table.notifyListeners(SWT.Selection, new Event());
        WorkbenchCase.settle();
    }

    static void doubleClick(Table table, int row) {
        choose(table, row);
        Event event = new Event();
        event.item = table.getItem(row);
        table.notifyListeners(SWT.DefaultSelection, event);
        WorkbenchCase.settle();
    }

    String text() {
        return WorkbenchCase.texts(control);
    }

    Table commits() {
        return WorkbenchCase.all(control, Table.class).get(0);
    }

    List<String> messages() {
        return Stream.of(commits().getItems()).map(TableItem::getText).toList();
    }

    /** The changes or the blame, whichever is in front. */
    Table details() {
        return WorkbenchCase.all(control, Table.class).get(1);
    }

    void select(int... rows) {
        choose(commits(), rows);
    }

    Text entityBox() {
        return WorkbenchCase.all(control, Text.class).get(0);
    }

    void typeEntity(String name) {
        entityBox().setText(name);
        entityBox().notifyListeners(SWT.DefaultSelection, new Event());
        WorkbenchCase.settle();
    }

    /** @param place from 0 at the left edge to 1 at the right */
    void clickTimeline(double place, int modifiers) {
        Canvas timeline = WorkbenchCase.all(control, Canvas.class).stream()
                .filter(each -> each.getClass() == Canvas.class)
                .findFirst()
                .orElseThrow();
        Event event = new Event();
        event.button = 1;
        event.stateMask = modifiers;
        event.x = (int) (timeline.getSize().x * place);
        timeline.notifyListeners(SWT.MouseDown, event);
        WorkbenchCase.settle();
    }
}
