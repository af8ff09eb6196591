package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The entry point of {@code releng/benchmark}. */
public final class Benchmarks {

    private final Path work;
    private final List<String> words;
    private final int runs;
    private final boolean withRobot;

    private Benchmarks(List<String> words) {
        this.words = words;
        work = Path.of(words.get(0));
        runs = option("--runs").map(Integer::parseInt).orElse(5);
        withRobot = !words.contains("--without-robot");
    }

    /** @param arguments the working folder, the names of benchmarks, then options */
    public static void main(String[] arguments) throws IOException, InterruptedException, SQLException {
        Benchmarks benchmarks = new Benchmarks(List.of(arguments));
        List<String> names = Stream.of(arguments)
                .skip(1)
                .takeWhile(word -> !word.startsWith("--"))
                .toList();
        if (names.isEmpty()) {
            exitWithUsage();
        }
        for (String name : names) {
            benchmarks.run(name);
            System.out.println();
        }
    }

    private void run(String name) throws IOException, InterruptedException, SQLException {
        switch (name) {
            case "diff" -> new DiffBenchmark(work, runs, withRobot).run();
            case "syntaxes" -> new SyntaxesBenchmark(work, runs).compare(withRobot);
            case "merge" -> new SyntaxesBenchmark(work, runs).merge();
            case "shapes" -> new ShapesBenchmark(work, runs).run();
            case "large" ->
                new LargeBenchmark(
                                work,
                                option("--megabytes").map(Integer::parseInt).orElse(3000),
                                option("--ending").map(List::of).orElse(LargeBenchmark.ENDINGS))
                        .run();
            case "store" -> new StoreBenchmark(work, runs).run();
            case "store-small" -> new StoreBenchmark(work, runs).smallBesideLarge();
            case "graph" -> new GraphBenchmark(work, runs).run();
            case "tpch" -> new TpchBenchmark(work, runs).run();
            case "rdb" -> new DatabaseBenchmark(work, runs).run();
            case "sizing" -> new SizingBenchmark(work).run();
            case "index" -> new IndexBenchmark(runs).run();
            case "topics" -> new TopicsBenchmark(runs).run();
            case "history" ->
                new HistoryBenchmark(work, runs)
                        .log(
                                Path.of(option("--file")
                                        .orElseThrow(() -> new IllegalArgumentException("history needs --file"))),
                                List.of(option("--entities")
                                        .orElse("enables,part of")
                                        .split(",")));
            case "imports" ->
                new HistoryBenchmark(work, runs).imports(Path.of(System.getenv("TRIPTYCH_CORPUS"), "projects", "ro"));
            default -> exitWithUsage();
        }
    }

    private Optional<String> option(String name) {
        return words.contains(name) ? Optional.of(words.get(words.indexOf(name) + 1)) : Optional.empty();
    }

    private static void exitWithUsage() {
        System.err.println("""
                Usage: releng/benchmark diff|syntaxes|merge|shapes... [--runs N] [--without-robot]
                       releng/benchmark large [--megabytes N] [--ending nt|nq|ttl|owl[.gz]]
                       releng/benchmark store|store-small|graph|diagram|topics|tpch|sizing|rdb|index|imports [--runs N]
                       releng/benchmark history --file FILE [--entities ONE,OTHER] [--runs N]""");
        System.exit(2);
    }
}
