package org.triptych.benchmarks;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.servers.DatabaseServer;
import org.triptych.topics.store.tools.TopicSources;

/** Times one query over TPC-H on topic stores and on PostgreSQL. All must give the same sums. */
final class TpchBenchmark {
    private static final int QUESTIONS = 9;
    private static final Duration WARM_UP = Duration.ofSeconds(10);
    private static final String JOINED =
            " FROM region JOIN nation USING (regionkey) JOIN customer USING (nationkey) JOIN orders USING (custkey) JOIN lineitem USING (orderkey) JOIN part USING (partkey) JOIN supplier USING (suppkey) WHERE region.name = 'ASIA'";
    private static final String SPARQL = """
            SELECT (SUM(?price * ?quantity) AS ?total) {
              ?nation :belong-to [ rdfs:label "ASIA" ] .
              ?customer :live-in ?nation .
              ?order tm:from ?customer ; tm:verb :order-to ; tm:to ?line ; :extendedprice ?price ; :quantity ?quantity .
              ?line :consist-of ?part .
              ?part rdfs:label "%s" ; :manufactured-by [ rdfs:label "%s" ]
            }""";

    private record Question(String part, String supplier) {}

    @FunctionalInterface
    private interface Answerer {
        String sum(Question question) throws IOException, SQLException;
    }

    private final Path work;
    private final int runs;
    private final Map<Question, String> sums = new LinkedHashMap<>();
    private double keysOnly;

    TpchBenchmark(Path work, int runs) {
        this.work = work;
        this.runs = runs;
    }

    void run() throws IOException, InterruptedException, SQLException {
        System.out.println("| Scale | System | Question | Times faster | Load | Disk |\n|--:|---|--:|--:|--:|--:|");
        for (double scale : List.of(0.1, 1.0)) {
            Path folder = Files.createTempDirectory("tpch");
            try {
                postgresql(scale, folder);
                store(
                        scale,
                        "Triptych, folder",
                        folder.resolve("store").toString(),
                        () -> size(folder.resolve("store")));
                if (scale < 1) {
                    cassandra(scale, folder.resolve("cassandra"));
                }
            } finally {
                MoreFiles.deleteRecursively(folder);
            }
        }
    }

    private void postgresql(double scale, Path folder) throws IOException, SQLException {
        try (DatabaseServer server = DatabaseServer.start(
                        "postgresql", folder, "-c shared_buffers=2GB -c work_mem=64MB -c max_wal_size=4GB");
                Connection connection =
                        DriverManager.getConnection(server.address(), DatabaseServer.USER, DatabaseServer.PASSWORD);
                java.sql.Statement sql = connection.createStatement()) {
            long start = System.nanoTime();
            new TpchTables(scale, connection).load();
            double loading = (System.nanoTime() - start) / 1e9;
            sums.clear();
            try (ResultSet found =
                    sql.executeQuery("SELECT DISTINCT part.name, supplier.name, md5(part.name || supplier.name)"
                            + JOINED + " AND partkey < 100 ORDER BY 3 LIMIT " + QUESTIONS)) {
                while (found.next()) {
                    sums.put(new Question(found.getString(1), found.getString(2)), null);
                }
            }
            Answerer answerer = question -> first(
                    sql,
                    "SELECT SUM(extendedprice * quantity)" + JOINED + " AND part.name = '" + question.part
                            + "' AND supplier.name = '" + question.supplier + "'");
            String size = "SELECT pg_database_size(current_database())";
            keysOnly = milliseconds(answerer);
            print(scale, "PostgreSQL, primary keys", keysOnly, loading, Long.parseLong(first(sql, size)));
            start = System.nanoTime();
            sql.execute(
                    "CREATE INDEX ON part (name); CREATE INDEX ON supplier (name); CREATE INDEX ON lineitem (partkey, suppkey); ANALYZE");
            loading += (System.nanoTime() - start) / 1e9;
            print(
                    scale,
                    "PostgreSQL, three more indexes",
                    milliseconds(answerer),
                    loading,
                    Long.parseLong(first(sql, size)));
        }
    }

    private static String first(java.sql.Statement sql, String query) throws SQLException {
        try (ResultSet found = sql.executeQuery(query)) {
            found.next();
            return found.getString(1);
        }
    }

    private void cassandra(double scale, Path folder) throws IOException, InterruptedException, SQLException {
        Function<String, List<String>> script =
                command -> List.of("releng/cassandra", command, "--dir", folder.toString(), "--port", "19142");
        Measurement.of(work, 1, 0, "", script.apply("start"));
        try {
            store(
                    scale,
                    "Triptych, Cassandra",
                    "cassandra://127.0.0.1:19142/tpch",
                    () -> size(folder.resolve("node1/data/tpch")));
        } finally {
            Measurement.of(work, 1, 0, "", script.apply("stop"));
        }
    }

    static long size(Path folder) {
        return Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Stream::of)
                .mapToLong(each -> each.isDirectory() ? size(each.toPath()) : each.length())
                .sum();
    }

    private void store(double scale, String name, String address, LongSupplier size)
            throws IOException, InterruptedException, SQLException {
        double loading = Measurement.of(
                        work,
                        1,
                        0,
                        "-Xmx1g",
                        List.of("./triptych", "topics", "tpch", address, "--scale", String.valueOf(scale)))
                .seconds();
        try (Source source = TopicSources.store(address, null)) {
            double time = milliseconds(question -> {
                Table table = new Table(1);
                source.sparql(SPARQL.formatted(question.part, question.supplier), table, Progress.NONE);
                return Table.plain(table.rows().get(0).get(0));
            });
            print(scale, name, time, loading, size.getAsLong());
        }
    }

    /** The median, from the text of a query to its answer. */
    private double milliseconds(Answerer answerer) throws IOException, SQLException {
        List<Double> times = new ArrayList<>();
        for (Instant warm = Instant.now().plus(WARM_UP); times.size() < runs * QUESTIONS; ) {
            boolean isWarm = Instant.now().isAfter(warm);
            for (Question question : sums.keySet()) {
                long start = System.nanoTime();
                String sum = answerer.sum(question);
                if (isWarm) {
                    times.add((System.nanoTime() - start) / 1e6);
                }
                if (!sum.equals(sums.computeIfAbsent(question, first -> sum))) {
                    throw new IllegalStateException(question + " gave " + sum + ", and not " + sums.get(question));
                }
            }
        }
        return times.stream().sorted().toList().get(times.size() / 2);
    }

    private void print(double scale, String system, double milliseconds, double loading, long bytes) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f ms | %.1f | %.0f s | %,d MB |%n",
                scale,
                system,
                milliseconds,
                keysOnly / milliseconds,
                loading,
                bytes >> 20);
    }
}
