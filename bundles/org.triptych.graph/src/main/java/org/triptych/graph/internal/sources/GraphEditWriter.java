package org.triptych.graph.internal.sources;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Texts;
import org.triptych.graph.Attributes;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphException;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;

/**
 * Writes {@link PendingEdits} into a stored graph, as a three-way merge of what the user saw, what they want, and what is
 * stored now. It goes attribute by attribute, so one user may set a vertex's size while another sets its colour.
 *
 * @param overrule whether these edits win where they clash
 */
record GraphEditWriter(StoredGraph graph, boolean overrule, Progress progress) {
    void write(List<PendingEdits.Change<Vertex>> vertices, List<PendingEdits.Change<Edge>> edges) {
        progress.begin("Saving edits", 0);
        for (PendingEdits.Change<Vertex> change : vertices) {
            change.wanted().ifPresent(wanted -> put(change.seen(), wanted));
        }
        for (PendingEdits.Change<Edge> change : edges) {
            progress.checkCancelled();
            change.wanted()
                    .ifPresentOrElse(
                            wanted -> put(change.seen(), wanted),
                            () -> delete(change.seen().orElseThrow()));
        }
        for (PendingEdits.Change<Vertex> change : vertices) {
            if (change.wanted().isEmpty()) {
                delete(change.seen().orElseThrow());
            }
        }
    }

    static <T> Optional<T> ifPresent(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (GraphException e) {
            if (e.reason() != GraphException.Reason.ABSENT) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private void require(boolean untouched, String what) {
        if (!untouched && !overrule) {
            throw new GraphException(GraphException.Reason.CLASH, "another user has " + what);
        }
    }

    private void put(Optional<Vertex> seen, Vertex wanted) {
        String name = "the vertex '" + wanted.id() + "'";
        if (ifPresent(() -> graph.vertex(wanted.id())).isEmpty()) {
            require(seen.isEmpty(), "deleted " + name);
            graph.add(wanted);
        } else {
            merge(
                    graph.attributesOfVertex(wanted.id()),
                    seen.map(Vertex::attributes).orElse(Map.of()),
                    wanted.attributes(),
                    name);
        }
    }

    private void put(Optional<Edge> seen, Edge wanted) {
        String name = "the edge '" + wanted.id() + "'";
        for (String end : List.of(wanted.from(), wanted.to())) {
            if (ifPresent(() -> graph.vertex(end)).isEmpty()) {
                require(false, "deleted the vertex '" + end + "'");
                graph.add(new Vertex(end));
            }
        }
        Edge current = ifPresent(() -> graph.edge(wanted.id())).orElse(null);
        if (current == null) {
            require(seen.isEmpty(), "deleted " + name);
            graph.add(wanted);
            return;
        }
        if (!seen.map(GraphEditWriter::ends).equals(Optional.of(ends(wanted)))
                && !ends(current).equals(ends(wanted))) {
            require(seen.map(GraphEditWriter::ends).equals(Optional.of(ends(current))), "reconnected " + name);
            graph.reconnect(current, wanted.from(), wanted.to(), wanted.directed());
        }
        merge(
                graph.attributesOfEdge(wanted.id()),
                seen.map(Edge::attributes).orElse(Map.of()),
                wanted.attributes(),
                name);
    }

    private static List<Object> ends(Edge edge) {
        return List.of(edge.from(), edge.to(), edge.directed());
    }

    private void delete(Edge seen) {
        ifPresent(() -> graph.edge(seen.id())).ifPresent(current -> {
            require(
                    ends(current).equals(ends(seen))
                            && LayoutAttributes.without(current.attributes()).equals(seen.attributes()),
                    "changed the edge '" + seen.id() + "', which you deleted");
            graph.deleteEdge(seen.id());
        });
    }

    /** The edges that the user saw at it have been deleted by now, so any that is left is another user's. */
    private void delete(Vertex seen) {
        ifPresent(() -> graph.vertex(seen.id())).ifPresent(current -> {
            require(
                    LayoutAttributes.without(current.attributes()).equals(seen.attributes())
                            && graph.degree(seen.id(), StoredGraph.Direction.ANY) == 0,
                    "changed or connected the vertex '" + seen.id() + "', which you deleted");
            graph.deleteVertex(seen.id());
        });
    }

    private void merge(Attributes stored, Map<String, Value> seen, Map<String, Value> wanted, String owner) {
        Map<String, Value> current = stored.all();
        Stream.concat(seen.keySet().stream(), wanted.keySet().stream())
                .distinct()
                .forEach(name -> {
                    Value theirs = current.get(name);
                    if (!Objects.equals(seen.get(name), wanted.get(name))
                            && !Objects.equals(theirs, wanted.get(name))) {
                        require(Objects.equals(theirs, seen.get(name)), described(name, owner, theirs));
                        set(stored, name, theirs, wanted.get(name));
                    }
                });
    }

    /** What another user has done to an attribute. The value is null if they have removed it. */
    private static String described(String name, String owner, Value value) {
        String attribute = " the attribute '" + name + "' of " + owner;
        return value == null
                ? "removed" + attribute
                : "set" + attribute + " to '" + Texts.shortened(value.text(), 80) + "'";
    }

    private static void set(Attributes stored, String name, Value current, Value wanted) {
        if (current == null && wanted != null) {
            stored.add(name, wanted);
        } else if (current != null && wanted == null) {
            stored.delete(name);
        } else if (current != null && !current.equals(wanted)) {
            stored.update(name, current, wanted);
        }
    }

    /** Of two users who move one node, the later one decides. */
    void writeLayout(
            Map<String, Map<String, Value>> before,
            Map<String, Map<String, Value>> after,
            Function<String, Attributes> attributesOf) {
        List<String> owners = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(owner -> !Objects.equals(before.get(owner), after.get(owner)))
                .sorted()
                .toList();
        progress.begin("Saving the layout", owners.size());
        for (String owner : owners) {
            progress.checkCancelled();
            progress.advance(1);
            Attributes stored = attributesOf.apply(owner);
            Map<String, Value> wanted = after.getOrDefault(owner, Map.of());
            ifPresent(stored::all)
                    .ifPresent(current -> LayoutAttributes.NAMES.forEach(
                            name -> set(stored, name, current.get(name), wanted.get(name))));
        }
    }
}
