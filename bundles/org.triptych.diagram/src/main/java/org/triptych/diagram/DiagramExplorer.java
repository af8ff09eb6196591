package org.triptych.diagram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.internal.OverlapRemoval;

/** Brings parts of a source into a diagram. All of this may be slow, and can be cancelled. */
public final class DiagramExplorer {
    /** The most nodes that one diagram holds. */
    public static final int MOST_NODES = 20_000;

    private static final int NEIGHBOURS_AT_ONCE = 30;
    private static final int MOST_OFFERED = 8;

    /** A diagram, and what in it was asked for. */
    public record Found(Diagram diagram, List<Element> elements) {}

    /**
     * A user's choices.
     *
     * @param layout null to choose one by the diagram's shape, which is also done for a diagram that is too large for it
     * @param wholeNodes a source of up to so many nodes opens whole
     * @param firstNodes a larger one opens on so many
     */
    public record Options(Layout layout, int wholeNodes, int firstNodes) {
        static final Options DEFAULT = new Options(null, 60, 20);
    }

    private final Options options;
    private final DiagramSource source;
    private final Progress progress;

    public DiagramExplorer(DiagramSource source, Progress progress) {
        this(source, progress, Options.DEFAULT);
    }

    public DiagramExplorer(DiagramSource source, Progress progress, Options options) {
        this.options = options;
        this.source = source;
        this.progress = progress;
    }

    /** As it was saved; else whole if it is small; else a part around its best-connected node. */
    public Diagram open(Arrangement arrangement) throws IOException {
        Diagram saved = restore(arrangement);
        return saved.allNodes().isEmpty()
                ? exactly(Diagram.EMPTY, new InitialNodes(source, progress, options).choose())
                : saved;
    }

    /** Nodes that the source no longer has are left out. */
    public Diagram restore(Arrangement saved) throws IOException {
        Diagram diagram = loaded(
                new Diagram(Map.of(), new Arrangement(Map.of(), Map.of(), saved.hiddenTypes())),
                saved.places().keySet(),
                null);
        Map<String, Place> places = new LinkedHashMap<>(saved.places());
        places.keySet().retainAll(diagram.entries().keySet());
        Map<String, Route> routes = new HashMap<>(saved.routes());
        routes.keySet().retainAll(diagram.allLinks().stream().map(Link::id).collect(Collectors.toSet()));
        return diagram.arranged(places, routes);
    }

    /** Just these nodes, laid out anew. Hidden types stay so. */
    public Diagram exactly(Diagram before, Collection<String> nodes) throws IOException {
        return layOut(unplaced(before, nodes));
    }

    /** Places all nodes anew, by the layout that the options name. */
    public Diagram layOut(Diagram diagram) {
        Layout preferred = options.layout();
        return preferred != null && preferred.takes(diagram)
                ? preferred.apply(diagram, progress)
                : Layout.suited(diagram, progress);
    }

    /** Just these nodes, with the new ones all in one spot, for a layout of the caller's choice. */
    public Diagram unplaced(Diagram before, Collection<String> nodes) throws IOException {
        Set<String> wanted = Set.copyOf(nodes);
        return loaded(
                before.without(before.entries().keySet().stream()
                        .filter(id -> !wanted.contains(id))
                        .toList()),
                nodes,
                null);
    }

    /** The node with this id, or the one with this label, or the only one that a search finds. */
    public Node named(String name) throws IOException {
        Optional<Node> byId = source.node(name);
        if (byId.isPresent()) {
            return byId.get();
        }
        List<Node> hits = source.search(name, MOST_OFFERED, progress);
        List<Node> labelled =
                hits.stream().filter(hit -> hit.label().equalsIgnoreCase(name)).toList();
        List<Node> candidates = labelled.isEmpty() ? hits : labelled;
        if (candidates.isEmpty()) {
            throw new RefusedException(FailureReason.NOT_FOUND, "no node is called '" + name + "'");
        }
        if (candidates.size() > 1) {
            String ids = candidates.stream().map(Node::id).collect(Collectors.joining(", "));
            throw new RefusedException(FailureReason.AMBIGUOUS, "'" + name + "' may be " + ids);
        }
        return candidates.get(0);
    }

    /** The ids of all nodes, if one diagram can hold them. */
    public List<String> everything() throws IOException {
        requireRoom(source.size());
        if (!source.isSizeExact()) {
            throw new RefusedException(FailureReason.TOO_LARGE, "this source is too large to be drawn whole");
        }
        return source.hubs(MOST_NODES);
    }

    private static void requireRoom(long nodes) {
        if (nodes > MOST_NODES) {
            throw new RefusedException(
                    FailureReason.TOO_LARGE,
                    "a diagram holds up to " + Counts.of(MOST_NODES) + " nodes, and this would have "
                            + Counts.of(nodes));
        }
    }

    /** These nodes and their first neighbours, and nothing else. */
    public Found around(Diagram before, Collection<String> centres) throws IOException {
        Diagram diagram = unplaced(before, centres);
        List<Element> found = revealed(diagram, centres);
        for (Element centre : found) {
            diagram = withNeighbours(diagram.hiding(centre.type(), false), centre.id());
        }
        return new Found(layOut(diagram), found);
    }

    private static List<Element> revealed(Diagram diagram, Collection<String> nodes) {
        return nodes.stream()
                .<Element>map(diagram::node)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The next few neighbours of each. What is there stays where it is. */
    public Diagram expand(Diagram before, Collection<String> nodes) throws IOException {
        Diagram diagram = before;
        for (String node : nodes) {
            diagram = withNeighbours(diagram, node);
        }
        return settled(before, diagram);
    }

    private Diagram withNeighbours(Diagram diagram, String node) throws IOException {
        Set<String> parents = diagram.linksAt(node).stream()
                .filter(link -> link.type().style().leadsToParent())
                .map(Link::to)
                .collect(Collectors.toSet());
        return loaded(
                diagram,
                diagram.absentNeighbours(node).stream()
                        .sorted(Comparator.comparing(neighbour -> !parents.contains(neighbour)))
                        .limit(NEIGHBOURS_AT_ONCE)
                        .toList(),
                node);
    }

    /** Adds nodes beside their neighbours, or else near a given place. */
    public Found add(Diagram before, Collection<String> nodes, Place near) throws IOException {
        Diagram diagram = loaded(before, nodes, null);
        Map<String, Place> places = new LinkedHashMap<>(diagram.arrangement().places());
        Set<String> placed = new HashSet<>(before.entries().keySet());
        List<Element> found = revealed(diagram, nodes);
        for (Element node : found) {
            if (placed.add(node.id())) {
                Place beside = diagram.linksAt(node.id()).stream()
                        .map(link -> link.otherEnd(node.id()))
                        .filter(other -> placed.contains(other) && !other.equals(node.id()))
                        .findFirst()
                        .map(places::get)
                        .orElse(near);
                places.put(node.id(), Place.at(beside.x(), beside.y()));
            }
        }
        diagram = settled(before, diagram.arranged(places, diagram.arrangement().routes()));
        for (Element node : found) {
            diagram = diagram.hides(node.type()) ? diagram.hiding(node.type(), false) : diagram;
        }
        return new Found(diagram, found);
    }

    private static Diagram settled(Diagram before, Diagram after) {
        return OverlapRemoval.settle(
                after,
                after.nodes().stream()
                        .map(Node::id)
                        .filter(id -> before.node(id) == null)
                        .toList());
    }

    /** Adds a path of the fewest links, whichever way they lead, through no hidden type of link. Empty if there is none. */
    public Optional<Found> path(Diagram before, String from, String to) throws IOException {
        progress.begin("Looking for a path", 0);
        List<Link> links = new PathSearch(source, before, progress).between(from, to);
        if (links == null) {
            return Optional.empty();
        }
        List<String> nodes = new ArrayList<>(List.of(from));
        links.forEach(link -> nodes.add(link.otherEnd(nodes.get(nodes.size() - 1))));
        Found added = add(before, nodes, before.place(from));
        return Optional.of(new Found(
                added.diagram,
                Stream.concat(added.elements.stream(), links.stream()).toList()));
    }

    /** Adds nodes with their links. Each starts at the place of {@code via}, the node that brings it, or at the origin if that is null. */
    private Diagram loaded(Diagram before, Collection<String> nodes, String via) throws IOException {
        Map<String, Diagram.Entry> entries = new LinkedHashMap<>(before.entries());
        Map<String, Place> places = new LinkedHashMap<>(before.arrangement().places());
        Place start = via == null
                ? Place.at(0, 0)
                : Place.at(before.place(via).x(), before.place(via).y());
        progress.begin("Reading nodes", nodes.size());
        for (String id : nodes) {
            progress.checkCancelled();
            progress.advance(1);
            Optional<Node> node = entries.containsKey(id) ? Optional.empty() : source.node(id);
            if (node.isPresent()) {
                entries.put(id, new Diagram.Entry(node.get(), source.linksAt(id), via));
                places.put(id, start);
                requireRoom(entries.size());
            }
        }
        return new Diagram(
                entries,
                new Arrangement(
                        places,
                        before.arrangement().routes(),
                        before.arrangement().hiddenTypes()));
    }
}
