package org.triptych.rdb.internal;

import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Model;
import org.triptych.rdb.Schema;

/** Reads a schema from JDBC's metadata. */
public record SchemaReader(ReadTransaction transaction, Model.Access access) {
    private static final Pattern SYSTEM = Pattern.compile("(?i)pg_.*|information_schema|performance_schema|mysql|sys");
    private static final Set<String> TYPES =
            Set.of("TABLE", "BASE TABLE", "VIEW", "PARTITIONED TABLE", "MATERIALIZED VIEW", "FOREIGN TABLE");

    private static boolean matches(String patterns, String name) {
        return Stream.of(patterns.split(","))
                .anyMatch(pattern -> name.matches("(?isu)"
                        + Stream.of(pattern.strip().split("\\*", -1))
                                .map(Pattern::quote)
                                .collect(Collectors.joining(".*"))));
    }

    private String ownSchema() throws SQLException {
        return switch (transaction.dialect) {
            case SQLITE -> "";
            case MARIADB -> Objects.toString(transaction.connection.getCatalog(), "");
            default -> Objects.toString(transaction.connection.getSchema(), "");
        };
    }

    public Schema read() throws SQLException {
        DatabaseMetaData metadata = transaction.connection.getMetaData();
        // MariaDB calls its schemas catalogues.
        boolean byCatalog = transaction.dialect == SqlDialect.MARIADB;
        String own = ownSchema();
        UnaryOperator<String> relative = schema -> schema == null || schema.equals(own) ? "" : schema;
        List<Schema.Table> tables = new ArrayList<>();
        try (ResultSet found = metadata.getTables(null, null, "%", null)) {
            while (found.next()) {
                String schema = Objects.toString(found.getString(byCatalog ? "TABLE_CAT" : "TABLE_SCHEM"), "");
                String type = Objects.toString(found.getString("TABLE_TYPE"), "");
                boolean isInSchema = access.schemas().isBlank()
                        ? schema.equals(own)
                                || own.isEmpty() && !SYSTEM.matcher(schema).matches()
                        : matches(access.schemas(), schema)
                                && !SYSTEM.matcher(schema).matches();
                if (TYPES.contains(type)
                        && isInSchema
                        && (access.tables().isBlank() || matches(access.tables(), found.getString("TABLE_NAME")))) {
                    tables.add(new Schema.Table(
                            relative.apply(schema),
                            found.getString("TABLE_NAME"),
                            type.contains("VIEW"),
                            new ArrayList<>(),
                            new ArrayList<>(),
                            new ArrayList<>(),
                            new ArrayList<>()));
                }
            }
        }
        tables.sort(Comparator.comparing(Schema.Table::id));
        transaction.progress.begin("Reading the schema", tables.size());
        for (Schema.Table table : tables) {
            transaction.progress.checkCancelled();
            transaction.progress.advance(1);
            String schema = table.schema().isEmpty() ? own : table.schema();
            if (transaction.dialect == SqlDialect.SQLITE) {
                new SqliteCatalog(transaction).fill(table);
            } else {
                String jdbcCatalog = byCatalog ? schema : null;
                String jdbcSchema = byCatalog ? null : schema;
                readColumns(metadata, table, jdbcCatalog, jdbcSchema);
                if (!table.isView()) {
                    readKeys(metadata, table, jdbcCatalog, jdbcSchema, relative);
                }
            }
        }
        return new Schema(tables).without(Set.of());
    }

    private void readColumns(DatabaseMetaData metadata, Schema.Table table, String catalog, String schema)
            throws SQLException {
        String escape = metadata.getSearchStringEscape();
        UnaryOperator<String> literal = name -> name == null
                ? null
                : name.replace(escape, escape + escape)
                        .replace("_", escape + "_")
                        .replace("%", escape + "%");
        try (ResultSet found = metadata.getColumns(catalog, literal.apply(schema), literal.apply(table.name()), "%")) {
            while (found.next()) {
                int code = found.getInt("DATA_TYPE");
                String type = found.getString("TYPE_NAME");
                if (found.getString("TABLE_NAME").equals(table.name())) {
                    table.columns()
                            .add(new Schema.Column(
                                    found.getString("COLUMN_NAME"),
                                    type,
                                    kind(
                                            code == Types.DISTINCT ? found.getInt("SOURCE_DATA_TYPE") : code,
                                            type.toLowerCase(Locale.ROOT),
                                            code == Types.DISTINCT),
                                    found.getInt("NULLABLE") != DatabaseMetaData.columnNoNulls));
                }
            }
        }
    }

    private Kind kind(int code, String type, boolean isDomain) {
        boolean isPostgresql = transaction.dialect == SqlDialect.POSTGRESQL;
        if (type.equals("uuid")
                || type.equals("timestamptz")
                || type.equals("year")
                || isPostgresql && (type.equals("money") || type.equals("bit"))) {
            return Map.of("uuid", Kind.UUID, "timestamptz", Kind.ZONED, "year", Kind.INTEGER)
                    .getOrDefault(type, Kind.OTHER);
        }
        return switch (code) {
            case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Kind.INTEGER;
            case Types.NUMERIC, Types.DECIMAL -> Kind.DECIMAL;
            case Types.REAL, Types.FLOAT, Types.DOUBLE -> Kind.DOUBLE;
            case Types.BOOLEAN -> Kind.BOOLEAN;
            case Types.BIT -> transaction.dialect == SqlDialect.MARIADB ? Kind.INTEGER : Kind.BOOLEAN;
            case Types.DATE -> Kind.DATE;
            case Types.TIME, Types.TIME_WITH_TIMEZONE -> Kind.TIME;
            case Types.TIMESTAMP -> Kind.DATE_TIME;
            case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.ZONED;
            case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BINARY;
            case Types.CHAR, Types.NCHAR -> Kind.CHAR;
            case Types.VARCHAR, Types.NVARCHAR, Types.LONGVARCHAR, Types.LONGNVARCHAR ->
                !isPostgresql || isDomain || type.equals("varchar") || type.equals("text") ? Kind.STRING : Kind.OTHER;
            default ->
                transaction.dialect == SqlDialect.MARIADB && type.matches("geom.*|(multi)?(point|linestring|polygon)")
                        ? Kind.BINARY
                        : Kind.OTHER;
        };
    }

    /**
     * Groups the rows of a metadata query by constraint, each group in the order of the constraint's columns.
     *
     * @param name the result column that names the constraint
     * @param position the result column that orders its rows
     * @param columns the result columns to keep
     */
    private static Collection<List<List<String>>> grouped(
            ResultSet found, String name, String position, String... columns) throws SQLException {
        Map<String, Map<Integer, List<String>>> groups = new TreeMap<>();
        try (found) {
            while (found.next()) {
                List<String> values = new ArrayList<>();
                for (String column : columns) {
                    values.add(found.getString(column));
                }
                groups.computeIfAbsent(String.valueOf(found.getString(name)), first -> new TreeMap<>())
                        .put(found.getInt(position), values);
            }
        }
        return groups.values().stream()
                .map(group -> List.copyOf(group.values()))
                .toList();
    }

    private static List<String> column(List<List<String>> rows, int place) {
        return rows.stream().map(row -> String.valueOf(row.get(place))).toList();
    }

    private void readKeys(
            DatabaseMetaData metadata,
            Schema.Table table,
            String catalog,
            String schema,
            UnaryOperator<String> relative)
            throws SQLException {
        grouped(metadata.getPrimaryKeys(catalog, schema, table.name()), "PK_NAME", "KEY_SEQ", "COLUMN_NAME")
                .forEach(key -> table.key().addAll(column(key, 0)));
        grouped(
                        metadata.getIndexInfo(catalog, schema, table.name(), true, true),
                        "INDEX_NAME",
                        "ORDINAL_POSITION",
                        "COLUMN_NAME",
                        "FILTER_CONDITION")
                .stream()
                .filter(index -> Objects.toString(index.get(0).get(1), "").isEmpty())
                .forEach(index -> table.uniques().add(column(index, 0)));
        grouped(
                        metadata.getImportedKeys(catalog, schema, table.name()),
                        "FK_NAME",
                        "KEY_SEQ",
                        "FKCOLUMN_NAME",
                        "PKCOLUMN_NAME",
                        catalog != null ? "PKTABLE_CAT" : "PKTABLE_SCHEM",
                        "PKTABLE_NAME")
                .forEach(key -> table.references()
                        .add(new Schema.Reference(
                                column(key, 0),
                                Schema.Table.idOf(
                                        relative.apply(key.get(0).get(2)),
                                        key.get(0).get(3)),
                                column(key, 1))));
    }
}
