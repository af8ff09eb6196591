package org.triptych.diagram.sources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.tools.GraphFileKind;
import org.triptych.graph.tools.StoredGraphKind;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.topics.store.tools.TopicMapKind;

/**
 * A source, ready to be drawn.
 *
 * @deprecated {@link SourceRegistry#draw} opens every kind of source, and gives a {@link Drawable}.
 */
@Deprecated
public record Opened(DiagramSource source, Arrangement saved, Path sourceFile, List<Problem> warnings) {

    private static Opened of(Drawable drawable) {
        return new Opened(drawable.source(), drawable.saved(), drawable.sourceFile(), drawable.warnings());
    }

    /** Closing the source closes the database, and so does a failure here. */
    public static Opened stored(GraphDatabase database, Function<GraphDatabase, StoredGraph> choice)
            throws IOException {
        return of(StoredGraphKind.draw(database, choice));
    }

    /** A saved diagram, a graph file, a topic map, or RDF or OWL. */
    public static Opened file(TextFile file, Progress progress) throws IOException {
        // The kinds are named here, since a program packed into one jar may have lost their service files.
        SourceRegistry registry = new SourceRegistry(List.of(new GraphFileKind(), new TopicMapKind()));
        return of(registry.draw(SourceAddress.of(file), progress));
    }

    public Diagram diagram(Progress progress) throws IOException {
        return new Drawable(source, saved, sourceFile, warnings).diagram(progress);
    }
}
