package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicMap;
import org.triptych.topics.Written;

/** Uses {@code org.triptych.topics}. */
final class Converting {
    private Converting() {}

    static void run(Path xtm, Path jtm) throws IOException {
        TopicMap map = TopicFile.read(TextFile.read(xtm), Progress.NONE).map();
        Written.of(map, TopicFormat.JTM, Progress.NONE).saveAs(jtm);
    }
}
