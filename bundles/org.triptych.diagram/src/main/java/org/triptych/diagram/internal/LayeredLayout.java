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

    public static void place(LayoutGraph graph, Progress progress) {
        boolean[] turned = turned(graph);
        int directionsTried = graph.links.size() <= FEW ? 2 : 1;
        ElkNode best = Stream.of(Direction.RIGHT, Direction.DOWN)
                .limit(directionsTried)
                .map(direction -> layOut(graph, turned, direction, progress))
                .min(Comparator.comparingDouble(root -> windowWidthFor(root, graph.hasLoops)))
                .orElseThrow();
        for (int i = 0; i < graph.size(); i++) {
            ElkNode node = best.getChildren().get(i);
            graph.x[i] = node.getX() + node.getWidth() / 2;
            graph.y[i] = node.getY() + node.getHeight() / 2;
        }
        for (int i = 0; i < graph.links.size(); i++) {
            Link link = graph.links.get(i);
            graph.routes.put(
                    link.id(),
                    route(best.getContainedEdges().get(i), link.type().style().leadsToParent() != turned[i]));
        }
    }

    /** How wide a window must be to show the result at full size, with a penalty where loops are in the links' way. */
    private static double windowWidthFor(ElkNode root, boolean hasLoops) {
        double width = Math.max(root.getWidth(), root.getHeight() * WINDOW_SHAPE);
        boolean leadsDown = root.getProperty(LayeredOptions.DIRECTION) == Direction.DOWN;
        return hasLoops && leadsDown ? width * LOOPS_IN_THE_WAY : width;
    }

    /**
     * The links to lay out against their direction. Unlike a hierarchy or a plain edge, a restriction or the like is no
     * flow, and chains of them would make many thin layers. So they lead away from the best-connected node.
     */
    private static boolean[] turned(LayoutGraph graph) {
        int[][] neighbours = LayoutGraph.neighbours(graph.size(), graph.upper, graph.lower);
        int[] reached = new int[graph.size()];
        int count = 0;
        for (int start : IntStream.range(0, graph.size())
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
        boolean[] turned = new boolean[graph.links.size()];
        for (int i = 0; i < turned.length; i++) {
            LinkType.Style style = graph.links.get(i).type().style();
            turned[i] = style != LinkType.Style.PLAIN
                    && !style.leadsToParent()
                    && reached[graph.upper[i]] > reached[graph.lower[i]];
        }
        return turned;
    }

    private static ElkNode layOut(LayoutGraph graph, boolean[] turned, Direction direction, Progress progress) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(LayeredOptions.DIRECTION, direction);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.ASPECT_RATIO, WINDOW_SHAPE);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 20.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 30.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 18.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 12.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 8.0);
        root.setProperty(
                LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
                CenterEdgeLabelPlacementStrategy.SPACE_EFFICIENT_LAYER);
        if (graph.links.size() <= FEW) {
            root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        } else {
            root.setProperty(LayeredOptions.THOROUGHNESS, 1);
        }
        for (int i = 0; i < graph.size(); i++) {
            ElkGraphUtil.createNode(root).setDimensions(graph.width[i], graph.height[i]);
        }
        for (int i = 0; i < graph.links.size(); i++) {
            Link link = graph.links.get(i);
            int start = turned[i] ? graph.lower[i] : graph.upper[i];
            int end = turned[i] ? graph.upper[i] : graph.lower[i];
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                    root.getChildren().get(start), root.getChildren().get(end));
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
        new LayeredLayoutProvider().layout(root, new BasicProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return progress.isCancelled();
            }
        });
        progress.checkCancelled();
        return root;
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
