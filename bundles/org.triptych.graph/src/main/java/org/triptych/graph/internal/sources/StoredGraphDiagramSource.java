package org.triptych.graph.internal.sources;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TriptychException;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Detail;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.tools.SearchHits;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphException;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;

/** A graph in a database, read as it is needed. Edits stay in memory until they are saved, so they hold no locks and can be undone past a save. */
public final class StoredGraphDiagramSource implements EditableSource {
    private final GraphDatabase database;
    private final StoredGraph graph;
    private final GraphAppearance appearance = new GraphAppearance();
    private final PendingEdits<Vertex> vertices = new PendingEdits<>();
    private final PendingEdits<Edge> edges = new PendingEdits<>();
    private Map<String, Map<String, Value>> storedPlaces = Map.of();
    private Map<String, Map<String, Value>> storedRoutes = Map.of();

    /** Closing the source closes the database. */
    public StoredGraphDiagramSource(GraphDatabase database, StoredGraph graph) {
        this.database = database;
        this.graph = graph;
    }

    /** Each piece of work is a transaction of its own. */
    private <T> T transaction(Supplier<T> work) throws IOException {
        synchronized (database) {
            try {
                try {
                    return work.get();
                } finally {
                    database.rollback();
                }
            } catch (GraphException e) {
                throw e.reason() == GraphException.Reason.CLASH
                        ? new Clash(e.getMessage())
                        : new TriptychException(e.failureReason(), e.getMessage(), e);
            }
        }
    }

    private static Vertex plain(Vertex vertex) {
        return new Vertex(vertex.id(), LayoutAttributes.without(vertex.attributes()));
    }

    private static Edge with(Edge edge, Map<String, Value> attributes) {
        return new Edge(edge.id(), edge.from(), edge.to(), edge.directed(), attributes);
    }

    @Override
    public long size() throws IOException {
        return transaction(graph::vertexCount) + vertices.growth();
    }

    @Override
    public Optional<Node> node(String id) throws IOException {
        transaction(() -> GraphEditWriter.ifPresent(() -> graph.vertex(id)))
                .ifPresent(stored -> vertices.remember(id, plain(stored)));
        return vertices.current(id).map(appearance::of);
    }

    @Override
    public List<Link> linksAt(String id) throws IOException {
        Stream<Edge> stored = transaction(() -> graph.edgesAt(id)).stream()
                .flatMap(edge ->
                        edges.remember(edge.id(), with(edge, LayoutAttributes.without(edge.attributes()))).stream());
        return Stream.concat(stored, edges.edited().stream())
                .filter(edge -> edge.from().equals(id) || edge.to().equals(id))
                .distinct()
                .map(appearance::of)
                .toList();
    }

    @Override
    public List<String> hubs(int most) throws IOException {
        return Stream.concat(
                        transaction(() -> graph.bestConnected(most)).stream(),
                        vertices.edited().stream().map(Vertex::id))
                .distinct()
                .toList();
    }

    @Override
    public List<Node> search(String words, int most, Progress progress) throws IOException {
        SearchHits matches = new SearchHits(words, most);
        Consumer<Vertex> offer = vertex -> matches.offer(appearance.of(vertex), vertex.id());
        vertices.edited().forEach(offer);
        return transaction(() -> {
            try (Stream<Vertex> all = graph.vertices()) {
                all.forEach(vertex -> {
                    progress.checkCancelled();
                    vertices.withEdits(vertex.id(), vertex).ifPresent(offer);
                });
            }
            return matches.best();
        });
    }

    @Override
    public List<Detail> details(Element element) {
        return GraphAppearance.details(element.id(), attributes(element));
    }

    private Map<String, Value> attributes(Element element) {
        return (element instanceof Node
                        ? vertices.current(element.id()).map(Vertex::attributes)
                        : edges.current(element.id()).map(Edge::attributes))
                .orElse(Map.of());
    }

    @Override
    public Arrangement arrangement() throws IOException {
        return transaction(() -> {
            List<Vertex> placed = graph.verticesWith(LayoutAttributes.X).stream()
                    .flatMap(id -> GraphEditWriter.ifPresent(() -> graph.vertex(id)).stream())
                    .toList();
            List<Edge> routed = placed.stream()
                    .flatMap(vertex -> graph.edgesAt(vertex.id()).stream()
                            .filter(edge -> edge.from().equals(vertex.id())))
                    .filter(edge -> !LayoutAttributes.in(edge.attributes()).isEmpty())
                    .toList();
            storedPlaces = placed.stream()
                    .collect(Collectors.toMap(Vertex::id, vertex -> LayoutAttributes.in(vertex.attributes())));
            storedRoutes =
                    routed.stream().collect(Collectors.toMap(Edge::id, edge -> LayoutAttributes.in(edge.attributes())));
            return LayoutAttributes.read(placed, routed, appearance);
        });
    }

    /** Random, so that two users do not make up the same one. */
    private static String newId(String prefix) {
        return prefix + Long.toString(ThreadLocalRandom.current().nextLong(1L << 47, 1L << 51), Character.MAX_RADIX);
    }

    private static <T> Edit put(PendingEdits<T> edits, String id, T value, Element looks) {
        Optional<T> before = edits.current(id);
        return new Edit(
                List.of(looks), List.of(), () -> edits.set(id, Optional.of(value)), () -> edits.set(id, before));
    }

    private Edit put(Vertex vertex) {
        return put(vertices, vertex.id(), vertex, appearance.of(vertex));
    }

    private Edit put(Edge edge) {
        return put(edges, edge.id(), edge, appearance.of(edge));
    }

    @Override
    public Edit create() {
        return put(new Vertex(newId("v"), Map.of("label", Value.of("New vertex"))));
    }

    @Override
    public Edit connect(String from, String to) {
        return put(new Edge(newId("e"), from, to, true));
    }

    @Override
    public Edit reconnect(Link link, String from, String to, boolean directed) {
        return put(new Edge(link.id(), from, to, directed, attributes(link)));
    }

    @Override
    public Edit rename(Element element, String label) {
        return set(element, GraphAppearance.labelAttribute(attributes(element)), label.isBlank() ? null : label);
    }

    /** A value keeps its attribute's type if that admits it. */
    @Override
    public Edit set(Element element, String attribute, String value) {
        if (LayoutAttributes.NAMES.contains(attribute)) {
            throw new RefusedException("the attribute '" + attribute + "' holds the layout");
        }
        Map<String, Value> attributes = new HashMap<>(attributes(element));
        Value old = attributes.remove(attribute);
        if (value != null) {
            boolean keepsType = old != null && old.type().admits(value);
            attributes.put(attribute, keepsType ? new Value(old.type(), value) : Value.of(value));
        }
        return element instanceof Node
                ? put(new Vertex(element.id(), attributes))
                : put(with(edges.current(element.id()).orElseThrow(), attributes));
    }

    @Override
    public Edit delete(Collection<Element> elements) {
        List<Runnable> restore = elements.stream()
                .map(element -> restoring(editsOf(element), element.id()))
                .toList();
        return new Edit(
                List.of(),
                List.copyOf(elements),
                () -> elements.forEach(element -> editsOf(element).set(element.id(), Optional.empty())),
                () -> restore.forEach(Runnable::run));
    }

    private PendingEdits<?> editsOf(Element element) {
        return element instanceof Node ? vertices : edges;
    }

    private static <T> Runnable restoring(PendingEdits<T> edits, String id) {
        Optional<T> before = edits.current(id);
        return () -> edits.set(id, before);
    }

    @Override
    public void save(Diagram diagram, boolean overrule, Progress progress) throws IOException {
        List<PendingEdits.Change<Vertex>> vertexChanges = vertices.changes();
        List<PendingEdits.Change<Edge>> edgeChanges = edges.changes();
        Map<String, Map<String, Value>> places = LayoutAttributes.ofNodes(diagram);
        Map<String, Map<String, Value>> routes = LayoutAttributes.ofLinks(diagram);
        transaction(() -> {
            GraphEditWriter saving = new GraphEditWriter(graph, overrule, progress);
            saving.write(vertexChanges, edgeChanges);
            saving.writeLayout(storedPlaces, places, graph::attributesOfVertex);
            saving.writeLayout(storedRoutes, routes, graph::attributesOfEdge);
            database.commit();
            vertices.stored(vertexChanges);
            edges.stored(edgeChanges);
            storedPlaces = places;
            storedRoutes = routes;
            return null;
        });
    }

    @Override
    public void close() throws IOException {
        synchronized (database) {
            try {
                database.close();
            } catch (GraphException e) {
                throw new TriptychException(e.failureReason(), e.getMessage(), e);
            }
        }
    }
}
