package org.triptych.diagram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;

/** A breadth-first search from both ends, through no type of link that a diagram hides. */
final class PathSearch {
    private static final int MOST_SEARCHED = 50_000;

    private final DiagramSource source;
    private final Diagram diagram;
    private final Progress progress;

    PathSearch(DiagramSource source, Diagram diagram, Progress progress) {
        this.source = source;
        this.diagram = diagram;
        this.progress = progress;
    }

    /** Null if there is no path. */
    List<Link> between(String from, String to) throws IOException {
        Frontier one = new Frontier(from);
        Frontier other = new Frontier(to);
        String meeting = from.equals(to) ? from : null;
        while (meeting == null && !one.edge.isEmpty() && !other.edge.isEmpty()) {
            meeting = one.edge.size() <= other.edge.size() ? one.advance(other) : other.advance(one);
        }
        if (meeting == null) {
            return null;
        }
        List<Link> links = one.wayBack(meeting);
        Collections.reverse(links);
        links.addAll(other.wayBack(meeting));
        return links;
    }

    /** One half of the search. */
    private final class Frontier {
        private final Map<String, Link> reachedBy = new HashMap<>();
        private List<String> edge;
        private int searched;

        Frontier(String start) {
            reachedBy.put(start, null);
            edge = List.of(start);
        }

        /** Goes one step further, and gives the node where it meets the other half, or null. */
        String advance(Frontier opposite) throws IOException {
            List<String> next = new ArrayList<>();
            for (String node : edge) {
                progress.checkCancelled();
                if (++searched + opposite.searched > MOST_SEARCHED) {
                    throw new RefusedException(
                            "no path was found among the nearest " + Counts.of(MOST_SEARCHED) + " nodes");
                }
                for (Link link : source.linksAt(node)) {
                    String reached = link.otherEnd(node);
                    if (!diagram.hides(link.type()) && !reachedBy.containsKey(reached)) {
                        reachedBy.put(reached, link);
                        if (opposite.reachedBy.containsKey(reached)) {
                            return reached;
                        }
                        next.add(reached);
                    }
                }
            }
            edge = next;
            return null;
        }

        List<Link> wayBack(String start) {
            List<Link> links = new ArrayList<>();
            for (String node = start;
                    reachedBy.get(node) != null;
                    node = reachedBy.get(node).otherEnd(node)) {
                links.add(reachedBy.get(node));
            }
            return links;
        }
    }
}
