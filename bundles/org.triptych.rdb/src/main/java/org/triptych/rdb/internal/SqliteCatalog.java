package org.triptych.rdb.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.triptych.rdb.Kind;
import org.triptych.rdb.Schema;

/** SQLite's own account of a table. Its driver guesses keys from the text of their definition, and gets some wrong. */
record SqliteCatalog(ReadTransaction session) {
    private List<String[]> ask(String sql, String name) {
        return session.rows(sql, List.of(name)).toList();
    }

    private static List<String> firsts(List<String[]> rows) {
        return rows.stream().map(row -> String.valueOf(row[0])).toList();
    }

    private List<String> key(String table) {
        return firsts(ask("SELECT name FROM pragma_table_info(?) WHERE pk > 0 ORDER BY pk", table));
    }

    void fill(Schema.Table table) {
        ask("SELECT name, type, \"notnull\" OR pk > 0 FROM pragma_table_xinfo(?) WHERE hidden <> 1", table.name())
                .forEach(row -> table.columns()
                        .add(new Schema.Column(
                                row[0], row[1], kind(row[1].toUpperCase(Locale.ROOT)), row[2].equals("0"))));
        table.key().addAll(key(table.name()));
        firsts(ask(
                        "SELECT name FROM pragma_index_list(?) WHERE \"unique\" AND NOT partial ORDER BY name",
                        table.name()))
                .forEach(index -> table.uniques()
                        .add(firsts(ask("SELECT name FROM pragma_index_info(?) ORDER BY seqno", index))));
        // A reference may spell names in any case, and leave out the columns of a primary key.
        ask(
                        "SELECT f.\"from\", f.id, m.name, (SELECT name FROM pragma_table_info(m.name) WHERE name = f.\"to\" COLLATE NOCASE) FROM pragma_foreign_key_list(?) f JOIN sqlite_master m ON m.name = f.\"table\" COLLATE NOCASE AND m.type = 'table' ORDER BY f.id DESC, f.seq",
                        table.name())
                .stream()
                .collect(Collectors.groupingBy(row -> row[1], LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(rows -> table.references()
                        .add(new Schema.Reference(
                                firsts(rows),
                                Schema.Table.idOf("", rows.get(0)[2]),
                                rows.get(0)[3] == null
                                        ? key(rows.get(0)[2])
                                        : rows.stream()
                                                .map(row -> String.valueOf(row[3]))
                                                .toList())));
    }

    private static Kind kind(String type) {
        return type.contains("INT")
                ? Kind.INTEGER
                : type.matches(".*(CHAR|CLOB|TEXT).*")
                        ? Kind.STRING
                        : type.matches(".*(BLOB|BINARY).*")
                                ? Kind.BINARY
                                : type.matches(".*(REAL|FLOA|DOUB).*")
                                        ? Kind.DOUBLE
                                        : type.matches(".*(NUM|DEC|MONEY).*")
                                                ? Kind.DECIMAL
                                                : type.contains("BOOL")
                                                        ? Kind.BOOLEAN
                                                        : type.matches(".*(DATETIME|TIMESTAMP).*")
                                                                ? Kind.DATE_TIME
                                                                : type.contains("DATE")
                                                                        ? Kind.DATE
                                                                        : type.contains("TIME")
                                                                                ? Kind.TIME
                                                                                : Kind.OTHER;
    }
}
