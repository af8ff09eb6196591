package org.triptych.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.trino.tpch.CustomerGenerator;
import io.trino.tpch.Distributions;
import io.trino.tpch.LineItemGenerator;
import io.trino.tpch.NationGenerator;
import io.trino.tpch.OrderGenerator;
import io.trino.tpch.PartGenerator;
import io.trino.tpch.PartSupplierGenerator;
import io.trino.tpch.RegionGenerator;
import io.trino.tpch.SupplierGenerator;
import io.trino.tpch.TextPool;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** TPC-H in PostgreSQL, with primary keys, and just the columns that a topic store gets. */
record TpchTables(double scale, Connection connection) {
    void load() throws IOException, SQLException {
        Distributions words = Distributions.getDefaultDistributions();
        TextPool text = new TextPool(1 << 16, words);
        copy(
                "region",
                "regionkey INT, name TEXT",
                "regionkey",
                new RegionGenerator(words, text),
                row -> List.of(row.getRegionKey(), row.getName()));
        copy(
                "nation",
                "nationkey INT, name TEXT, regionkey INT",
                "nationkey",
                new NationGenerator(words, text),
                row -> List.of(row.getNationKey(), row.getName(), row.getRegionKey()));
        copy(
                "customer",
                "custkey INT, name TEXT, nationkey INT, acctbal NUMERIC, mktsegment TEXT",
                "custkey",
                new CustomerGenerator(scale, 1, 1, words, text),
                row -> List.of(
                        row.getCustomerKey(),
                        row.getName(),
                        row.getNationKey(),
                        money(row.getAccountBalanceInCents()),
                        row.getMarketSegment()));
        copy(
                "supplier",
                "suppkey INT, name TEXT, home INT, acctbal NUMERIC",
                "suppkey",
                new SupplierGenerator(scale, 1, 1, words, text),
                row -> List.of(
                        row.getSupplierKey(),
                        row.getName(),
                        row.getNationKey(),
                        money(row.getAccountBalanceInCents())));
        copy(
                "part",
                "partkey INT, name TEXT, brand TEXT",
                "partkey",
                new PartGenerator(scale, 1, 1, words, text),
                row -> List.of(row.getPartKey(), row.getName(), row.getBrand()));
        copy(
                "partsupp",
                "partkey INT, suppkey INT, supplycost NUMERIC",
                "partkey, suppkey",
                new PartSupplierGenerator(scale, 1, 1, text),
                row -> List.of(row.getPartKey(), row.getSupplierKey(), money(row.getSupplyCostInCents())));
        copy(
                "orders",
                "orderkey INT, custkey INT, totalprice NUMERIC, orderdate DATE, orderpriority TEXT",
                "orderkey",
                new OrderGenerator(scale, 1, 1, words, text),
                row -> List.of(
                        row.getOrderKey(),
                        row.getCustomerKey(),
                        money(row.getTotalPriceInCents()),
                        LocalDate.ofEpochDay(row.getOrderDate()),
                        row.getOrderPriority()));
        copy(
                "lineitem",
                "orderkey INT, linenumber INT, partkey INT, suppkey INT, extendedprice NUMERIC, quantity INT",
                "orderkey, linenumber",
                new LineItemGenerator(scale, 1, 1, words, text),
                row -> List.of(
                        row.getOrderKey(),
                        row.getLineNumber(),
                        row.getPartKey(),
                        row.getSupplierKey(),
                        money(row.getExtendedPriceInCents()),
                        row.getQuantity()));
        execute("VACUUM ANALYZE");
    }

    private static BigDecimal money(long cents) {
        return BigDecimal.valueOf(cents, 2);
    }

    private void execute(String command) throws SQLException {
        try (var sql = connection.createStatement()) {
            sql.execute(command);
        }
    }

    private <T> void copy(String table, String columns, String key, Iterable<T> rows, Function<T, List<?>> cells)
            throws IOException, SQLException {
        execute("CREATE TABLE " + table + " (" + columns + ")");
        try (Writer out = new OutputStreamWriter(
                new PGCopyOutputStream(connection.unwrap(PGConnection.class), "COPY " + table + " FROM STDIN"),
                UTF_8)) {
            for (T row : rows) {
                out.write(cells.apply(row).stream().map(Object::toString).collect(Collectors.joining("\t", "", "\n")));
            }
        }
        execute("ALTER TABLE " + table + " ADD PRIMARY KEY (" + key + ")");
    }
}
