package org.triptych.diagram;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triptych.core.Problem;
import org.triptych.core.Progress;

/**
 * A source that has been opened for drawing. Whoever opened it closes {@link #source}.
 *
 * @param saved the layout to open on; empty if there is none
 * @param sourceFile the file that a saved diagram should name as its source; null if there is none
 * @param warnings what was not read, or is not drawn. A source that is read node by node adds to these as it goes.
 */
public record Drawable(DiagramSource source, Arrangement saved, Path sourceFile, List<Problem> warnings) {

    /** Without a layout, a file or warnings. */
    public Drawable(DiagramSource source) {
        this(source, Arrangement.EMPTY, null, List.of());
    }

    /** The saved diagram if there is one. A small source is drawn whole, and a large one around its best-connected node. */
    public Diagram diagram(Progress progress) throws IOException {
        return new DiagramExplorer(source, progress).open(saved);
    }
}
