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
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.rdf.Iri;
import org.triptych.ui.LocalFile;
import org.triptych.ui.sources.SourceHandle;

/** Draws the selected file or source, or else what the editor shows. It starts from the selected entity, if there is one. */
public final class ShowInGraphHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        Iri entity = Adapters.adapt(selected, Iri.class);
        Optional<SourceHandle> source = sourceOf(selected)
                .or(() -> sourceOf(HandlerUtil.getActiveEditorInput(event)))
                .or(() -> askForFile(page.getWorkbenchWindow().getShell()));
        if (source.isEmpty()) {
            return null;
        }
        try {
            return DiagramEditors.open(page, source.get(), entity == null ? null : entity.value());
        } catch (PartInitException e) {
            throw new ExecutionException(e.getMessage(), e);
        }
    }

    /** Any file is tried, whatever its name. */
    private static Optional<SourceHandle> sourceOf(Object shown) {
        IFile resource = Adapters.adapt(shown, IFile.class);
        if (resource != null && resource.getLocation() != null) {
            return Optional.of(SourceHandle.ofFile(resource.getLocation().toPath()));
        }
        if (shown instanceof IEditorInput input && LocalFile.of(input) != null) {
            return Optional.of(SourceHandle.ofFile(LocalFile.of(input).path()));
        }
        return Optional.ofNullable(Adapters.adapt(shown, SourceHandle.class));
    }

    private static Optional<SourceHandle> askForFile(Shell shell) {
        return Optional.ofNullable(new FileDialog(shell, SWT.OPEN).open())
                .map(Path::of)
                .map(SourceHandle::ofFile);
    }
}
