package org.triptych.rdb.internal;

import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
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

    /** The expression that selects a column such that its value can be read as text. */
    String selectExpression(String name, Schema.Column column) {
        if (this == POSTGRESQL && column.type().equals("bpchar")) {
            // A cast would drop the padding.
            return "textin(bpcharout(" + name + "))";
        }
        if (column.kind() == Kind.BINARY) {
            return hex.formatted(name);
        }
        if (column.kind() == Kind.OTHER && this != STANDARD) {
            return asText(name);
        }
        return this == MARIADB && column.type().matches("(?i)bit.*") ? "(" + name + " + 0)" : name;
    }

    /** The expression for a column that can be compared with a {@link #parameter}. */
    String comparisonExpression(String name, Schema.Column column) {
        return switch (column.kind()) {
            case OTHER, TIME -> asText(name);
            case DATE, DATE_TIME, ZONED -> comparableTime(name, column.kind());
            case DOUBLE ->
                this == MARIADB && column.type().matches("(?i)float.*") ? "(" + asText(name) + " + 0)" : name;
            default -> name;
        };
    }

    private String comparableTime(String name, Kind kind) {
        if (this == SQLITE) {
            return "julianday(" + name + ")";
        }
        return this == POSTGRESQL && kind == Kind.DATE ? "CAST(" + name + " AS timestamp)" : name;
    }

    String placeholder(Kind kind) {
        return this == SQLITE && kind.datatype().equals(Kind.DATE.datatype()) ? "julianday(?)" : "?";
    }

    /** Whether a column's collation may take different texts for equal, such as Bob and bob. */
    boolean hasInexactCollation(Schema.Column column) {
        return (this == MARIADB || this == SQLITE)
                && column.kind().datatype().equals(Vocabulary.STRING)
                && column.kind() != Kind.UUID;
    }

    /** Makes an expression on this column equal to nothing but the very same text. */
    String withBinaryCollation(String expression, Schema.Column column) {
        if (!hasInexactCollation(column)) {
            return expression;
        }
        return this == MARIADB
                ? "CONVERT(" + expression + " USING utf8mb4) COLLATE utf8mb4_bin"
                : expression + " COLLATE BINARY";
    }

    /** The object to bind for a value; null if no column of this kind can hold that value. */
    Object parameter(Kind kind, String text) {
        if (kind == Kind.INTEGER && SMALL_INTEGER.matcher(text).matches()) {
            return Long.valueOf(text);
        }
        String value = (kind == Kind.INTEGER ? Kind.DECIMAL : kind).canonical(text);
        if (value == null || this == POSTGRESQL && value.indexOf('\0') >= 0) {
            return null;
        }
        return switch (kind) {
            case INTEGER, DECIMAL -> decimalParameter(value);
            case DOUBLE -> doubleParameter(value);
            case BOOLEAN -> Boolean.valueOf(value);
            case BINARY -> HexFormat.of().parseHex(value);
            case UUID -> UUID.matcher(value).matches() ? value : null;
            case DATE, DATE_TIME -> this == POSTGRESQL || this == SQLITE ? value : LocalDateTime.parse(value);
            case ZONED -> this == POSTGRESQL || this == SQLITE ? value : OffsetDateTime.parse(value);
            default -> value;
        };
    }

    private Object decimalParameter(String canonical) {
        if (canonical.matches("-?\\d{1,18}\\.0")) {
            return new BigDecimal(canonical).longValue();
        }
        return this == SQLITE ? (Object) Double.valueOf(canonical) : new BigDecimal(canonical);
    }

    /** NaN and the infinities are asked for only on PostgreSQL. */
    private Object doubleParameter(String canonical) {
        if (this == POSTGRESQL) {
            return canonical;
        }
        return canonical.contains("N") ? null : Double.valueOf(canonical);
    }

    /** On PostgreSQL a text is bound without a type, so that it takes the type of the column that it is compared with. */
    void bind(PreparedStatement statement, int place, Object value) throws SQLException {
        if (this == POSTGRESQL && value instanceof String) {
            statement.setObject(place, value, Types.OTHER);
        } else {
            statement.setObject(place, value);
        }
    }

    String paging(long from, long most) {
        if (this == STANDARD) {
            return "\nOFFSET " + from + " ROWS FETCH FIRST " + most + " ROWS ONLY";
        }
        return "\nLIMIT " + most + (from == 0 ? "" : " OFFSET " + from);
    }
}
