package org.triptych.cli.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.graph.Algorithms;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.StoredGraph;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The graph commands that run an algorithm. Each prints lines of fields between tabs. */
final class GraphQuestions {
    private GraphQuestions() {}

    @Command(description = "List the vertices near one, each with its distance.")
    static final class Neighbours extends GraphSubcommand {
        @Parameters(index = "1", paramLabel = "VERTEX", description = "The id of the vertex.")
        private String vertex;

        @Option(names = "--depth", paramLabel = "N", description = "The most steps (default: 1).")
        private int depth = 1;

        @Option(names = "--direction", paramLabel = "WAY", description = "out, in or any (the default).")
        private StoredGraph.Direction direction = StoredGraph.Direction.ANY;

        Neighbours(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            Map<String, Integer> near =
                    new Algorithms(options.graphIn(database), progress).neighbourhood(vertex, depth, direction);
            near.remove(vertex);
            for (Map.Entry<String, Integer> neighbour : near.entrySet()) {
                print(Stream.of(neighbour.getKey(), neighbour.getValue()));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(
            description = "Show a shortest path: its length, then its vertices. The exit status is 1 if there is none.")
    static final class ShortestPath extends GraphSubcommand {
        @Parameters(index = "1", paramLabel = "FROM", description = "The id of the vertex to start at.")
        private String from;

        @Parameters(index = "2", paramLabel = "TO", description = "The id of the vertex to reach.")
        private String to;

        @Option(
                names = "--weight",
                paramLabel = "NAME",
                description = "The attribute that holds an edge's length. Without it, each counts 1.")
        private String weight;

        ShortestPath(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            Optional<Algorithms.Walk> path =
                    new Algorithms(options.graphIn(database), progress).shortestPath(from, to, weight);
            if (path.isEmpty()) {
                terminal.err().println("triptych: no path leads from '" + from + "' to '" + to + "'");
                return ExitStatus.DIFFERENT;
            }
            print(fields(path.get()));
            return ExitStatus.DONE;
        }
    }

    private static Stream<String> fields(Algorithms.Walk path) {
        return Stream.concat(
                Stream.of(BigDecimal.valueOf(path.length()).stripTrailingZeros().toPlainString()),
                path.vertices().stream());
    }

    @Command(description = "List the connected components, the largest first: each one's size, then its vertices.")
    static final class Components extends GraphSubcommand {
        @Option(names = "--strong", description = "Heed the edges' directions.")
        private boolean strong;

        Components(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            for (Set<String> component : new Algorithms(options.graphIn(database), progress).components(strong)) {
                print(Stream.concat(Stream.of(component.size()), component.stream()));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(
            description =
                    "List short cycles: each one's length, then its vertices. It prints none only if the graph has none.")
    static final class Cycles extends GraphSubcommand {
        @Option(names = "--limit", paramLabel = "N", description = "The most cycles (default: 10).")
        private int limit = 10;

        Cycles(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            for (Algorithms.Walk cycle :
                    new Algorithms(options.graphIn(database), progress).cycles(Math.max(1, limit))) {
                print(fields(cycle));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(description = "List the vertices by PageRank, the highest first.")
    static final class Rank extends GraphSubcommand {
        @Option(
                names = "--weight",
                paramLabel = "NAME",
                description = "The attribute by which a vertex shares its rank among its edges.")
        private String weight;

        Rank(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            for (Map.Entry<String, Double> rank : new Algorithms(options.graphIn(database), progress)
                    .pageRank(weight)
                    .entrySet()) {
                print(Stream.of(rank.getKey(), String.format(Locale.ROOT, "%.9f", rank.getValue())));
            }
            return ExitStatus.DONE;
        }
    }
}
