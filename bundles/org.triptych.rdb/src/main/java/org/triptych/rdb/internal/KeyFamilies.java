package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.triptych.rdb.Schema;

/**
 * Works out which tables, and which key columns, stand for the same individuals. docs/databases.md gives the reason for
 * each decision.
 *
 * <p>Key columns that foreign keys connect form a family. If {@code order.customer_id} refers to {@code customer.id},
 * and that to {@code user.id}, then the value 7 in any of them is one individual, named after the family's root, {@code
 * user.id}. A table whose whole key refers to another's key is its subtable, and their rows share one name too.
 *
 * <p>Families are found by merging lists along each foreign key, which at worst is quadratic in the size of a family.
 */
public final class KeyFamilies {
    /** A column of a table. */
    record QualifiedColumn(Schema.Table table, Schema.Column column, String id) {
        QualifiedColumn(Schema.Table table, String column) {
            this(table, table.column(column), table.idOf(table.column(column)));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof QualifiedColumn place && id.equals(place.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    final Map<String, Schema.Table> tables;
    /** What the modeler should be told of the choices that were made. */
    public final List<String> decisions = new ArrayList<>();
    /** Each key column, with those that it refers to. */
    private final Map<QualifiedColumn, Set<QualifiedColumn>> targets = new LinkedHashMap<>();

    private final Map<QualifiedColumn, QualifiedColumn> roots = new HashMap<>();
    /** By the id of each subtable, its reference to its supertable. */
    private final Map<String, Schema.Reference> supertableReference = new HashMap<>();

    public KeyFamilies(Schema schema) {
        tables = schema.byId();
        for (Schema.Table table : tables.values()) {
            Stream.concat(
                            key(table).stream(),
                            table.uniques().stream()
                                    .filter(names -> names.size() == 1)
                                    .map(names -> names.get(0)))
                    .forEach(name -> addKeyColumn(new QualifiedColumn(table, name)));
            table.references().forEach(reference -> addReference(table, reference));
            if (key(table).isEmpty() && !table.isView()) {
                decisions.add(table.title()
                        + " has no key, so its rows are named by all their values, and equal rows are one");
            }
        }
        findRoots();
    }

    private void addKeyColumn(QualifiedColumn place) {
        targets.putIfAbsent(place, new LinkedHashSet<>());
    }

    /** The primary key, or else the first unique columns that cannot be null; empty if there are none. */
    static List<String> key(Schema.Table table) {
        return !table.key().isEmpty()
                ? table.key()
                : table.uniques().stream()
                        .filter(names -> names.stream()
                                .noneMatch(name -> table.column(name).isNullable()))
                        .findFirst()
                        .orElse(List.of());
    }

    private void addReference(Schema.Table table, Schema.Reference reference) {
        Schema.Table target = tables.get(reference.table());
        for (int each = 0; each < reference.columns().size(); each++) {
            QualifiedColumn from =
                    new QualifiedColumn(table, reference.columns().get(each));
            QualifiedColumn to = new QualifiedColumn(target, reference.targets().get(each));
            addKeyColumn(from);
            addKeyColumn(to);
            if (reference.columns().stream()
                    .anyMatch(other -> !other.equals(from.column.name())
                            && table.column(other).isNullable())) {
                decisions.add(PercentEncoding.decode(from.id) + " is no subclass of " + PercentEncoding.decode(to.id)
                        + ", since its foreign key is not checked where another of its columns is null");
            } else if (!from.equals(to)) {
                targets.get(from).add(to);
            }
        }
        if (!key(table).isEmpty()
                && Set.copyOf(reference.columns()).equals(Set.copyOf(key(table)))
                && Set.copyOf(reference.targets()).equals(Set.copyOf(key(target)))) {
            if (supertableReference.containsKey(table.id()) || root(target).id().equals(table.id())) {
                decisions.add(table.title() + " is no subclass of " + target.title()
                        + ", since that would be its second supertable, or close a cycle");
            } else {
                supertableReference.put(table.id(), reference);
            }
        }
    }

    private void findRoots() {
        Map<QualifiedColumn, List<QualifiedColumn>> groups = new HashMap<>();
        targets.keySet().forEach(place -> groups.put(place, new ArrayList<>(List.of(place))));
        targets.forEach((from, all) -> all.forEach(to -> {
            List<QualifiedColumn> joining = groups.get(from);
            List<QualifiedColumn> joined = groups.get(to);
            if (joining != joined) {
                joined.addAll(joining);
                joining.forEach(member -> groups.put(member, joined));
            }
        }));
        for (QualifiedColumn place : targets.keySet()) {
            if (!roots.containsKey(place)) {
                QualifiedColumn root = Collections.min(
                        groups.get(place),
                        Comparator.comparing((QualifiedColumn each) ->
                                        !targets.get(each).isEmpty())
                                .thenComparing(QualifiedColumn::id));
                groups.get(place).forEach(member -> roots.put(member, root));
            }
            QualifiedColumn root = roots.get(place);
            if (!place.column.kind().datatype().equals(root.column.kind().datatype())) {
                decisions.add(PercentEncoding.decode(place.id) + " is read as xsd:"
                        + root.column.kind().datatype().localName() + ", like " + PercentEncoding.decode(root.id));
            }
        }
    }

    /** The root of a key column's family; null for any other column. */
    QualifiedColumn root(QualifiedColumn place) {
        return roots.get(place);
    }

    Set<QualifiedColumn> targets(QualifiedColumn key) {
        return targets.get(key);
    }

    /** The reference to its supertable; null if it has none. */
    Schema.Reference supertableReference(Schema.Table table) {
        return supertableReference.get(table.id());
    }

    /** The topmost supertable, or the table itself if it has none. */
    Schema.Table root(Schema.Table table) {
        return supertableReference(table) == null
                ? table
                : root(tables.get(supertableReference(table).table()));
    }

    /** The column of the root table that a column of the key stands for. */
    String columnInRootTable(Schema.Table table, String column) {
        Schema.Reference up = supertableReference(table);
        return up == null
                ? column
                : columnInRootTable(
                        tables.get(up.table()), up.targets().get(up.columns().indexOf(column)));
    }
}
