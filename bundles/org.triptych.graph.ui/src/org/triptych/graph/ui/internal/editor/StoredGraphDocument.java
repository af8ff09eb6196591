package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.EditableSource;
import org.triptych.graph.GraphException;
import org.triptych.graph.tools.StoredGraphKind;
import org.triptych.graph.ui.internal.sources.SavedDatabase;

/** A graph in a database. */
record StoredGraphDocument(GraphInput input) implements DiagramDocument {
    @Override
    public Drawable open(Progress progress) throws IOException {
        try {
            return StoredGraphKind.draw(
                    SavedDatabase.withId(input.database()).open(false), database -> database.graph(input.graph()));
        } catch (GraphException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    @Override
    public boolean keepsLayout() {
        return true;
    }

    @Override
    public void save(DiagramSource source, Path sourceFile, Diagram diagram, boolean overrule, Progress progress)
            throws IOException {
        ((EditableSource) source).save(diagram, overrule, progress);
    }

    @Override
    public Path file() {
        return null;
    }
}
