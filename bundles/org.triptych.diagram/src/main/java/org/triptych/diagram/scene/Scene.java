package org.triptych.diagram.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.diagram.Mark;
import org.triptych.diagram.Node;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;

/**
 * The geometry of a diagram: a shape for each node and link that is on view.
 *
 * <p>A link follows its saved route if that still fits its ends. Otherwise it runs directly, and parallel links fan out in
 * bows. A label tries a few spots along its link, from the middle outwards, and takes the first that covers nothing.
 */
public final class Scene {
    private static final double FAN = 22;
    private static final double WIDEST_FAN = 260;
    private static final int BOW_PIECES = 14;
    private static final double[] LABEL_SPOTS = {0.5, 0.38, 0.62, 0.27, 0.73, 0.17, 0.83};
    /** A route that ends further than this from its node was made for another size or place. */
    private static final int ATTACHED = 120;

    private final Diagram diagram;
    private final Map<String, NodeShape> nodes = new LinkedHashMap<>();
    private final Map<String, LinkShape> links = new LinkedHashMap<>();
    private final OccupancyGrid taken = new OccupancyGrid();
    private final List<LinkShape> linkList;
    private final Box bounds;
    private final boolean hasMarks;

    public Scene(Diagram diagram) {
        this.diagram = diagram;
        for (Node node : diagram.nodes()) {
            NodeShape shape = NodeShape.of(
                    node,
                    diagram.place(node.id()),
                    diagram.absentNeighbours(node.id()).size());
            nodes.put(node.id(), shape);
            taken.take(shape.box().grown(3));
        }
        Map<List<String>, List<Link>> direct = new LinkedHashMap<>();
        for (Link link : diagram.links()) {
            Route route = diagram.arrangement().routes().get(link.id());
            if (route != null && !link.isLoop() && fits(route, link)) {
                add(routed(link, route));
            } else {
                List<String> ends = link.from().compareTo(link.to()) < 0
                        ? List.of(link.from(), link.to())
                        : List.of(link.to(), link.from());
                direct.computeIfAbsent(ends, first -> new ArrayList<>(1)).add(link);
            }
        }
        direct.forEach((ends, between) -> {
            if (between.get(0).isLoop()) {
                Loops.shapes(node(ends.get(0)).box(), between).forEach(this::add);
            } else {
                fan(node(ends.get(0)).box(), node(ends.get(1)).box(), between);
            }
        });
        linkList = List.copyOf(links.values());
        hasMarks = Stream.<Element>concat(diagram.allNodes().stream(), diagram.allLinks().stream())
                .anyMatch(element -> element.mark() != Mark.NONE);
        bounds = Stream.concat(
                        nodes().stream().map(node -> node.box().grown(8)),
                        linkList.stream().map(LinkShape::bounds))
                .reduce(Box::union)
                .orElse(Box.NONE);
    }

    public Diagram diagram() {
        return diagram;
    }

    public Collection<NodeShape> nodes() {
        return nodes.values();
    }

    public List<LinkShape> links() {
        return linkList;
    }

    /** Null if it is not on view. */
    public NodeShape node(String id) {
        return nodes.get(id);
    }

    /** Null if it is not on view. */
    public LinkShape link(String id) {
        return links.get(id);
    }

    public Box bounds() {
        return bounds;
    }

    public boolean hasMarks() {
        return hasMarks;
    }

    private void add(LinkShape shape) {
        links.put(shape.link().id(), shape);
        if (shape.isLabelClear() && !shape.caption().isEmpty()) {
            taken.take(shape.label());
        }
    }

    private boolean fits(Route route, Link link) {
        Place first = route.points().get(0);
        Place last = route.points().get(route.points().size() - 1);
        return node(link.from()).box().grown(ATTACHED).holds(first.x(), first.y())
                && node(link.to()).box().grown(ATTACHED).holds(last.x(), last.y());
    }

    private LinkShape routed(Link link, Route route) {
        List<double[]> corners = route.points().stream()
                .map(point -> new double[] {point.x(), point.y()})
                .collect(Collectors.toCollection(ArrayList::new));
        attach(corners, node(link.from()));
        Collections.reverse(corners);
        attach(corners, node(link.to()));
        Collections.reverse(corners);
        double[] points = Curves.rounded(corners);
        Caption caption = Caption.of(link);
        Box label = route.label() == null
                ? null
                : Box.around(route.label().x(), route.label().y(), caption.width(), caption.height());
        return label != null && taken.isFree(label.grown(-1))
                ? new LinkShape(link, points, caption, label, true)
                : labelled(link, points);
    }

    /** A route starts on the box that the layout saw, which holds the shape and its loops. */
    private static void attach(List<double[]> corners, NodeShape node) {
        double[] start = corners.get(0);
        double[] exit = node.exitTowards(start[0], start[1]);
        if (Math.hypot(exit[0] - start[0], exit[1] - start[1]) < 8) {
            corners.set(0, exit);
        } else {
            corners.add(0, exit);
        }
    }

    private void fan(Box one, Box other, List<Link> between) {
        double right = other.centreX() - one.centreX();
        double down = other.centreY() - one.centreY();
        double length = Math.max(1, Math.sqrt(right * right + down * down));
        double apart = Math.min(FAN, WIDEST_FAN / between.size());
        for (int i = 0; i < between.size(); i++) {
            Link link = between.get(i);
            // A curve goes half the way to its control point.
            double bow = 2 * apart * (i - (between.size() - 1) / 2.0);
            double controlX = one.centreX() + right / 2 - bow * down / length;
            double controlY = one.centreY() + down / 2 + bow * right / length;
            double[] start = node(link.from()).exitTowards(controlX, controlY);
            double[] end = node(link.to()).exitTowards(controlX, controlY);
            add(labelled(link, Curves.bowed(start, controlX, controlY, end, bow == 0 ? 1 : BOW_PIECES)));
        }
    }

    private LinkShape labelled(Link link, double[] points) {
        Caption caption = Caption.of(link);
        double length = Curves.length(points);
        Box middle = null;
        for (double spot : LABEL_SPOTS) {
            double[] centre = Curves.at(points, spot * length);
            Box label = Box.around(centre[0], centre[1], caption.width(), caption.height());
            if (caption.isEmpty() || taken.isFree(label.grown(1))) {
                return new LinkShape(link, points, caption, label, true);
            }
            middle = middle == null ? label : middle;
        }
        return new LinkShape(link, points, caption, middle, false);
    }
}
