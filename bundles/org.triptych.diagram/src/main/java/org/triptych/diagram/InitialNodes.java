package org.triptych.diagram;

import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.triptych.core.Progress;

/**
 * Chooses the nodes that a source opens on. A small source opens whole.
 *
 * <p>In a large one, the best-connected nodes alone would make a tangle. So the choice grows outwards from the first hub.
 * Among the nodes near those that are chosen, it takes the best-ranked one, unless that would bring more than about two
 * links. It reads the links of a few hundred nodes at most, however large the source is.
 */
final class InitialNodes {

    private static final int NEAR = 2;
    private static final int LINKS_PER_NODE = 2;
    private static final int RANKED = 500;
    private static final int TRIES_PER_NODE = 20;

    private final DiagramSource source;
    private final Progress progress;
    private final DiagramExplorer.Options options;

    InitialNodes(DiagramSource source, Progress progress, DiagramExplorer.Options options) {
        this.options = options;
        this.source = source;
        this.progress = progress;
    }

    Collection<String> choose() throws IOException {
        progress.begin("Choosing where to start", 0);
        int wanted = options.firstNodes();
        List<String> hubs = source.hubs(Math.max(RANKED, Math.max(options.wholeNodes(), wanted) + 1));
        if (hubs.size() <= options.wholeNodes()) {
            return hubs;
        }
        Map<String, Integer> ranks = new HashMap<>();
        hubs.forEach(hub -> ranks.put(hub, ranks.size()));
        Map<String, Integer> steps = new HashMap<>();
        Queue<String> candidates =
                new PriorityQueue<>(Comparator.<String, Integer>comparing(id -> Math.max(NEAR, steps.get(id)))
                        .thenComparing(id -> ranks.getOrDefault(id, Integer.MAX_VALUE))
                        .thenComparing(Comparator.naturalOrder()));
        Set<String> chosen = new LinkedHashSet<>();
        for (int tried = 0; chosen.size() < wanted && tried < wanted * TRIES_PER_NODE; tried++) {
            progress.checkCancelled();
            if (candidates.isEmpty()) {
                hubs.stream()
                        .filter(hub -> steps.putIfAbsent(hub, 0) == null)
                        .findFirst()
                        .ifPresent(candidates::add);
            }
            String next = candidates.poll();
            if (next == null) {
                break;
            }
            List<String> neighbours = source.linksAt(next).stream()
                    .map(link -> link.otherEnd(next))
                    .toList();
            // In a dense source, nothing may pass the strict bound.
            if (neighbours.stream().filter(chosen::contains).count() <= LINKS_PER_NODE + tried / wanted / 4) {
                chosen.add(next);
                neighbours.stream()
                        .filter(neighbour -> steps.putIfAbsent(neighbour, steps.get(next) + 1) == null)
                        .forEach(candidates::add);
            }
        }
        return chosen;
    }
}
