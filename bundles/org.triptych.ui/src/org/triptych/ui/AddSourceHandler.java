package org.triptych.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the dialog that adds a source, and then shows the Sources view if one was added. */
public abstract class AddSourceHandler extends AbstractHandler {

    private static final String SOURCES_VIEW = "org.triptych.ui.sourcesView";

    protected abstract Window createDialog(Shell shell);

    @Override
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        if (createDialog(HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell())
                        .open()
                == Window.OK) {
            Parts.open(page -> page.showView(SOURCES_VIEW, null, IWorkbenchPage.VIEW_VISIBLE));
        }
        return null;
    }
}
