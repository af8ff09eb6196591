package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;

/** What an editor draws, and where Save puts it. */
interface DiagramDocument {
    /** Null for a kind of input that cannot be drawn. */
    static DiagramDocument of(IEditorInput input) {
        return input instanceof DrawnSourceInput source
                ? new SourceDiagramDocument(source)
                : FileDiagramDocument.of(input);
    }

    /** Runs off the UI thread. */
    Drawable open(Progress progress) throws IOException;

    /**
     * Runs on the UI thread before another try to open it, and asks for what the last one lacked.
     *
     * @return false if the user cancels
     */
    default boolean prepareRetry(Shell shell) {
        return true;
    }

    /** Whether Save can write here. If not, it asks for a new file. */
    boolean keepsLayout();

    /**
     * Runs off the UI thread.
     *
     * @param sourceFile may be null
     * @throws EditableSource.Clash unless overruled, if another user has changed the stored graph
     */
    void save(DiagramSource source, Path sourceFile, Diagram diagram, boolean overrule, Progress progress)
            throws IOException;

    /** Null if it is no file. */
    Path file();
}
