package org.triptych.graph.internal.files;

import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;

/** Receives what a graph file holds. */
public interface GraphSink {
    /** Makes sure that a vertex exists, and tells whether it is new. */
    boolean mention(String vertex, int line) throws InputException;

    /** Sets a vertex's attributes. It is called at most once for a vertex, after that has been mentioned. */
    void describe(String vertex, Map<String, Value> attributes, int line) throws InputException;

    /** The edge's id is null if the file gives none. Its ends may be mentioned later. */
    void edge(Edge edge, int line) throws InputException;

    /** Says that no edge will have an id, so that none need be held back until all ids are known. */
    void expectNoEdgeIds();

    boolean hasEdge(String id);

    void warn(int line, String message);
}
