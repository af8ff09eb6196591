package org.triptych.benchmarks;

import com.datastax.oss.driver.api.core.CqlSession;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.tools.Hashes;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;

/** What a topic store costs one Cassandra node: bytes on its disk, and the reads and writes that the node itself counts. */
final class SizingBenchmark {
    private static final int TOPICS = 20_000;
    private static final int EACH = 3;
    private static final int CALLS = 400;
    private static final int PORT = 19142;
    private static final String ADDRESS = "cassandra://127.0.0.1:" + PORT + "/sizing";

    @FunctionalInterface
    private interface Step<T> {
        void on(T target, int number) throws IOException;
    }

    private final Path work;
    private final Random random = new Random(1);
    private Path folder;
    private long bytes;

    SizingBenchmark(Path work) {
        this.work = work;
    }

    void run() throws IOException, InterruptedException {
        folder = Files.createTempDirectory("sizing");
        try {
            System.out.println("| Loaded | Count | Bytes each | Loaded in a second |\n|---|--:|--:|--:|");
            load("Topics", TOPICS, (loader, number) -> loader.put(topic(number)));
            load("Associations", EACH * TOPICS, (loader, number) -> loader.associate(link(number)));
            load("Transactions", EACH * TOPICS, (loader, number) -> loader.record(link(number), transaction()));
            node("start");
            calls();
        } finally {
            node("stop");
            MoreFiles.deleteRecursively(folder);
        }
    }

    private void node(String command) throws IOException, InterruptedException {
        Measurement.of(
                work,
                1,
                0,
                "",
                List.of("releng/cassandra", command, "--dir", folder.toString(), "--port", String.valueOf(PORT)));
    }

    /** Random letters, which compress worse than real words. */
    private static String word(Random from, int letters) {
        return from.ints(letters, 'a', 'z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
    }

    private static Description topic(int number) {
        Random own = new Random(Hashes.combine(number, "topic"));
        return new Description(
                "t" + number,
                word(own, 20),
                List.of("type" + number % 10),
                Map.of("note", word(own, 40), "year", String.valueOf(1900 + own.nextInt(100))));
    }

    private static Link link(int number) {
        return new Link(
                "t" + number % TOPICS,
                "verb" + number / TOPICS,
                "t" + new Random(Hashes.combine(number, "link")).nextInt(TOPICS));
    }

    private Transaction transaction() {
        return new Transaction(
                word(random, 10),
                Instant.ofEpochSecond(1_700_000_000L + random.nextInt(50_000_000)),
                Map.of("amount", random.nextInt(10_000) + ".50", "quantity", String.valueOf(random.nextInt(50))));
    }

    /** Stops the node after loading, so that it has written everything to its tables. */
    private void load(String what, int count, Step<Loader> step) throws IOException, InterruptedException {
        node("start");
        double seconds;
        try (TopicStore store = TopicStore.open(ADDRESS, null, true)) {
            long start = System.nanoTime();
            Loader loader = store.load(Progress.NONE);
            for (int number = 0; number < count; number++) {
                step.on(loader, number);
            }
            loader.finish();
            seconds = (System.nanoTime() - start) / 1e9;
        }
        node("stop");
        long before = bytes;
        // The journal's copy of a load is dropped by the next compaction.
        try (Stream<Path> tables = Files.list(folder.resolve("node1/data/sizing"))) {
            bytes = tables.filter(table -> table.getFileName().toString().startsWith("cells-"))
                    .mapToLong(TpchBenchmark::size)
                    .sum();
        }
        System.out.printf(
                Locale.ROOT, "| %s | %,d | %,d | %,.0f |%n", what, count, (bytes - before) / count, count / seconds);
    }

    private void calls() throws IOException {
        Map<String, Step<TopicStore>> calls = new LinkedHashMap<>();
        calls.put(
                "A topic by its id",
                (store, number) -> require(store.find(TopicStore.By.ID, "t" + number, 1, Progress.NONE)));
        calls.put(
                "A topic by its name",
                (store, number) ->
                        require(store.find(TopicStore.By.NAME, topic(number).name(), 10, Progress.NONE)));
        calls.put("A topic's associations", (store, number) -> require(store.links("t" + number, 100, Progress.NONE)));
        calls.put(
                "An association's transactions",
                (store, number) -> require(store.transactions(link(number), null, null, 100, Progress.NONE)));
        calls.put("Recording a transaction", (store, number) -> store.record(link(number), transaction()));
        calls.put("Adding an association", (store, number) -> store.associate(link(EACH * TOPICS + number)));
        calls.put("Adding a topic", (store, number) -> store.put(topic(TOPICS + number)));
        System.out.println("\n| Call | Reads | Writes | Median |\n|---|--:|--:|--:|");
        try (TopicStore store = TopicStore.open(ADDRESS, null, false);
                CqlSession node = CqlSession.builder()
                        .addContactPoint(new InetSocketAddress("127.0.0.1", PORT))
                        .withLocalDatacenter("datacenter1")
                        .build()) {
            int next = 0;
            for (Map.Entry<String, Step<TopicStore>> call : calls.entrySet()) {
                for (int warming = 0; warming < CALLS; warming++) {
                    call.getValue().on(store, next++);
                }
                long reads = count(node, "read");
                long writes = count(node, "write");
                double[] times = new double[CALLS];
                for (int each = 0; each < CALLS; each++) {
                    long start = System.nanoTime();
                    call.getValue().on(store, next++);
                    times[each] = (System.nanoTime() - start) / 1e6;
                }
                Arrays.sort(times);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.1f | %.1f | %.1f ms |%n",
                        call.getKey(),
                        (count(node, "read") - reads) / (double) CALLS,
                        (count(node, "write") - writes) / (double) CALLS,
                        times[CALLS / 2]);
            }
        }
    }

    private static void require(List<?> found) {
        if (found.isEmpty()) {
            throw new IllegalStateException("a lookup has found nothing");
        }
    }

    private static long count(CqlSession node, String kind) {
        return node
                .execute("SELECT count FROM system_views.local_" + kind
                        + "_latency WHERE keyspace_name = 'sizing' ALLOW FILTERING")
                .all()
                .stream()
                .mapToLong(row -> row.getLong(0))
                .sum();
    }
}
