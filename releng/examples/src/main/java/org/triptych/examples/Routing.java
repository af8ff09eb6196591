package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.Algorithms;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;

/** Uses {@code org.triptych.graph}. */
final class Routing {
    private Routing() {}

    static Optional<Algorithms.Walk> run(Path folder, Path file) throws IOException {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            database.importing(TextFile.read(file)).into(GraphInfo.of("wood", "Tonewood"), Progress.NONE);
            database.commit();
            return new Algorithms(database.graph("wood"), Progress.NONE).shortestPath("paneveggio", "cremona", "days");
        }
    }
}
