package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.EditableSource;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** A source from the Sources view. One that can be edited, such as a stored graph, also keeps the layout. */
final class SourceDiagramDocument implements DiagramDocument {

    private final DrawnSourceInput input;
    private volatile boolean isEditable;

    SourceDiagramDocument(DrawnSourceInput input) {
        this.input = input;
    }

    @Override
    public Drawable open(Progress progress) throws IOException {
        SourceHandle source = input.source()
                .orElseThrow(
                        () -> new TriptychException(FailureReason.NOT_FOUND, "It is no longer in the Sources view."));
        Drawable drawable = Sources.registry().draw(source.address(), progress);
        isEditable = drawable.source() instanceof EditableSource;
        return drawable;
    }

    @Override
    public boolean keepsLayout() {
        return isEditable;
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
