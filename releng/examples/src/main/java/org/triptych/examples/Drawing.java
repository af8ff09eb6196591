package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.scene.Svg;
import org.triptych.diagram.sources.Opened;

/** Uses {@code org.triptych.diagram}. */
final class Drawing {
    private Drawing() {}

    static String run(Path file) throws IOException {
        Opened opened = Opened.file(TextFile.read(file), Progress.NONE);
        return Svg.of(new Scene(opened.diagram(Progress.NONE)), "A title");
    }
}
