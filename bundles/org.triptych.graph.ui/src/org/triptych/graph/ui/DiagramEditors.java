package org.triptych.graph.ui;

import java.nio.file.Path;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.triptych.graph.ui.internal.editor.DiagramEditor;
import org.triptych.ui.LocalFile;

/** Opens diagrams as editors. */
public final class DiagramEditors {
    private DiagramEditors() {}

    /**
     * Draws a saved diagram, a graph file, a topic map, RDF or OWL.
     *
     * @param node the id or IRI of the node to start from; may be null
     */
    public static IEditorPart open(IWorkbenchPage page, Path file, String node) throws PartInitException {
        DiagramEditor editor = DiagramEditor.open(page, new LocalFile(file).input());
        if (node != null) {
            editor.startAt(node);
        }
        return editor;
    }
}
