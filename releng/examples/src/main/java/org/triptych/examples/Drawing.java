package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;

/** Uses {@code org.triptych.diagram}. */
final class Drawing {
    private Drawing() {}

    static String run(Path file) throws IOException {
        Drawable opened = SourceRegistry.installed().draw(SourceAddress.of(file), Progress.NONE);
        return Svg.of(new Scene(opened.diagram(Progress.NONE)), "A title");
    }
}
