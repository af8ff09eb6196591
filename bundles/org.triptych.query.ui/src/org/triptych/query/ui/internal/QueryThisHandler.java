package org.triptych.query.ui.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.ui.Parts;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** Makes the selected file or source, or what the editor shows, the console's source. */
public final class QueryThisHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional<SourceHandle> source = selectedSource(
                        HandlerUtil.getCurrentStructuredSelection(event).getFirstElement())
                .or(() -> Optional.ofNullable(
                        Adapters.adapt(HandlerUtil.getActiveEditorInput(event), SourceHandle.class)));
        Parts.open(page -> {
            QueryConsole console = QueryConsole.show(page);
            source.ifPresent(console::choose);
        });
        return null;
    }

    /** A file that the user has picked is tried whatever its name. */
    private static Optional<SourceHandle> selectedSource(Object selected) {
        IFile file = Adapters.adapt(selected, IFile.class);
        if (file != null && file.getLocation() != null) {
            return Optional.of(Sources.ofFile(file.getLocation().toPath()));
        }
        return Optional.ofNullable(Adapters.adapt(selected, SourceHandle.class));
    }
}
