package org.triptych.graph.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphFile;
import org.triptych.graph.Vertex;
import org.triptych.graph.internal.sources.GraphElements;
import org.triptych.graph.internal.sources.GraphFileElements;
import org.triptych.graph.internal.sources.GraphSource;
import org.triptych.query.SourceKind.Side;
import org.triptych.query.tools.AllStatements;
import org.triptych.query.tools.StatementSnapshot;
import org.triptych.rdf.StatementSet;

/**
 * Reads two graphs to compare them. Edges that have no id in their file are numbered {@code e1}, {@code e2} and so on, so
 * one new edge would change all after it. Such edges are therefore named by their ends: {@code sawmill--workshop}, and
 * {@code sawmill--workshop.2} for a parallel one.
 */
final class GraphPair {
    private static final Pattern NUMBERED = Pattern.compile("e\\d+");
    /** Puts e2 before e10, whatever order a database gives them in. */
    private static final Comparator<Edge> BY_NUMBER =
            Comparator.comparingInt((Edge edge) -> edge.id().length()).thenComparing(Edge::id);

    private GraphPair() {}

    /** Empty unless both sides hold a graph. */
    static Optional<List<StatementSet>> statements(Side older, Side newer, Progress progress) throws IOException {
        if (!holdsGraph(older) || !holdsGraph(newer)) {
            return Optional.empty();
        }
        return Optional.of(List.of(read(older, progress), read(newer, progress)));
    }

    /** An empty text stands for a file that one revision lacks. */
    private static boolean holdsGraph(Side side) throws InputException {
        boolean isAbsent = side.address().isRead() && side.address().file().bytes().length == 0;
        return side.kind() instanceof StoredGraphKind || side.kind() instanceof GraphFileKind && !isAbsent;
    }

    private static StatementSet read(Side side, Progress progress) throws IOException {
        String name = side.address().name();
        List<Problem> warnings = new ArrayList<>();
        try (GraphSource source = (GraphSource) side.kind().open(side.address(), warnings::add, progress);
                GraphSource renamed = new GraphSource(withEdgesNamedByEnds(source.graph()))) {
            return new StatementSnapshot(
                    name,
                    side.kind().id(),
                    AllStatements.of(renamed, name, progress),
                    renamed.prefixes().namespaces(),
                    warnings);
        }
    }

    private static GraphElements withEdgesNamedByEnds(GraphElements graph) {
        List<Vertex> vertices = all(graph.vertices());
        List<Edge> edges = all(graph.edges().sorted(BY_NUMBER));
        Set<String> taken = edges.stream().map(Edge::id).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> parallels = new HashMap<>();
        List<Edge> renamed = new ArrayList<>();
        for (Edge edge : edges) {
            String id = NUMBERED.matcher(edge.id()).matches() ? freeName(edge, taken, parallels) : edge.id();
            renamed.add(new Edge(id, edge.from(), edge.to(), edge.directed(), edge.attributes()));
        }
        return new GraphFileElements(new GraphFile(vertices, renamed, List.of()));
    }

    private static String freeName(Edge edge, Set<String> taken, Map<String, Integer> parallels) {
        String ends = edge.from() + "--" + edge.to();
        String name;
        do {
            int number = parallels.merge(ends, 1, Integer::sum);
            name = number == 1 ? ends : ends + "." + number;
        } while (!taken.add(name));
        return name;
    }

    private static <T> List<T> all(Stream<T> scan) {
        try (scan) {
            return scan.toList();
        }
    }
}
