package org.triptych.ui.tests;

import static org.triptych.ui.tests.WorkbenchCase.all;
import static org.triptych.ui.tests.WorkbenchCase.inNextDialog;
import static org.triptych.ui.tests.WorkbenchCase.item;
import static org.triptych.ui.tests.WorkbenchCase.settle;
import static org.triptych.ui.tests.WorkbenchCase.texts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;
import org.triptych.core.Progress;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;

/** Works the topic map editor through its widgets. */
record TopicDriver(IEditorPart editor, CTabFolder pages) {
    static TopicDriver active() {
        settle();
        CTabFolder pages = all(WorkbenchCase.page().getWorkbenchWindow().getShell(), CTabFolder.class).stream()
                .filter(each ->
                        each.getItemCount() > 1 && each.getItem(0).getText().equals("Topics"))
                .findFirst()
                .orElseThrow();
        return new TopicDriver(WorkbenchCase.page().getActiveEditor(), pages);
    }

    TopicMap map() {
        return editor.getAdapter(TopicMap.class);
    }

    String canonical() {
        return Written.of(map(), TopicFormat.CANONICAL, Progress.NONE).text();
    }

    void turnTo(int page) {
        Event event = new Event();
        event.item = pages.getItem(page);
        pages.setSelection(page);
        pages.notifyListeners(SWT.Selection, event);
        settle();
    }

    Tree tree() {
        return all(pages, Tree.class).get(0);
    }

    private static Stream<TreeItem> visible(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? visible(item.getItems()) : Stream.empty()));
    }

    private static String line(TreeItem item) {
        return item.getText(0) + ": " + item.getText(1);
    }

    /** Such as "Name: Violin". */
    List<String> form() {
        return visible(all(pages, Tree.class).get(1).getItems())
                .map(TopicDriver::line)
                .toList();
    }

    /** Shows the best match. */
    void search(String words) {
        all(pages, Text.class).get(0).setText(words);
        settle();
    }

    Tree choose(String start) {
        Tree form = all(pages, Tree.class).get(1);
        form.setSelection(visible(form.getItems())
                .filter(item -> line(item).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError(start + " is not in " + form())));
        form.notifyListeners(SWT.Selection, new Event());
        return form;
    }

    void onLine(String start, String action) {
        item(choose(start).getMenu(), action).notifyListeners(SWT.Selection, new Event());
        settle();
    }

    void press(String tool) {
        press(pages, tool);
    }

    static void press(Control root, String tool) {
        all(root, ToolBar.class).stream()
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tool))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        settle();
    }

    /** Types into the next dialog's fields in turn, leaving out nulls, and presses OK. Then it presses the button, if one is named, in the dialog after that. */
    static List<String> fill(String then, String... values) {
        List<String> messages = new ArrayList<>();
        inNextDialog(shell -> {
            List<Text> fields =
                    all(shell, Text.class).stream().filter(Text::getEditable).toList();
            IntStream.range(0, values.length)
                    .filter(i -> values[i] != null)
                    .forEach(i -> fields.get(i).setText(values[i]));
            if (then != null) {
                shell.addDisposeListener(closed -> Display.getCurrent().timerExec(50, () -> answer(then, messages)));
            }
            WorkbenchCase.button(shell, "OK").notifyListeners(SWT.Selection, new Event());
            if (!shell.isDisposed()) {
                all(shell, Text.class).forEach(text -> messages.add(text.getText()));
                shell.close();
            }
        });
        return messages;
    }

    /** Notes what the next dialog says, and presses one of its buttons. */
    static List<String> answer(String button, List<String> messages) {
        inNextDialog(shell -> {
            messages.add(texts(shell));
            all(shell, Table.class)
                    .forEach(table -> IntStream.range(0, table.getItemCount())
                            .forEach(i -> messages.add(table.getItem(i).getText(0) + " "
                                    + table.getItem(i).getText(2))));
            WorkbenchCase.button(shell, button).notifyListeners(SWT.Selection, new Event());
        });
        return messages;
    }

    void undo() throws ExecutionException {
        OperationHistoryFactory.getOperationHistory().undo(editor.getAdapter(IUndoContext.class), null, null);
        settle();
    }

    void redo() throws ExecutionException {
        OperationHistoryFactory.getOperationHistory().redo(editor.getAdapter(IUndoContext.class), null, null);
        settle();
    }

    void save() {
        WorkbenchCase.page().saveEditor(editor, false);
        settle();
    }
}
