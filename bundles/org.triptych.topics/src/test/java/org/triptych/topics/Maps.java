package org.triptych.topics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

/** Maps for tests. */
final class Maps {
    private Maps() {}

    static Path corpus(String folder) {
        String root = System.getProperty("triptych.corpus", "");
        Assumptions.assumeFalse(root.isBlank(), "the system property triptych.corpus names no folder of test files");
        return Path.of(root, "topicmaps", folder);
    }

    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static TopicFile read(Path file) throws InputException {
        return TopicFile.read(TextFile.read(file), Progress.NONE);
    }

    static TopicMap of(String name, String text) throws InputException {
        return TopicFile.read(TextFile.of(text, name, null), Progress.NONE).map();
    }

    static String canonical(TopicMap map) {
        return Written.of(map, TopicFormat.CANONICAL, Progress.NONE).text();
    }

    static TopicId id(TopicMap map, String id) {
        return map.find(Identifier.Kind.ITEM.of("#" + id));
    }
}
