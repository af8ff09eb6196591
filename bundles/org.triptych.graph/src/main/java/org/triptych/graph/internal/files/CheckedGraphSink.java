package org.triptych.graph.internal.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.Value;
import org.triptych.graph.internal.ElementTable;

/**
 * Checks the ids in a graph file, gives an id to each edge that has none, and passes each vertex on before its edges.
 */
public final class CheckedGraphSink implements GraphSink {
    /** Where the checked graph goes. Each edge has an id by now. */
    public interface Target {
        void vertex(String id, int line) throws InputException;

        void describe(String vertex, Map<String, Value> attributes, int line) throws InputException;

        void edge(Edge edge, int line) throws InputException;
    }

    /** An edge that is held back until the whole file has been read. */
    private record DeferredEdge(Edge edge, int line) {}

    private final TextFile file;
    private final Target target;
    private final Set<String> vertices = new HashSet<>();
    private final Set<String> givenEdgeIds = new HashSet<>();
    private final List<DeferredEdge> deferred = new ArrayList<>();
    private final Map<String, Problem> warnings = new LinkedHashMap<>();
    private boolean idsAreAbsent;
    private long generatedIds;

    private CheckedGraphSink(TextFile file, Target target) {
        this.file = file;
        this.target = target;
    }

    /**
     * @param directed the direction of the rows of an edge list that give none themselves; may be null
     * @return the warnings
     */
    public static List<Problem> read(GraphDocument document, Boolean directed, Target target) throws InputException {
        TextFile file = document.text();
        CheckedGraphSink checked = new CheckedGraphSink(file, target);
        try {
            GraphReader.read(document, directed, checked);
            checked.finish();
        } catch (InputException e) {
            file.refuseConflictMarkers();
            throw e;
        }
        return Stream.concat(document.warnings().stream(), checked.warnings.values().stream())
                .toList();
    }

    private InputException error(int line, String message) {
        return new InputException(new Problem(file.name(), line, 0, message));
    }

    @Override
    public boolean mention(String vertex, int line) throws InputException {
        boolean isNew = vertices.add(vertex);
        if (isNew) {
            target.vertex(vertex, line);
        }
        return isNew;
    }

    @Override
    public void describe(String vertex, Map<String, Value> attributes, int line) throws InputException {
        target.describe(vertex, attributes, line);
    }

    @Override
    public void edge(Edge edge, int line) throws InputException {
        if (edge.id() != null && !givenEdgeIds.add(edge.id())) {
            throw error(line, ElementTable.EDGE.named(edge.id()) + " is given twice");
        }
        // An id is made up only where no later edge can bring the same one.
        if (edge.id() == null && !idsAreAbsent || !vertices.contains(edge.from()) || !vertices.contains(edge.to())) {
            deferred.add(new DeferredEdge(edge, line));
        } else {
            forward(edge, line);
        }
    }

    @Override
    public void expectNoEdgeIds() {
        idsAreAbsent = true;
    }

    @Override
    public boolean hasEdge(String id) {
        return givenEdgeIds.contains(id);
    }

    private void forward(Edge edge, int line) throws InputException {
        String id = edge.id();
        while (id == null || edge.id() == null && givenEdgeIds.contains(id)) {
            id = "e" + ++generatedIds;
        }
        target.edge(new Edge(id, edge.from(), edge.to(), edge.directed(), edge.attributes()), line);
    }

    @Override
    public void warn(int line, String message) {
        warnings.putIfAbsent(message, new Problem(file.name(), line, 0, message));
    }

    private void finish() throws InputException {
        for (DeferredEdge each : deferred) {
            for (String end : List.of(each.edge.from(), each.edge.to())) {
                if (!vertices.contains(end)) {
                    throw error(
                            each.line,
                            "this edge ends at " + ElementTable.VERTEX.named(end) + ", which the file does not have");
                }
            }
            forward(each.edge, each.line);
        }
    }
}
