package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Triptych beside Jena's rdfdiff, ROBOT's diff and GNU diff, on generated pairs. */
final class DiffBenchmark {

    private static final double[] MEGABYTES = {0.1, 9.6, 23, 96};
    private static final double CHANGED = 0.003;
    private static final String HEAP = "-Xmx512m";

    private final Path work;
    private final int runs;
    private final boolean withRobot;

    DiffBenchmark(Path work, int runs, boolean withRobot) {
        this.work = work;
        this.runs = runs;
        this.withRobot = withRobot;
    }

    void run() throws IOException, InterruptedException {
        System.out.println("| Pair | Tool | Seconds | Jena's time over this | Peak memory, MB | Lines printed |");
        System.out.println("|---|---|--:|--:|--:|--:|");
        for (double megabytes : MEGABYTES) {
            GeneratedPair pair = GeneratedPair.write(work, megabytes, CHANGED);
            String oldFile = pair.oldFile().toString();
            String newFile = pair.newFile().toString();
            Map<String, Measurement> results = new LinkedHashMap<>();
            results.put(
                    "Triptych", Measurement.of(work, runs, 1, HEAP, List.of("./triptych", "diff", oldFile, newFile)));
            String report = Files.readString(work.resolve("output"));
            results.put(
                    "Triptych `--full`",
                    Measurement.of(work, runs, 1, HEAP, List.of("./triptych", "diff", "--full", oldFile, newFile)));
            if (!report.equals(Files.readString(work.resolve("output")))) {
                throw new IllegalStateException("the fast and the full path disagree on " + oldFile);
            }
            results.put("GNU `diff`", Measurement.of(work, runs, 1, "", List.of("diff", oldFile, newFile)));
            // The slow peers run fewer times on the large pairs, where noise matters least.
            int peerRuns = megabytes < 1 ? runs : Math.min(runs, 3);
            Measurement jena = Measurement.of(work, peerRuns, 1, "", Peers.jenaDiff(work, oldFile, newFile));
            results.put("Jena `rdfdiff`", jena);
            if (withRobot) {
                List<String> robot = Peers.robotDiff(work, oldFile, newFile);
                results.put("ROBOT `diff`", Measurement.of(work, megabytes < 1 ? runs : 1, 0, "", robot));
            }
            results.forEach((tool, result) -> System.out.printf(
                    Locale.ROOT,
                    "| %.1f MB | %s | %.2f | %.1f | %,d | %,d |%n",
                    megabytes,
                    tool,
                    result.seconds(),
                    jena.seconds() / result.seconds(),
                    result.megabytes(),
                    result.lines()));
            System.err.printf(
                    Locale.ROOT,
                    "%.1f MB: %,d statements; %s%n",
                    megabytes,
                    pair.statements(),
                    report.lines().reduce("", (a, b) -> b));
        }
    }
}
