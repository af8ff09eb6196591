package org.triptych.diagram.sources;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.DiagramSource;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.GraphFile;
import org.triptych.graph.StoredGraph;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.Rdf11Guard;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicIndex;

/**
 * A source, ready to be drawn.
 *
 * @param saved the layout to open on; empty if there is none
 * @param sourceFile where the source lies; null if it is no file
 */
public record Opened(DiagramSource source, Arrangement saved, Path sourceFile, List<Problem> warnings) {
    static final Rdf11Guard GUARD = new Rdf11Guard("a diagram");
    private static final Set<String> GRAPH_ENDINGS =
            Set.of("graphml", "gexf", "gv", "dot", "gml", "tgf", "net", "paj", "csv", "tsv", "edges", "edgelist");

    /** Closing the source closes the database, and so does a failure here. */
    public static Opened stored(GraphDatabase database, Function<GraphDatabase, StoredGraph> choice)
            throws IOException {
        try {
            DiagramSource source = new StoredGraphDiagramSource(database, choice.apply(database));
            return new Opened(source, source.arrangement(), null, List.of());
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** A saved diagram, a graph file, a topic map, or RDF or OWL, told apart by content. An edge list is known by its ending. */
    public static Opened file(TextFile file, Progress progress) throws IOException {
        return DiagramFile.isRecognised(file)
                ? diagram(file, TableOptions.AUTOMATIC, progress)
                : source(file, progress);
    }

    /**
     * Likewise, where an edge list may be a workbook, be in a code page, or need options.
     *
     * @param name what messages call the file
     */
    public static Opened file(Path path, String name, TableOptions options, Progress progress) throws IOException {
        if (isNamedAsGraph(name)) {
            return graph(path, name, options, progress);
        }
        TextFile file = TextFile.read(path, name);
        return DiagramFile.isRecognised(file) ? diagram(file, options, progress) : source(file, progress);
    }

    private static boolean isNamedAsGraph(String name) {
        return GraphDocument.isNamedAsTable(name) || GRAPH_ENDINGS.contains(Texts.ending(name));
    }

    private static Opened graph(Path path, String name, TableOptions options, Progress progress) throws IOException {
        progress.begin("Reading " + name, 0);
        return graph(GraphFile.read(GraphDocument.read(path, name, options), progress), path);
    }

    private static Opened graph(GraphFile graph, Path path) throws IOException {
        DiagramSource source = new GraphFileDiagramSource(graph);
        return new Opened(source, source.arrangement(), path, graph.warnings());
    }

    private static Opened source(TextFile file, Progress progress) throws IOException {
        progress.begin("Reading " + file.name(), file.bytes().length);
        Path path = file.path().orElse(null);
        if (TopicFile.isRecognised(file)) {
            TopicFile topics = TopicFile.read(file, progress);
            TopicIndex catalogue = new TopicIndex(topics.map());
            return new Opened(new TopicDiagramSource(() -> catalogue), Arrangement.EMPTY, path, topics.warnings());
        }
        // TriG may start as DOT does.
        if (GRAPH_ENDINGS.contains(file.extension())
                || GraphFile.isRecognised(file) && !file.extension().equals("trig")) {
            return graph(GraphFile.read(file, progress), path);
        }
        DocumentContent content = GUARD.contentOf(new RdfDocument(file, RdfDocument.DEFAULT_BASE), progress);
        return new Opened(
                new RdfDiagramSource(content.statements(), content.prefixes(), progress),
                Arrangement.EMPTY,
                path,
                content.warnings());
    }

    private static Opened diagram(TextFile file, TableOptions options, Progress progress) throws IOException {
        DiagramFile saved = DiagramFile.read(file, progress);
        if (saved.source() == null || file.path().isEmpty()) {
            return new Opened(saved.elements(), saved.arrangement(), null, file.warnings());
        }
        Path path = file.path().get().resolveSibling(saved.source()).normalize();
        try {
            // A diagram may come from anyone, and must not make us wait on a pipe or a device.
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                throw new InputException(saved.source(), "this is not a file");
            }
            Opened current = isNamedAsGraph(saved.source())
                    ? graph(path, saved.source(), options, progress)
                    : source(TextFile.read(path, saved.source()), progress);
            long gone = saved.arrangement().places().size();
            for (String node : saved.arrangement().places().keySet()) {
                gone -= current.source.node(node).isPresent() ? 1 : 0;
            }
            return new Opened(
                    current.source,
                    saved.arrangement(),
                    path,
                    gone == 0
                            ? current.warnings
                            : List.of(new Problem(
                                    file.name(),
                                    0,
                                    0,
                                    Counts.of(gone, "node is", "nodes are") + " no longer in " + saved.source()
                                            + ", and left out")));
        } catch (InputException e) {
            return new Opened(
                    saved.elements(),
                    saved.arrangement(),
                    path,
                    List.of(new Problem(
                            file.name(),
                            0,
                            0,
                            "shown as it was saved, since its source cannot be read: " + e.getMessage())));
        }
    }

    /** As it was saved; else whole if it is small; else a part around its best-connected node. */
    public Diagram diagram(Progress progress) throws IOException {
        return new DiagramExplorer(source, progress).open(saved);
    }
}
