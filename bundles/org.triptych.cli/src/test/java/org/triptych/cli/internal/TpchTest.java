package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.trino.tpch.CustomerGenerator;
import io.trino.tpch.Distributions;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.NationGenerator;
import io.trino.tpch.OrderGenerator;
import io.trino.tpch.PartGenerator;
import io.trino.tpch.RegionGenerator;
import io.trino.tpch.SupplierGenerator;
import io.trino.tpch.TextPool;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SQL on the generator's own rows is the reference. */
class TpchTest {
    private static final double SCALE = 0.005;
    private static final String JOINED =
            " FROM region r JOIN nation n ON n.region = r.id JOIN customer c ON c.nation = n.id JOIN orders o ON o.customer = c.id JOIN lineitem l ON l.ord = o.id JOIN part p ON p.id = l.part JOIN supplier s ON s.id = l.supplier ";

    @TempDir
    static Path store;

    private static java.sql.Connection sql;

    private static <T> void table(String definition, Iterable<T> rows, Function<T, List<?>> cells) throws SQLException {
        sql.createStatement().execute("CREATE TABLE " + definition);
        try (var insert = sql.prepareStatement("INSERT INTO " + definition.replaceFirst(" .*", " VALUES (")
                + definition.replaceAll("[^,]+", "?") + ")")) {
            for (T row : rows) {
                List<?> values = cells.apply(row);
                for (int place = 0; place < values.size(); place++) {
                    insert.setObject(place + 1, values.get(place));
                }
                insert.execute();
            }
        }
    }

    @BeforeAll
    static void load() throws SQLException {
        assertThat(Run.of("topics", "tpch", store, "--scale", SCALE).err()).isEmpty();
        sql = java.sql.DriverManager.getConnection("jdbc:h2:mem:");
        Distributions words = Distributions.getDefaultDistributions();
        TextPool text = new TextPool(1 << 17, words);
        table(
                "region (id INT PRIMARY KEY, name VARCHAR)",
                new RegionGenerator(words, text),
                row -> List.of(row.getRegionKey(), row.getName()));
        table(
                "nation (id INT PRIMARY KEY, name VARCHAR, region INT)",
                new NationGenerator(words, text),
                row -> List.of(row.getNationKey(), row.getName(), row.getRegionKey()));
        table(
                "customer (id INT PRIMARY KEY, name VARCHAR, nation INT)",
                new CustomerGenerator(SCALE, 1, 1, words, text),
                row -> List.of(row.getCustomerKey(), row.getName(), row.getNationKey()));
        table(
                "supplier (id INT PRIMARY KEY, name VARCHAR, nation INT)",
                new SupplierGenerator(SCALE, 1, 1, words, text),
                row -> List.of(row.getSupplierKey(), row.getName(), row.getNationKey()));
        table(
                "part (id INT PRIMARY KEY, name VARCHAR)",
                new PartGenerator(SCALE, 1, 1, words, text),
                row -> List.of(row.getPartKey(), row.getName()));
        table(
                "orders (id INT PRIMARY KEY, customer INT, cents BIGINT, days INT)",
                new OrderGenerator(SCALE, 1, 1, words, text),
                row -> List.of(
                        row.getOrderKey(), row.getCustomerKey(), row.getTotalPriceInCents(), row.getOrderDate()));
        table(
                "lineitem (ord INT, part INT, supplier INT, cents BIGINT, quantity INT)",
                new LineItemGenerator(SCALE, 1, 1, words, text),
                row -> List.of(
                        row.getOrderKey(),
                        row.getPartKey(),
                        row.getSupplierKey(),
                        row.getExtendedPriceInCents(),
                        row.getQuantity()));
    }

    @AfterAll
    static void close() throws SQLException {
        sql.close();
    }

    private static List<String> select(String query) throws SQLException {
        List<String> rows = new ArrayList<>();
        try (ResultSet found = sql.createStatement().executeQuery(query)) {
            while (found.next()) {
                rows.add(found.getString(1));
            }
        }
        assertThat(rows).isNotEmpty().doesNotContainNull();
        return rows;
    }

    private static List<String> ask(String query, String... more) {
        Run run = Run.of(Stream.concat(Stream.of("query", store, "-e", query, "--format", "csv"), Stream.of(more))
                .toArray());
        assertThat(run.err()).isEmpty();
        return run.out().lines().skip(1).toList();
    }

    @Test
    void theQuestionInAnyOrderGivesSqlsAnswerInFewReads() throws SQLException {
        String[] names = select(
                        "SELECT p.name || ',' || s.name" + JOINED
                                + "WHERE r.name = 'ASIA' AND p.id < 20 GROUP BY p.name, s.name ORDER BY COUNT(*) DESC, 1 LIMIT 1")
                .get(0)
                .split(",");
        List<String> expected = select("SELECT SUM(l.cents * l.quantity) * 0.01" + JOINED
                + "WHERE r.name = 'ASIA' AND p.name = '" + names[0] + "' AND s.name = '" + names[1] + "'");
        List<String> patterns = new ArrayList<>(List.of(
                "?region rdfs:label 'ASIA'",
                "?nation :belong-to ?region",
                "?customer :live-in ?nation",
                "?part rdfs:label '" + names[0] + "'",
                "?part :manufactured-by ?supplier",
                "?supplier rdfs:label '" + names[1] + "'",
                "?line :consist-of ?part",
                "?t tm:from ?customer",
                "?t tm:verb :order-to",
                "?t tm:to ?line",
                "?t :extendedprice ?price",
                "?t :quantity ?quantity"));
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(patterns, new Random(seed));
            String query = "SELECT (SUM(?price * ?quantity) AS ?total) { " + String.join(" . ", patterns)
                    + (seed % 2 == 0 ? " }" : ". ?line a :lineitem ; :ordered-by ?customer }");
            assertThat(ask(query)).as(query).isEqualTo(expected);
            assertThat(ask(query, "--explain").stream()
                            .mapToInt(step -> Integer.parseInt(step.replaceFirst(".*,(\\d+),[^,]*,[^,]*$", "$1")))
                            .sum())
                    .as(query)
                    .isBetween(10, 200);
        }
    }

    @Test
    void customersOfEachNationInARegion() throws SQLException {
        assertThat(
                        ask(
                                "SELECT ?name (COUNT(*) AS ?n) { ?c :live-in ?nation . ?nation rdfs:label ?name ; :belong-to/rdfs:label 'EUROPE' } GROUP BY ?name ORDER BY ?name"))
                .isEqualTo(
                        select(
                                "SELECT n.name || ',' || COUNT(*) FROM customer c JOIN nation n ON c.nation = n.id JOIN region r ON n.region = r.id WHERE r.name = 'EUROPE' GROUP BY n.name ORDER BY 1"));
    }

    @Test
    void aCustomersOrdersSinceADay() throws SQLException {
        assertThat(
                        ask(
                                "SELECT ?id ?total { ?o tm:from [ rdfs:label 'Customer#000000010' ] ; tm:verb :customer-of ; tm:id ?id ; tm:time ?time ; :totalprice ?total FILTER (?time >= '1995-01-01T00:00:00Z'^^xsd:dateTime) }"))
                .containsExactlyInAnyOrderElementsOf(select(
                        "SELECT 'order-' || id || ',' || cents * 0.01 FROM orders WHERE customer = 10 AND days >= "
                                + LocalDate.of(1995, 1, 1).toEpochDay()));
    }

    @Test
    void whatASupplierSoldInItsOwnNation() throws SQLException {
        assertThat(
                        ask(
                                "SELECT (SUM(?q) AS ?sum) { ?t tm:from/:live-in ?nation ; tm:to/:consist-of/:manufactured-by ?s ; :quantity ?q . ?s rdfs:label 'Supplier#000000007' ; :is-in ?nation }"))
                .isEqualTo(select("SELECT SUM(l.quantity)" + JOINED + "WHERE s.id = 7 AND s.nation = c.nation"));
    }
}
