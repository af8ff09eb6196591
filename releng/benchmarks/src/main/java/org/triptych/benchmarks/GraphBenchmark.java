package org.triptych.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.StoredGraph;

/** Importing a million edges beside plain JDBC, and looking up neighbours in a small graph and a large one. */
final class GraphBenchmark {
    private static final int SMALL = 10_000;
    private static final int LARGE = 1_000_000;
    private static final int EDGES_PER_VERTEX = 10;
    private static final int LOOKUPS = 20_000;
    private static final int ROUNDS = 9;
    private static final String HEAP = "-Xmx512m";

    private final Path work;
    private final int runs;

    GraphBenchmark(Path work, int runs) {
        this.work = work;
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException {
        Files.createDirectories(work);
        Path large = work.resolve("large-graph");
        Path small = work.resolve("small-graph");
        String file = edgeList(LARGE).toString();
        List<String> clear = List.of("rm", "-rf", large.toString());
        Measurement plain = Measurement.of(
                work,
                runs,
                0,
                "",
                clear,
                List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@releng/java-options",
                        HEAP,
                        "-cp",
                        System.getProperty("java.class.path"),
                        PlainInsert.class.getName(),
                        large.toString(),
                        file));
        Measurement ours = Measurement.of(
                work,
                runs,
                0,
                HEAP,
                clear,
                List.of("./triptych", "graph", "import", large.toString(), file, "--id", "g"));
        Measurement.of(
                work,
                1,
                0,
                HEAP,
                List.of("rm", "-rf", small.toString()),
                List.of(
                        "./triptych",
                        "graph",
                        "import",
                        small.toString(),
                        edgeList(SMALL).toString(),
                        "--id",
                        "g"));
        System.err.printf(
                Locale.ROOT, "The large database takes %,d MB%n", Files.size(large.resolve("graphs.mv.db")) >> 20);
        // The first run only warms up the JVM.
        Lookups.in(small, SMALL);
        Lookups few = Lookups.in(small, SMALL);
        Lookups many = Lookups.in(large, LARGE);
        System.out.println("| What | Measured | Against | Ratio |\n|---|--:|--:|--:|");
        System.out.printf(
                Locale.ROOT,
                "| Importing 1,000,000 edges, against plain JDBC | %.1f s | %.1f s | %.2f |%n",
                ours.seconds(),
                plain.seconds(),
                ours.seconds() / plain.seconds());
        System.out.printf(
                Locale.ROOT,
                "| A neighbour lookup at 1,000,000 edges, against 10,000 | %.0f µs | %.0f µs | %.2f |%n",
                many.warm,
                few.warm,
                many.warm / few.warm);
        System.out.printf(
                Locale.ROOT,
                "| The first lookup of each vertex, against the same | %.0f µs | %.0f µs | %.2f |%n",
                many.first,
                few.warm,
                many.first / few.warm);
    }

    private Path edgeList(int edges) throws IOException {
        Path file = work.resolve("edges-" + edges + ".csv");
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("source,target\n");
            for (int edge = 0; edge < edges; edge++) {
                out.write(edge / EDGES_PER_VERTEX + "," + random.nextInt(edges / EDGES_PER_VERTEX) + "\n");
            }
        }
        return file;
    }

    /** Microseconds for each vertex's first lookup, when its pages may not be in memory; and the median of later rounds on random ones. */
    private record Lookups(double first, double warm) {
        static Lookups in(Path folder, int edges) {
            List<String> vertices = IntStream.range(0, edges / EDGES_PER_VERTEX)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.toCollection(ArrayList::new));
            Random random = new Random(2);
            Collections.shuffle(vertices, random);
            double[] rounds = new double[ROUNDS];
            try (GraphDatabase database = GraphDatabase.embedded(folder, false)) {
                StoredGraph graph = database.graph("g");
                double first = time(graph, vertices);
                for (int round = 0; round < rounds.length; round++) {
                    rounds[round] = time(
                            graph,
                            random.ints(LOOKUPS, 0, vertices.size())
                                    .mapToObj(vertices::get)
                                    .toList());
                }
                return new Lookups(first, Arrays.stream(rounds).sorted().toArray()[ROUNDS / 2]);
            }
        }

        private static double time(StoredGraph graph, List<String> vertices) {
            long found = 0;
            long start = System.nanoTime();
            for (String vertex : vertices) {
                try (Stream<String> neighbours = graph.neighbours(vertex, StoredGraph.Direction.ANY)) {
                    found += neighbours.toList().size();
                }
            }
            if (found < (long) vertices.size() * EDGES_PER_VERTEX) {
                throw new IllegalStateException("the lookups found too few neighbours");
            }
            return (System.nanoTime() - start) / 1e3 / vertices.size();
        }
    }
}
