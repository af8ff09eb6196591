package org.triptych.rdb.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Schema;

/**
 * Reads a table's columns and keys from SQLite's own pragmas. Its JDBC driver guesses keys from the text of CREATE
 * TABLE, and gets some wrong.
 */
record SqliteCatalog(ReadTransaction transaction) {
    /** SQLite takes any words as a type. The first of these that is found in them decides. */
    private static final List<Map.Entry<Pattern, Kind>> KINDS = List.of(
            Map.entry(Pattern.compile("INT"), Kind.INTEGER),
            Map.entry(Pattern.compile("CHAR|CLOB|TEXT"), Kind.STRING),
            Map.entry(Pattern.compile("BLOB|BINARY"), Kind.BINARY),
            Map.entry(Pattern.compile("REAL|FLOA|DOUB"), Kind.DOUBLE),
            Map.entry(Pattern.compile("NUM|DEC|MONEY"), Kind.DECIMAL),
            Map.entry(Pattern.compile("BOOL"), Kind.BOOLEAN),
            Map.entry(Pattern.compile("DATETIME|TIMESTAMP"), Kind.DATE_TIME),
            Map.entry(Pattern.compile("DATE"), Kind.DATE),
            Map.entry(Pattern.compile("TIME"), Kind.TIME));

    private List<String[]> query(String sql, String name) {
        return transaction.rows(sql, List.of(name)).toList();
    }

    private static List<String> firstColumn(List<String[]> rows) {
        return rows.stream().map(row -> String.valueOf(row[0])).toList();
    }

    private List<String> key(String table) {
        return firstColumn(query("SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk", table));
    }

    void fill(Schema.Table table) {
        query("SELECT name, type, \"notnull\" OR pk > 0 FROM pragma_table_xinfo(?) WHERE hidden <> 1", table.name())
                .forEach(row -> table.columns()
                        .add(new Schema.Column(
                                row[0], row[1], kind(row[1].toUpperCase(Locale.ROOT)), row[2].equals("0"))));
        table.key().addAll(key(table.name()));
        firstColumn(query(
                        "SELECT name FROM pragma_index_list(?) WHERE \"unique\" AND NOT partial ORDER BY name",
                        table.name()))
                .forEach(index -> table.uniques()
                        .add(firstColumn(query("SELECT name FROM pragma_index_info(?) ORDER BY seqno", index))));
        // A reference may spell names in any case, and leave out the columns of a primary key.
        query(
                        "SELECT f.\"from\", f.id, m.name, (SELECT name FROM pragma_table_info(m.name) WHERE name = f.\"to\" COLLATE NOCASE) FROM pragma_foreign_key_list(?) f JOIN sqlite_master m ON m.name = f.\"table\" COLLATE NOCASE AND m.type = 'table' ORDER BY f.id DESC, f.seq",
                        table.name())
                .stream()
                .collect(Collectors.groupingBy(row -> row[1], LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> table.references()
                        .add(new Schema.Reference(
                                firstColumn(rows),
                                Schema.Table.idOf("", rows.get(0)[2]),
                                rows.get(0)[3] == null
                                        ? key(rows.get(0)[2])
                                        : rows.stream()
                                                .map(row -> String.valueOf(row[3]))
                                                .toList())));
    }

    private static Kind kind(String type) {
        return KINDS.stream()
                .filter(each -> each.getKey().matcher(type).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Kind.OTHER);
    }
}
