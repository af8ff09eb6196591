package org.triptych.rdb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdb.internal.PercentEncoding;

/** The tables of a database, by name. */
public record Schema(List<Table> tables) {
    /** @param type as the database calls it */
    public record Column(String name, String type, Kind kind, boolean isNullable) {}

    /** A foreign key. The table is given by its {@link Table#id}. */
    public record Reference(List<String> columns, String table, List<String> targets) {}

    /** @param schema empty for the connection's own */
    public record Table(
            String schema,
            String name,
            boolean isView,
            List<Column> columns,
            List<String> key,
            List<List<String>> uniques,
            List<Reference> references) {
        /** Its name, as it stands in IRIs. */
        public static String idOf(String schema, String name) {
            return (schema.isEmpty() ? "" : PercentEncoding.encodeName(schema) + "~")
                    + PercentEncoding.encodeName(name);
        }

        public String id() {
            return idOf(schema, name);
        }

        public String idOf(Column column) {
            return id() + "." + PercentEncoding.encodeName(column.name);
        }

        public String title() {
            return schema.isEmpty() ? name : schema + "." + name;
        }

        /** Null if it has none of that name. */
        public Column column(String wanted) {
            return columns.stream()
                    .filter(each -> each.name.equals(wanted))
                    .findFirst()
                    .orElse(null);
        }

        /**
         * Its constraints, written as SQL.
         *
         * @param on the column whose constraints are wanted; null for those of the whole table
         */
        public List<String> constraints(Column on) {
            Function<List<String>, String> listed = names -> names.stream().collect(Collectors.joining(", ", "(", ")"));
            Predicate<List<String>> concerns = names -> !names.isEmpty() && (on == null || names.contains(on.name));
            return Stream.of(
                            Stream.ofNullable(on)
                                    .map(each -> each.name + " " + each.type + (each.isNullable ? "" : " NOT NULL")),
                            Stream.of(key).filter(concerns).map(names -> "PRIMARY KEY " + listed.apply(names)),
                            uniques.stream().filter(concerns).map(names -> "UNIQUE " + listed.apply(names)),
                            references.stream()
                                    .filter(each -> concerns.test(each.columns))
                                    .map(each -> "FOREIGN KEY " + listed.apply(each.columns) + " REFERENCES "
                                            + PercentEncoding.decode(each.table) + " " + listed.apply(each.targets)))
                    .flatMap(each -> each)
                    .toList();
        }
    }

    public Map<String, Table> byId() {
        return tables.stream()
                .collect(Collectors.toMap(Table::id, table -> table, (one, other) -> one, LinkedHashMap::new));
    }

    /**
     * The schema without the tables and columns that have these ids. Constraints that mention a column which is left
     * out or missing are dropped too.
     */
    public Schema without(Set<String> ids) {
        Map<String, Table> all = byId();
        BiPredicate<Table, List<String>> has = (table, names) -> table != null
                && !ids.contains(table.id())
                && !names.isEmpty()
                && names.stream()
                        .map(table::column)
                        .allMatch(column -> column != null && !ids.contains(table.idOf(column)));
        return new Schema(tables.stream()
                .filter(table -> !ids.contains(table.id()))
                .map(table -> new Table(
                        table.schema,
                        table.name,
                        table.isView,
                        table.columns.stream()
                                .filter(column -> !ids.contains(table.idOf(column)))
                                .toList(),
                        has.test(table, table.key) ? table.key : List.of(),
                        table.uniques.stream()
                                .filter(names -> has.test(table, names)
                                        && !Set.copyOf(names).equals(Set.copyOf(table.key)))
                                .distinct()
                                .toList(),
                        table.references.stream()
                                .filter(each -> has.test(table, each.columns)
                                        && has.test(all.get(each.table), each.targets)
                                        && each.columns.size() == each.targets.size())
                                .distinct()
                                .toList()))
                .filter(table -> !table.columns.isEmpty())
                .toList());
    }
}
