package org.triptych.rdb.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.core.RefusedException;
import org.triptych.rdb.Database;
import org.triptych.rdb.Schema;

/** Reads the first rows of a table or of a user's SQL query, as text. */
public final class TablePages {
    private static final Pattern QUERY_START = Pattern.compile(
            "(?is)(?:\\s|--[^\\n]*+|/\\*(?!M?!).*?\\*/|\\()*+(select|with|values|table|explain|show)\\b.*");
    private static final Pattern QUOTED = Pattern.compile("(?s)'[^']*+'|\"[^\"]*+\"|`[^`]*+`|--[^\\n]*+|/\\*.*?\\*/");

    private TablePages() {}

    /** Refuses several statements, and any that may write. */
    public static void requireOneQuery(String sql) {
        if (!QUERY_START.matcher(sql).matches()
                || QUOTED.matcher(sql).replaceAll(" ").matches("(?is).*(;\\s*\\S|\\binto\\b).*")) {
            throw new RefusedException("only one query is run here, and nothing that writes");
        }
    }

    /** In the order of the primary key, if the table has one. */
    public static Database.Page<String> ofTable(ReadTransaction transaction, Schema.Table table, int most)
            throws SQLException {
        String columns = table.columns().stream()
                .map(column -> selected(transaction, column))
                .collect(Collectors.joining(", "));
        String order = table.key().isEmpty()
                ? ""
                : table.key().stream().map(transaction::quoted).collect(Collectors.joining(", ", "\nORDER BY ", ""));
        String sql = "SELECT " + columns + "\nFROM " + transaction.quoted(table) + order
                + transaction.dialect.paging(0, most + 1L);
        return ofQuery(transaction, sql, most);
    }

    private static String selected(ReadTransaction transaction, Schema.Column column) {
        String name = transaction.quoted(column.name());
        String expression = transaction.dialect.selectExpression(name, column);
        return expression.equals(name) ? name : expression + " AS " + name;
    }

    public static Database.Page<String> ofQuery(ReadTransaction transaction, String sql, int most) throws SQLException {
        ResultSet found = transaction.query(sql, most + 1);
        List<String> columns = new ArrayList<>();
        while (columns.size() < found.getMetaData().getColumnCount()) {
            columns.add(found.getMetaData().getColumnLabel(columns.size() + 1));
        }
        List<List<String>> rows = new ArrayList<>();
        while (found.next()) {
            rows.add(Arrays.asList(ReadTransaction.cells(found, columns.size())));
        }
        return page(columns, rows, most, sql);
    }

    /** @param rows up to one more than {@code most}, which shows that there are more */
    static <T> Database.Page<T> page(List<String> columns, List<List<T>> rows, int most, String sql) {
        return new Database.Page<>(columns, rows.subList(0, Math.min(most, rows.size())), rows.size() > most, sql);
    }
}
