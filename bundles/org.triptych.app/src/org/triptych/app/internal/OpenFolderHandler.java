package org.triptych.app.internal;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;

/** Asks for a folder, such as a clone, and shows it in the Project Explorer. */
public final class OpenFolderHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
        String chosen = event.getParameter("folder");
        if (chosen == null) {
            DirectoryDialog dialog = new DirectoryDialog(window.getShell());
            dialog.setText("Open Folder");
            dialog.setFilterPath(System.getProperty("user.home"));
            chosen = dialog.open();
        }
        if (chosen != null) {
            OpenedFolders.open(window.getActivePage(), Path.of(chosen));
        }
        return null;
    }
}
