package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.triptych.benchmarks.GoTerm.Shape;

/** Pairs of files that are each three times as large as the heap. Each is written, compared once, and deleted. */
record LargeBenchmark(Path work, int megabytes, List<String> endings) {

    static final List<String> ENDINGS = List.of("nt", "nq.gz", "ttl", "owl.gz");

    private static final double CHANGED = 0.003;
    private static final int FILE_OVER_HEAP = 3;

    /** The usual way to compare large dumps. It takes each renumbered blank node for a change. */
    private static final String SORT_AND_COMM =
            "export LC_ALL=C; comm -3 <(sort -u -S \"$1\" \"$2\") <(sort -u -S \"$1\" \"$3\") | wc -l";

    void run() throws IOException, InterruptedException {
        System.out.println("| Files | Tool | Statements | Found to differ | Seconds | CPU seconds | Peak memory, MB |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|");
        int heap = megabytes / FILE_OVER_HEAP;
        for (String ending : endings) {
            GeneratedPair pair = GeneratedPair.write(work, megabytes, CHANGED, Shape.NESTED, ending);
            try {
                String oldFile = pair.oldFile().toString();
                String newFile = pair.newFile().toString();
                Measurement own = Measurement.of(
                        work, 1, 1, "-Xmx" + heap + "m", List.of("./triptych", "diff", oldFile, newFile));
                pair.check(work.resolve("output"));
                print(ending, pair, own);
                if (ending.equals("nt")) {
                    Measurement peer = Measurement.of(
                            work,
                            1,
                            0,
                            "",
                            List.of("bash", "-c", SORT_AND_COMM, "-", heap / 2 + "M", oldFile, newFile));
                    long lines = Long.parseLong(
                            Files.readString(work.resolve("output")).strip());
                    // The shell does not wait for the two sorts, so their processor time and memory are not counted.
                    System.out.printf(
                            Locale.ROOT,
                            "| `.nt` | `sort` and `comm` | %,d | %,d | %.0f | | |%n",
                            pair.statements(),
                            lines,
                            peer.seconds());
                }
            } finally {
                pair.delete();
            }
        }
    }

    private static void print(String ending, GeneratedPair pair, Measurement result) {
        System.out.printf(
                Locale.ROOT,
                "| `.%s` | Triptych | %,d | %,d | %.0f | %.0f | %,d |%n",
                ending,
                pair.statements(),
                pair.removed() + pair.added(),
                result.seconds(),
                result.cpuSeconds(),
                result.megabytes());
    }
}
