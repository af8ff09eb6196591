package org.triptych.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The Find Actions window, which Ctrl+3 opens. */
record QuickAccess(Shell shell) implements AutoCloseable {
    static QuickAccess open() throws CommandException {
        List<Shell> before = List.of(Display.getCurrent().getShells());
        EditorsCase.run("org.eclipse.ui.window.quickAccess");
        return new QuickAccess(Stream.of(Display.getCurrent().getShells())
                .filter(shell -> !before.contains(shell) && shell.isVisible())
                .findFirst()
                .orElseThrow());
    }

    private Table table() {
        return WorkbenchCase.all(shell, Table.class).get(0);
    }

    /** Types a command's name and description, and waits for its row. */
    TableItem find(ParameterizedCommand command) throws NotDefinedException {
        String label = command.getName() + " - " + command.getCommand().getDescription();
        WorkbenchCase.all(shell, Text.class).get(0).setText(label);
        Supplier<Optional<TableItem>> row = () -> Stream.of(table().getItems())
                .filter(item -> item.getText(1).startsWith(label))
                .findFirst();
        WorkbenchCase.await(label + " in Find Actions", () -> row.get().isPresent());
        return row.get().orElseThrow();
    }

    void run(ParameterizedCommand command) throws NotDefinedException {
        table().setSelection(find(command));
        table().notifyListeners(SWT.DefaultSelection, new Event());
        WorkbenchCase.settle();
    }

    @Override
    public void close() {
        if (!shell.isDisposed()) {
            shell.close();
        }
        WorkbenchCase.settle();
    }
}
