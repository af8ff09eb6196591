package org.triptych.rdb.internal;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Pattern;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Schema;
import org.triptych.rdf.tools.Vocabulary;

/** Where the databases' SQL differs. Every value is read as text, and {@link Kind} makes that canonical. */
enum SqlDialect {
    POSTGRESQL("encode(%s, 'hex')", "text"),
    MARIADB("HEX(%s)", "CHAR"),
    SQLITE("CASE WHEN %1$s IS NOT NULL THEN hex(%1$s) END", "TEXT"),
    H2("RAWTOHEX(CAST(%s AS VARBINARY))", "VARCHAR"),
    STANDARD("%s", "VARCHAR(4000)");

    private static final Pattern UUID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

    private static final Pattern SMALL_INTEGER = Pattern.compile("-?\\d{1,18}");

    private final String hex;
    private final String textType;

    SqlDialect(String hex, String textType) {
        this.hex = hex;
        this.textType = textType;
    }

    static SqlDialect of(String product) {
        return switch (product) {
            case "PostgreSQL" -> POSTGRESQL;
            case "MariaDB", "MySQL" -> MARIADB;
            case "SQLite" -> SQLITE;
            case "H2" -> H2;
            default -> STANDARD;
        };
    }

    String asText(String expression) {
        return "CAST(" + expression + " AS " + textType + ")";
    }

    String readable(String name, Schema.Column column) {
        if (this == POSTGRESQL && column.type().equals("bpchar")) {
            // A cast would drop the padding.
            return "textin(bpcharout(" + name + "))";
        }
        return column.kind() == Kind.BINARY
                ? hex.formatted(name)
                : column.kind() == Kind.OTHER && this != STANDARD
                        ? asText(name)
                        : this == MARIADB && column.type().matches("(?i)bit.*") ? "(" + name + " + 0)" : name;
    }

    /** What is compared with a {@link #parameter}. */
    String comparable(String name, Schema.Column column) {
        return switch (column.kind()) {
            case OTHER, TIME -> asText(name);
            case DATE, DATE_TIME, ZONED ->
                this == SQLITE
                        ? "julianday(" + name + ")"
                        : this == POSTGRESQL && column.kind() == Kind.DATE ? "CAST(" + name + " AS timestamp)" : name;
            case DOUBLE ->
                this == MARIADB && column.type().matches("(?i)float.*") ? "(" + asText(name) + " + 0)" : name;
            default -> name;
        };
    }

    String placeholder(Kind kind) {
        return this == SQLITE && kind.datatype().equals(Kind.DATE.datatype()) ? "julianday(?)" : "?";
    }

    /** Whether a column's collation may take different texts for equal, such as Bob and bob. */
    boolean blurs(Schema.Column column) {
        return (this == MARIADB || this == SQLITE)
                && column.kind().datatype().equals(Vocabulary.STRING)
                && column.kind() != Kind.UUID;
    }

    /** An expression on this column, such that only the same text equals it. */
    String exactly(String expression, Schema.Column column) {
        return !blurs(column)
                ? expression
                : this == MARIADB
                        ? "CONVERT(" + expression + " USING utf8mb4) COLLATE utf8mb4_bin"
                        : expression + " COLLATE BINARY";
    }

    /** Null if no value of such a column can be that. */
    Object parameter(Kind kind, String text) {
        if (kind == Kind.INTEGER && SMALL_INTEGER.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        String value = (kind == Kind.INTEGER ? Kind.DECIMAL : kind).canonical(text);
        if (value == null || this == POSTGRESQL && value.indexOf('\0') >= 0) {
            return null;
        }
        return switch (kind) {
            case INTEGER, DECIMAL ->
                value.matches("-?\\d{1,18}\\.0")
                        ? (Object) new BigDecimal(value).longValue()
                        : this == SQLITE ? (Object) Double.valueOf(value) : new BigDecimal(value);
            case DOUBLE -> this == POSTGRESQL ? value : value.contains("N") ? null : Double.valueOf(value);
            case BOOLEAN -> Boolean.valueOf(value);
            case BINARY -> HexFormat.of().parseHex(value);
            case UUID -> UUID.matcher(value).matches() ? value : null;
            case DATE, DATE_TIME -> this == POSTGRESQL || this == SQLITE ? value : LocalDateTime.parse(value);
            case ZONED -> this == POSTGRESQL || this == SQLITE ? value : OffsetDateTime.parse(value);
            default -> value;
        };
    }

    /** PostgreSQL gives text of no stated type that of the column beside it. */
    void bind(PreparedStatement statement, int place, Object value) throws SQLException {
        if (this == POSTGRESQL && value instanceof String) {
            statement.setObject(place, value, java.sql.Types.OTHER);
        } else {
            statement.setObject(place, value);
        }
    }

    String paging(long from, long most) {
        return this == STANDARD
                ? "\nOFFSET " + from + " ROWS FETCH FIRST " + most + " ROWS ONLY"
                : "\nLIMIT " + most + (from == 0 ? "" : " OFFSET " + from);
    }
}
