package org.triptych.query.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryTarget;
import org.triptych.ui.SourceNode;

/** Makes the selected file or source, or what the editor shows, the console's source. */
public final class QueryThisHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        IFile file = Adapters.adapt(selected, IFile.class);
        QueryTarget source = selected instanceof SourceNode node
                ? node.queryable()
                : file != null && file.getLocation() != null
                        ? SourceChooser.ofFile(file.getLocation().toPath())
                        : SourceChooser.of(HandlerUtil.getActiveEditorInput(event));
        if (source != null) {
            source.query();
        } else {
            Parts.open(QueryTarget::console);
        }
        return null;
    }
}
