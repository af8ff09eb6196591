package org.triptych.graph.ui.internal.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.part.FileEditorInput;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.rdf.Iri;

/** Draws the selected file, or the file in the editor: from the entity that is selected in its outline, if one is. */
public final class ShowInGraphHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        Iri entity = Adapters.adapt(selected, Iri.class);
        IFile resource = Adapters.adapt(selected, IFile.class);
        FileDiagramDocument edited = FileDiagramDocument.of(
                resource != null ? new FileEditorInput(resource) : HandlerUtil.getActiveEditorInput(event));
        Path file = edited != null
                ? edited.file()
                : Optional.ofNullable(new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN).open())
                        .map(Path::of)
                        .orElse(null);
        if (file == null) {
            return null;
        }
        try {
            return DiagramEditors.open(
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
                    file,
                    entity == null ? null : entity.value());
        } catch (PartInitException e) {
            throw new ExecutionException(e.getMessage(), e);
        }
    }
}
