package org.triptych.diff.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.diff.ui.CompareEditors;

/** File, Compare RDF Files. */
public final class CompareFilesHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        List<Path> selected = new ArrayList<>();
        for (Object item : HandlerUtil.getCurrentStructuredSelection(event)) {
            IResource resource = Adapters.adapt(item, IResource.class);
            if (resource != null && resource.getLocation() != null) {
                selected.add(resource.getLocation().toPath());
            }
        }
        CompareFilesDialog dialog = new CompareFilesDialog(window.getShell(), selected);
        if (dialog.open() == Window.OK) {
            CompareEditors.open(window.getActivePage(), dialog.oldFile(), dialog.newFile());
        }
        return null;
    }
}
