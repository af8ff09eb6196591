package org.triptych.diagram.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;
import org.triptych.diagram.scene.Box;
import org.triptych.diagram.scene.Loops;
import org.triptych.diagram.scene.NodeShape;
import org.triptych.diagram.scene.OccupancyGrid;

/**
 * Moves nodes apart until none overlaps another.
 *
 * <p>The nodes that must stay take their room first. Each of the others then keeps its place if that is free, or else takes
 * the first free spot on ever wider rings around it. So thirty neighbours that all start on one node end up in rings around
 * it. An {@link OccupancyGrid} tests a spot in about constant time.
 */
public final class OverlapRemoval {
    private static final int GAP = 14;
    private static final int NEWCOMER_GAP = 44;
    private static final int PART_GAP = 30;
    private static final double STEP = 18;
    private static final double WINDOW_SHAPE = 1.4;

    private final Diagram diagram;
    private final OccupancyGrid taken = new OccupancyGrid();
    private final Map<String, Place> places;
    private final Map<String, Route> routes;
    /** How far out the last search from a spot ended. Many newcomers start from one spot. */
    private final Map<Place, Double> searched = new HashMap<>();

    private OverlapRemoval(Diagram diagram, Map<String, Place> places, Map<String, Route> routes) {
        this.diagram = diagram;
        this.places = places;
        this.routes = routes;
    }

    /** The box that a node needs with its loops, centred on the origin. */
    static Box roomFor(Diagram diagram, Node node) {
        Box box = NodeShape.of(node, Place.at(0, 0), 0).box();
        Box loops = Loops.extent(
                box,
                diagram.linksAt(node.id()).stream()
                        .filter(link -> link.isLoop() && !diagram.hides(link.type()))
                        .toList());
        return Box.around(0, 0, 2 * Math.max(loops.right(), -loops.x()), 2 * Math.max(loops.bottom(), -loops.y()));
    }

    /** Finds spots for newcomers, with room for the labels of their links. All other nodes stay. */
    public static Diagram settle(Diagram diagram, List<String> newcomers) {
        if (newcomers.isEmpty()) {
            return diagram;
        }
        OverlapRemoval removal = new OverlapRemoval(
                diagram,
                new LinkedHashMap<>(diagram.arrangement().places()),
                new HashMap<>(diagram.arrangement().routes()));
        removal.routes.values().stream()
                .map(Route::label)
                .filter(Objects::nonNull)
                .forEach(label -> removal.taken.take(Box.around(label.x(), label.y(), 1, 1)));
        return removal.spread(newcomers, NEWCOMER_GAP);
    }

    /** Puts laid-out parts side by side. Those with a pinned node stay around it. */
    public static Diagram assemble(Diagram diagram, List<LayoutGraph> parts) {
        Map<Boolean, List<LayoutGraph>> byAnchor =
                parts.stream().collect(Collectors.partitioningBy(part -> part.pinned().length > 0));
        byAnchor.get(true).forEach(LayoutGraph::alignWithPins);
        Box anchored = byAnchor.get(true).stream()
                .map(LayoutGraph::bounds)
                .reduce(Box::union)
                .orElse(Box.NONE);
        packInRows(byAnchor.get(false), anchored.right() + PART_GAP, anchored.y());

        OverlapRemoval removal = new OverlapRemoval(
                diagram, new LinkedHashMap<>(diagram.arrangement().places()), new HashMap<>());
        List<String> movable = new ArrayList<>();
        for (LayoutGraph part : parts) {
            removal.routes.putAll(part.routes);
            for (int i = 0; i < part.size(); i++) {
                String node = part.nodes.get(i).id();
                Place wanted = Place.at(part.x[i], part.y[i]);
                Place pin = part.pin(i);
                if (pin == null) {
                    removal.places.put(node, wanted);
                    movable.add(node);
                } else if (Math.hypot(pin.x() - wanted.x(), pin.y() - wanted.y()) > 2) {
                    removal.straighten(node);
                }
            }
        }
        movable.sort(Comparator.comparingInt(node -> -diagram.linksAt(node).size()));
        return removal.spread(movable, GAP);
    }

    /** Tallest first, in rows that together have about the shape of a window. */
    private static void packInRows(List<LayoutGraph> parts, double left, double top) {
        Map<LayoutGraph, Box> bounds = new LinkedHashMap<>();
        parts.forEach(part -> bounds.put(part, part.bounds()));
        double area = bounds.values().stream()
                .mapToDouble(box -> (box.width() + PART_GAP) * (box.height() + PART_GAP))
                .sum();
        double rowWidth = Math.max(
                Math.sqrt(area * WINDOW_SHAPE),
                bounds.values().stream().mapToDouble(Box::width).max().orElse(0));
        double x = 0;
        double y = 0;
        double rowHeight = 0;
        for (LayoutGraph part : parts.stream()
                .sorted(Comparator.comparingDouble(part -> -bounds.get(part).height()))
                .toList()) {
            Box box = bounds.get(part);
            if (x > 0 && x + box.width() > rowWidth) {
                y += rowHeight + PART_GAP;
                x = 0;
                rowHeight = 0;
            }
            part.shift(left + x - box.x(), top + y - box.y());
            x += box.width() + PART_GAP;
            rowHeight = Math.max(rowHeight, box.height());
        }
    }

    /** Drops the routes of the node's links, which were made for another place. */
    private void straighten(String node) {
        if (!routes.isEmpty()) {
            diagram.linksAt(node).forEach(link -> routes.remove(link.id()));
        }
    }

    private Diagram spread(List<String> movable, int gap) {
        Set<String> moving = movable.stream()
                .filter(node -> !places.get(node).pinned())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        for (Node node : diagram.nodes()) {
            if (!moving.contains(node.id())) {
                taken.take(at(roomFor(diagram, node), places.get(node.id())));
            }
        }
        for (String node : moving) {
            Box room = roomFor(diagram, diagram.node(node));
            Place wanted = places.get(node);
            if (!taken.isFree(at(room, wanted).grown(GAP))) {
                places.put(node, nearestFree(room.grown(gap), wanted));
                straighten(node);
            }
            taken.take(at(room, places.get(node)));
        }
        return diagram.arranged(places, routes);
    }

    private static Box at(Box room, Place place) {
        return Box.around(place.x(), place.y(), room.width(), room.height());
    }

    private Place nearestFree(Box room, Place wanted) {
        for (double radius = searched.getOrDefault(wanted, STEP); ; radius += STEP) {
            int spots = (int) Math.ceil(2 * Math.PI * radius / STEP / 2);
            for (int spot = 0; spot < spots; spot++) {
                double angle = radius + 2 * Math.PI * spot / spots;
                Place place = Place.at(
                        wanted.x() + radius * WINDOW_SHAPE * StrictMath.cos(angle),
                        wanted.y() + radius * StrictMath.sin(angle));
                if (taken.isFree(at(room, place))) {
                    searched.put(wanted, radius);
                    return place;
                }
            }
        }
    }
}
