package org.triptych.diagram;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;

/**
 * Finds a path of the fewest links between two nodes, whichever way the links lead. Links of hidden types are not followed.
 *
 * <p>It searches breadth-first from both ends, and always extends the smaller frontier. With b links at each node, a path
 * of d links costs about b^(d/2) lookups, where a search from one end would cost b^d.
 */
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
        while (meeting == null && !one.nodes.isEmpty() && !other.nodes.isEmpty()) {
            meeting = one.nodes.size() <= other.nodes.size() ? one.advance(other) : other.advance(one);
        }
        if (meeting == null) {
            return null;
        }
        List<Link> links = one.linksBackFrom(meeting);
        Collections.reverse(links);
        links.addAll(other.linksBackFrom(meeting));
        return links;
    }

    /** One half of the search. */
    private final class Frontier {
        private final Map<String, Link> reachedBy = new HashMap<>();
        private List<String> nodes;
        private int searched;

        Frontier(String start) {
            reachedBy.put(start, null);
            nodes = List.of(start);
        }

        /** Goes one step further, and gives the node where it meets the other half, or null. */
        String advance(Frontier opposite) throws IOException {
            List<String> next = new ArrayList<>();
            for (String node : nodes) {
                progress.checkCancelled();
                if (++searched + opposite.searched > MOST_SEARCHED) {
                    throw new RefusedException(
                            FailureReason.TOO_LARGE,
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
            nodes = next;
            return null;
        }

        List<Link> linksBackFrom(String start) {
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
