package org.triptych.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** An entity's log beside {@code git log -p}, and a diff with its imports beside one without. */
record HistoryBenchmark(Path work, int runs) {

    /** @param entities two entities of the file. The second is asked with a cache that only the first has filled. */
    void log(Path file, List<String> entities) throws IOException, InterruptedException {
        Path absolute = file.toAbsolutePath();
        String cache = work.resolve("history-cache").toString();
        Function<String, List<String>> logOf = entity ->
                List.of("env", "XDG_CACHE_HOME=" + cache, "./triptych", "log", absolute.toString(), "--entity", entity);
        // The launcher keeps its classes in the cache too, so only the history goes.
        List<String> forget = List.of("rm", "-rf", cache + "/triptych/history-1");
        List<String> askOnlyTheFirst = Stream.concat(
                        Stream.of("sh", "-c", "rm -rf \"$0\"; \"$@\" >/dev/null 2>&1", forget.get(2)),
                        logOf.apply(entities.get(0)).stream())
                .toList();

        Measurement git = Measurement.of(
                work,
                runs,
                0,
                "",
                List.of("git", "-C", absolute.getParent().toString(), "log", "-p", absolute.toString()));
        System.out.println("| Command | Seconds | Over `git log -p` | CPU s |\n|---|--:|--:|--:|");
        print("`git log -p`", git, git);
        print(
                "An entity's log, the first time",
                Measurement.of(work, runs, 0, "", forget, logOf.apply(entities.get(0))),
                git);
        print("The same log again", Measurement.of(work, runs, 0, "", logOf.apply(entities.get(0))), git);
        print(
                "Then another entity's log",
                Measurement.of(work, runs, 0, "", askOnlyTheFirst, logOf.apply(entities.get(1))),
                git);
    }

    /** The copies have no imports, so nothing is looked for. */
    void imports(Path project) throws IOException, InterruptedException {
        List<String> whole = new ArrayList<>(List.of("./triptych", "diff"));
        List<String> alone = new ArrayList<>(whole);
        for (String side : List.of("old", "new")) {
            Path file = project.resolve(side).resolve("ro-edit.owl");
            whole.add(file.toString());
            alone.add(Files.writeString(
                            work.resolve(side + "-alone.owl"),
                            Files.readString(file).replaceAll("(?m)^Import\\(.*\\n", ""))
                    .toString());
        }
        Measurement without = Measurement.of(work, runs, 1, "", alone);
        System.out.println("| `triptych diff` | Seconds | Over that without | CPU s |\n|---|--:|--:|--:|");
        print("Without imports", without, without);
        print("With 18 imports on each side", Measurement.of(work, runs, 1, "", whole), without);
    }

    private static void print(String what, Measurement own, Measurement peer) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %.2f |%n",
                what,
                own.seconds(),
                own.seconds() / peer.seconds(),
                own.cpuSeconds());
    }
}
