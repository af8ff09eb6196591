package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;

/** The entry point of {@code releng/benchmark}. */
public final class Benchmarks {

    private Benchmarks() {}

    /** @param arguments the working folder, the benchmark's name, then options */
    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        List<String> words = List.of(arguments);
        Path work = Path.of(arguments[0]);
        int runs = words.contains("--runs") ? Integer.parseInt(words.get(words.indexOf("--runs") + 1)) : 5;
        if (words.contains("diff")) {
            new DiffBenchmark(work, runs, !words.contains("--without-robot")).run();
        } else if (words.contains("store")) {
            new StoreBenchmark(work, runs).run();
        } else if (words.contains("graph")) {
            new GraphBenchmark(work, runs).run();
        } else if (words.contains("tpch")) {
            new TpchBenchmark(work, runs).run();
        } else if (words.contains("rdb")) {
            new DatabaseBenchmark(work, runs).run();
        } else if (words.contains("sizing")) {
            new SizingBenchmark(work).run();
        } else if (words.contains("index")) {
            new IndexBenchmark(runs).run();
        } else if (words.contains("topics")) {
            new TopicsBenchmark(runs).run();
        } else {
            System.err.println(
                    "Usage: releng/benchmark diff|store|graph|diagram|topics|tpch|sizing|rdb|index [--runs N] [--without-robot]");
            System.exit(2);
        }
    }
}
