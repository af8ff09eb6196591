package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triptych.benchmarks.GoTerm.Shape;

/** Triptych beside GNU diff, whose time depends on how many lines a file has, and how many of them are alike. */
record ShapesBenchmark(Path work, int runs) {

    private static final double CHANGED = 0.003;

    void run() throws IOException, InterruptedException {
        System.out.println(
                "| Pair | Triptych, s | GNU `diff`, s | Triptych over GNU `diff` | Triptych, CPU s | GNU `diff`, CPU s |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        measure("96 MB, nested", GeneratedPair.write(work, 96, CHANGED, Shape.NESTED, "owl"));
        measure("93 MB, long definitions", GeneratedPair.write(work, 93, CHANGED, Shape.LONG_DEFINITIONS, "owl"));
    }

    private void measure(String name, GeneratedPair pair) throws IOException, InterruptedException {
        String oldFile = pair.oldFile().toString();
        String newFile = pair.newFile().toString();
        Measurement gnu = Measurement.of(work, runs, 1, "", List.of("diff", oldFile, newFile));
        Measurement own = Measurement.of(work, runs, 1, "-Xmx512m", List.of("./triptych", "diff", oldFile, newFile));
        pair.check(work.resolve("output"));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f | %.2f | %.2f |%n",
                name,
                own.seconds(),
                gnu.seconds(),
                own.seconds() / gnu.seconds(),
                own.cpuSeconds(),
                gnu.cpuSeconds());
    }
}
