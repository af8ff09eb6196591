package org.triptych.ui.tests;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;

/** Works the Sources view through its widgets. */
final class SourcesDriver {

    private SourcesDriver() {}

    /** Runs a command that adds a source, as Find Actions does. */
    static void add(String commandId) throws CommandException {
        PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(commandId, null);
    }

    /** @param path the index of a top row, and perhaps that of a child of the first one */
    static Tree select(int... path) throws PartInitException {
        Tree tree = WorkbenchCase.sourcesTree();
        TreeItem row =
                path.length == 1 ? tree.getItem(path[0]) : tree.getItem(path[0]).getItem(path[1]);
        tree.setSelection(row);
        Event selection = new Event();
        selection.item = row;
        tree.notifyListeners(SWT.Selection, selection);
        WorkbenchCase.settle();
        return tree;
    }

    /** Chooses from a row's context menu. */
    static void run(String label, int... path) throws PartInitException {
        WorkbenchCase.item(select(path).getMenu(), label).notifyListeners(SWT.Selection, new Event());
        WorkbenchCase.settle();
    }
}
