package org.triptych.sources.tests;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.diagram.Drawable;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;

/** Draws files, as both front ends do. */
final class Drawn {

    private Drawn() {}

    static Drawable file(Path file) throws IOException {
        return SourceRegistry.installed().draw(SourceAddress.of(file), Progress.NONE);
    }
}
