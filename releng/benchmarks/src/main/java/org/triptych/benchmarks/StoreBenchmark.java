package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Updating the embedded store by a delta beside clearing and reloading it, as more and more of a document changes. */
final class StoreBenchmark {
    private static final double MEGABYTES = 23;
    private static final double[] CHANGED = {0.001, 0.003, 0.01, 0.1, 0.25, 0.5, 1};
    private static final Pattern DELTA = Pattern.compile("([\\d,]+) statements? removed, ([\\d,]+) added");
    private static final String RESTORE = "rm -rf \"$2\" && cp -R \"$1\" \"$2\" && sync";

    private final Path work;
    private final int runs;
    private final String loaded;
    private final String store;

    StoreBenchmark(Path work, int runs) {
        this.work = work;
        this.runs = runs;
        this.loaded = work.resolve("loaded-store").toString();
        this.store = work.resolve("store").toString();
    }

    void run() throws IOException, InterruptedException {
        Files.createDirectories(work);
        Path oldFile = GeneratedPair.write(work, MEGABYTES, CHANGED[0]).oldFile();
        Measurement first = Measurement.of(
                work,
                1,
                0,
                "",
                List.of("rm", "-rf", loaded),
                List.of("./triptych", "store", "update", loaded, oldFile.toString()));
        System.err.printf(
                Locale.ROOT,
                "%s in %.2f s%n",
                Files.readString(work.resolve("output")).strip(),
                first.seconds());
        System.out.println("| Changed | Removed | Added | Way taken | Update, s | Reload, s | Reload over update |");
        System.out.println("|--:|--:|--:|---|--:|--:|--:|");
        for (double changed : CHANGED) {
            measure(GeneratedPair.write(work, MEGABYTES, changed));
        }
        Measurement optimised = Measurement.of(
                work,
                Math.min(runs, 3),
                0,
                "-XX:TieredStopAtLevel=4",
                restore(),
                List.of("./triptych", "store", "update", store, oldFile.toString(), "--reload"));
        System.out.printf(Locale.ROOT, "%nA reload with the optimising compiler: %.2f s%n", optimised.seconds());
        System.out.println();
        smallBesideLarge();
    }

    /** The sample's update, in a store of its own and in one that also holds two large documents. */
    void smallBesideLarge() throws IOException, InterruptedException {
        Files.createDirectories(work);
        GeneratedPair large = GeneratedPair.write(work, MEGABYTES, CHANGED[0]);
        System.out.println("| Update | Time, s | Written, KB |");
        System.out.println("|---|--:|--:|");
        Measurement.of(work, 1, 0, "", List.of("rm", "-rf", loaded));
        load(Path.of("samples/instruments-1.0.ttl"), "small");
        measureSmall("A small document alone");
        load(large.oldFile(), "first");
        load(large.newFile(), "second");
        measureSmall("A small document beside large ones");
    }

    private void load(Path file, String document) throws IOException, InterruptedException {
        Measurement.of(
                work,
                1,
                0,
                "",
                List.of("./triptych", "store", "update", loaded, file.toString(), "--document", document));
    }

    private void measureSmall(String title) throws IOException, InterruptedException {
        List<String> update =
                List.of("./triptych", "store", "update", store, "samples/instruments-2.0.ttl", "--document", "small");
        Measurement measured = Measurement.of(work, runs, 0, "", restore(), update);
        if (!Files.readString(work.resolve("output")).startsWith("Updated")) {
            throw new IllegalStateException("the small document got no delta");
        }
        System.out.printf(
                Locale.ROOT, "| %s | %.2f | %,d |%n", title, measured.seconds(), measured.writtenBytes() / 1000);
    }

    private void measure(GeneratedPair pair) throws IOException, InterruptedException {

        String newFile = pair.newFile().toString();
        double[] reloads = new double[runs];
        double[] updates = new double[runs];
        // They take turns, so that a slow minute of the machine slows both.
        for (int run = 0; run < runs; run++) {
            reloads[run] = Measurement.of(
                            work,
                            1,
                            0,
                            "",
                            restore(),
                            List.of("./triptych", "store", "update", store, newFile, "--reload"))
                    .seconds();
            updates[run] = Measurement.of(
                            work, 1, 0, "", restore(), List.of("./triptych", "store", "update", store, newFile))
                    .seconds();
        }
        double reload = Arrays.stream(reloads).sorted().toArray()[runs / 2];
        double update = Arrays.stream(updates).sorted().toArray()[runs / 2];
        String output = Files.readString(work.resolve("output"));
        Measurement.of(
                work,
                1,
                1,
                "",
                List.of("./triptych", "diff", pair.oldFile().toString(), newFile, "--format", "summary"));
        Matcher delta = DELTA.matcher(Files.readString(work.resolve("output")));
        if (!delta.find()) {
            throw new IllegalStateException("the summary tells of no delta");
        }
        String exported = work.resolve("exported.nt").toString();
        Measurement.of(work, 1, 0, "", List.of("./triptych", "store", "export", store, "-o", exported));
        Measurement.of(work, 1, 0, "", List.of("./triptych", "diff", exported, newFile));
        long statements = Long.parseLong(delta.group(1).replace(",", ""))
                + Long.parseLong(delta.group(2).replace(",", ""));
        System.out.printf(
                Locale.ROOT,
                "| %.1f%% | %s | %s | %s | %.2f | %.2f | %.1f |%n",
                100.0 * statements / pair.statements(),
                delta.group(1),
                delta.group(2),
                output.startsWith("Updated") ? "delta" : "reload",
                update,
                reload,
                reload / update);
    }

    private List<String> restore() {
        return List.of("sh", "-c", RESTORE, "sh", loaded, store);
    }
}
