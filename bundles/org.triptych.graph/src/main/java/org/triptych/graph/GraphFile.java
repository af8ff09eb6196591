package org.triptych.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.graph.internal.files.CheckedGraphSink;
import org.triptych.graph.internal.files.GraphReader;

/** What a graph file holds, in memory and in the file's order. */
public record GraphFile(List<Vertex> vertices, List<Edge> edges, List<Problem> warnings) {
    /**
     * Whether the text starts as GraphML, GEXF, DOT, GML or Pajek does. Edge lists are not recognised, since nearly any
     * text could be one.
     */
    public static boolean isRecognised(TextFile file) {
        return GraphReader.isRecognised(file);
    }

    /** Reads a file in the format that its content shows. */
    public static GraphFile read(TextFile file, Progress progress) throws InputException {
        return read(GraphDocument.of(file, TableOptions.AUTOMATIC), progress);
    }

    /** Reads a file that may be a workbook, or need options. */
    public static GraphFile read(GraphDocument file, Progress progress) throws InputException {
        Map<String, Vertex> vertices = new LinkedHashMap<>();
        List<Edge> edges = new ArrayList<>();
        List<Problem> warnings = CheckedGraphSink.read(file, null, new CheckedGraphSink.Target() {
            @Override
            public void vertex(String id, int line) {
                vertices.put(id, new Vertex(id));
            }

            @Override
            public void describe(String vertex, Map<String, Value> attributes, int line) {
                vertices.put(vertex, new Vertex(vertex, attributes));
            }

            @Override
            public void edge(Edge edge, int line) {
                progress.checkCancelled();
                edges.add(edge);
            }
        });
        return new GraphFile(List.copyOf(vertices.values()), List.copyOf(edges), warnings);
    }
}
