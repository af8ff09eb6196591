package org.triptych.diagram.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.triptych.core.Progress;
import org.triptych.diagram.Link;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.Place;
import org.triptych.diagram.Route;
import org.triptych.diagram.scene.Caption;

/** ELK's layered layout, downwards or to the right: whichever shows larger in a window. */
public final class LayeredLayout {
    private static final double WINDOW_SHAPE = 1.35;
    /** Up to so many links, it is worth trying both directions and the slower, tighter placement. */
    private static final int FEW = 300;

    private static final int HIERARCHY_PRIORITY = 10;

    /** Loops stand on top of their node, where links that lead down arrive. */
    private static final double LOOPS_IN_THE_WAY = 1.4;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    public static void place(LayoutGraph sketch, Progress progress) {
        boolean[] turned = turned(sketch);
        ElkNode best = Stream.of(Direction.RIGHT, Direction.DOWN)
                .limit(sketch.links.size() <= FEW ? 2 : 1)
                .map(direction -> layOut(sketch, turned, direction, progress))
                .min(Comparator.comparingDouble(graph -> Math.max(graph.getWidth(), graph.getHeight() * WINDOW_SHAPE)
                        * (sketch.hasLoops && graph.getProperty(LayeredOptions.DIRECTION) == Direction.DOWN
                                ? LOOPS_IN_THE_WAY
                                : 1)))
                .orElseThrow();
        for (int i = 0; i < sketch.size(); i++) {
            ElkNode node = best.getChildren().get(i);
            sketch.x[i] = node.getX() + node.getWidth() / 2;
            sketch.y[i] = node.getY() + node.getHeight() / 2;
        }
        for (int i = 0; i < sketch.links.size(); i++) {
            Link link = sketch.links.get(i);
            sketch.routes.put(
                    link.id(),
                    route(best.getContainedEdges().get(i), link.type().style().leadsToParent() != turned[i]));
        }
    }

    /**
     * The links to lay out against their direction. Unlike a hierarchy or a plain edge, a restriction or the like is no
     * flow, and chains of them would make many thin layers. So they lead away from the best-connected node.
     */
    private static boolean[] turned(LayoutGraph sketch) {
        int[][] neighbours = LayoutGraph.neighbours(sketch.size(), sketch.upper, sketch.lower);
        int[] reached = new int[sketch.size()];
        int count = 0;
        for (int start : IntStream.range(0, sketch.size())
                .boxed()
                .sorted(Comparator.comparingInt(node -> -neighbours[node].length))
                .toList()) {
            for (Deque<Integer> pending = new ArrayDeque<>(List.of(start)); !pending.isEmpty(); ) {
                int node = pending.remove();
                if (reached[node] == 0) {
                    reached[node] = ++count;
                    IntStream.of(neighbours[node]).forEach(pending::add);
                }
            }
        }
        boolean[] turned = new boolean[sketch.links.size()];
        for (int i = 0; i < turned.length; i++) {
            LinkType.Style style = sketch.links.get(i).type().style();
            turned[i] = style != LinkType.Style.PLAIN
                    && !style.leadsToParent()
                    && reached[sketch.upper[i]] > reached[sketch.lower[i]];
        }
        return turned;
    }

    private static ElkNode layOut(LayoutGraph sketch, boolean[] turned, Direction direction, Progress progress) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, direction);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.ASPECT_RATIO, WINDOW_SHAPE);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 20.0);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 30.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        graph.setProperty(
                LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
                CenterEdgeLabelPlacementStrategy.SPACE_EFFICIENT_LAYER);
        if (sketch.links.size() <= FEW) {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        for (int i = 0; i < sketch.size(); i++) {
            ElkGraphUtil.createNode(graph).setDimensions(sketch.width[i], sketch.height[i]);
        }
        for (int i = 0; i < sketch.links.size(); i++) {
            Link link = sketch.links.get(i);
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                    graph.getChildren().get(turned[i] ? sketch.lower[i] : sketch.upper[i]),
                    graph.getChildren().get(turned[i] ? sketch.upper[i] : sketch.lower[i]));
            if (link.type().style().leadsToParent()) {
                edge.setProperty(LayeredOptions.PRIORITY_DIRECTION, HIERARCHY_PRIORITY);
            }
            Caption caption = Caption.of(link);
            if (!caption.isEmpty()) {
                ElkLabel label = ElkGraphUtil.createLabel(link.id(), edge);
                label.setDimensions(caption.width(), caption.height());
                label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
            }
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return progress.isCancelled();
            }
        });
        progress.checkCancelled();
        return graph;
    }

    private static Route route(ElkEdge edge, boolean reversed) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Place> points = new ArrayList<>(List.of(Place.at(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(Place.at(bend.getX(), bend.getY())));
        points.add(Place.at(section.getEndX(), section.getEndY()));
        if (reversed) {
            Collections.reverse(points);
        }
        return new Route(
                List.copyOf(points),
                edge.getLabels().stream()
                        .findFirst()
                        .map(label ->
                                Place.at(label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2))
                        .orElse(null));
    }
}
