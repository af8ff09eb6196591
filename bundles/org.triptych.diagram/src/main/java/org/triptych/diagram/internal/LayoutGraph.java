package org.triptych.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.core.tools.UnionFind;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Link;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;
import org.triptych.diagram.scene.Box;

/** Some nodes and the links between them, as numbers for a layout to work on. Loops only make their node larger. */
public final class LayoutGraph {
    public final List<Link> links;
    final Diagram diagram;
    final List<Node> nodes;
    final boolean hasLoops;
    final double[] x;
    final double[] y;
    final double[] width;
    final double[] height;
    /** For each link, the end that should come first: the parent, or else the start. */
    final int[] upper;

    final int[] lower;
    final Map<String, Route> routes = new HashMap<>();

    public LayoutGraph(Diagram diagram, List<Node> nodes, List<Link> linksAndLoops) {
        this.diagram = diagram;
        this.nodes = nodes;
        links = linksAndLoops.stream().filter(link -> !link.isLoop()).toList();
        hasLoops = links.size() < linksAndLoops.size();
        x = new double[size()];
        y = new double[size()];
        width = new double[size()];
        height = new double[size()];
        Map<String, Integer> numbers = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            numbers.put(nodes.get(i).id(), i);
            Box room = OverlapRemoval.roomFor(diagram, nodes.get(i));
            width[i] = room.width();
            height[i] = room.height();
        }
        upper = links.stream()
                .mapToInt(link -> numbers.get(link.type().style().leadsToParent() ? link.to() : link.from()))
                .toArray();
        lower = links.stream()
                .mapToInt(link -> numbers.get(link.type().style().leadsToParent() ? link.from() : link.to()))
                .toArray();
    }

    public int size() {
        return nodes.size();
    }

    /** Null unless the node is pinned. */
    Place pin(int node) {
        Place place = diagram.place(nodes.get(node).id());
        return place.pinned() ? place : null;
    }

    int[] pinned() {
        return IntStream.range(0, size()).filter(node -> pin(node) != null).toArray();
    }

    /** Moves all, so that the pinned nodes are as near to their places as they can be. */
    void alignWithPins() {
        shift(
                IntStream.of(pinned())
                        .mapToDouble(node -> pin(node).x() - x[node])
                        .average()
                        .orElse(0),
                IntStream.of(pinned())
                        .mapToDouble(node -> pin(node).y() - y[node])
                        .average()
                        .orElse(0));
    }

    void shift(double right, double down) {
        int across = (int) Math.round(right);
        int along = (int) Math.round(down);
        for (int i = 0; i < size(); i++) {
            x[i] += across;
            y[i] += along;
        }
        routes.replaceAll((link, route) -> route.shifted(across, along));
    }

    Box bounds() {
        return IntStream.range(0, size())
                .mapToObj(i -> Box.around(x[i], y[i], width[i], height[i]))
                .reduce(Box::union)
                .orElse(Box.NONE);
    }

    /** For each node, the other end of each of its links. */
    static int[][] neighbours(int size, int[] one, int[] other) {
        int[] counts = new int[size];
        IntStream.concat(IntStream.of(one), IntStream.of(other)).forEach(end -> counts[end]++);
        int[][] neighbours = IntStream.of(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = one.length - 1; i >= 0; i--) {
            neighbours[one[i]][--counts[one[i]]] = other[i];
            neighbours[other[i]][--counts[other[i]]] = one[i];
        }
        return neighbours;
    }

    public List<LayoutGraph> components() {
        UnionFind parts = new UnionFind(size());
        for (int i = 0; i < upper.length; i++) {
            parts.join(upper[i], lower[i]);
        }
        Map<Integer, List<Node>> members = new LinkedHashMap<>();
        Map<String, Integer> partOf = new HashMap<>();
        for (int i = 0; i < size(); i++) {
            partOf.put(nodes.get(i).id(), parts.groupOf(i));
            members.computeIfAbsent(parts.groupOf(i), first -> new ArrayList<>())
                    .add(nodes.get(i));
        }
        Map<Integer, List<Link>> within =
                links.stream().collect(Collectors.groupingBy(link -> partOf.get(link.from())));
        return members.entrySet().stream()
                .map(part -> new LayoutGraph(diagram, part.getValue(), within.getOrDefault(part.getKey(), List.of())))
                .toList();
    }
}
