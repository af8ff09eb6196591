package org.triptych.store.ui.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.LocalFile;

/** Update Store, for the version that the compare editor hands over, the selected file, or that of the active editor. */
public final class UpdateStoreHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        UpdateStoreDialog dialog = new UpdateStoreDialog(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell());
        if (event.getTrigger() instanceof Event trigger && trigger.data instanceof RdfDocument document) {
            dialog.from(document);
        } else if (Adapters.adapt(
                                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class)
                        instanceof IFile file
                && file.getLocation() != null) {
            dialog.from(file.getLocation().toPath());
        } else {
            Optional.ofNullable(LocalFile.of(HandlerUtil.getActiveEditorInput(event)))
                    .map(LocalFile::path)
                    .ifPresent(dialog::from);
        }
        dialog.open();
        return null;
    }
}
