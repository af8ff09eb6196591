package org.triptych.graph.ui;

import java.nio.file.Path;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.graph.ui.internal.editor.DiagramEditor;
import org.triptych.graph.ui.internal.editor.DrawnSourceInput;
import org.triptych.ui.LocalFile;
import org.triptych.ui.sources.SourceHandle;

/** Opens diagrams as editors. */
public final class DiagramEditors {

    private DiagramEditors() {}

    /** The input for a source that is no file. */
    public static IEditorInput inputOf(String sourceKey) {
        return new DrawnSourceInput(sourceKey);
    }

    /** @param node the id or IRI of the node to start from; may be null */
    public static IEditorPart open(IWorkbenchPage page, Path file, String node) throws PartInitException {
        return open(page, SourceHandle.ofFile(file), node);
    }

    /** @param node the id or IRI of the node to start from; may be null */
    public static IEditorPart open(IWorkbenchPage page, SourceHandle source, String node) throws PartInitException {
        IEditorInput input =
                source.file().map(file -> new LocalFile(file).input()).orElseGet(() -> inputOf(source.key()));
        DiagramEditor editor = DiagramEditor.open(page, input);
        if (node != null) {
            editor.startAt(node);
        }
        return editor;
    }
}
