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

/** Which tables and which key columns belong together. docs/databases.md gives the reason for each decision. */
public final class KeyFamilies {
    /** A column of a table. */
    record Place(Schema.Table table, Schema.Column column, String id) {
        Place(Schema.Table table, String column) {
            this(table, table.column(column), table.idOf(table.column(column)));
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && id.equals(place.id);
        }

        @Override
        public int hashCode() {
            return id.hashCode();
        }
    }

    final Map<String, Schema.Table> tables;
    public final List<String> decisions = new ArrayList<>();
    /** Each key column, with those that it refers to. */
    private final Map<Place, Set<Place>> targets = new LinkedHashMap<>();

    private final Map<Place, Place> roots = new HashMap<>();
    private final Map<String, Schema.Reference> upwards = new HashMap<>();

    public KeyFamilies(Schema schema) {
        tables = schema.byId();
        for (Schema.Table table : tables.values()) {
            Stream.concat(
                            key(table).stream(),
                            table.uniques().stream()
                                    .filter(names -> names.size() == 1)
                                    .map(names -> names.get(0)))
                    .forEach(name -> makeKey(new Place(table, name)));
            table.references().forEach(reference -> follow(table, reference));
            if (key(table).isEmpty() && !table.isView()) {
                decisions.add(table.title()
                        + " has no key, so its rows are named by all their values, and equal rows are one");
            }
        }
        findRoots();
    }

    private void makeKey(Place place) {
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

    private void follow(Schema.Table table, Schema.Reference reference) {
        Schema.Table target = tables.get(reference.table());
        for (int each = 0; each < reference.columns().size(); each++) {
            Place from = new Place(table, reference.columns().get(each));
            Place to = new Place(target, reference.targets().get(each));
            makeKey(from);
            makeKey(to);
            if (reference.columns().stream()
                    .anyMatch(other -> !other.equals(from.column.name())
                            && table.column(other).isNullable())) {
                decisions.add(PercentEncoding.undone(from.id) + " is no subclass of " + PercentEncoding.undone(to.id)
                        + ", since its foreign key is not checked where another of its columns is null");
            } else if (!from.equals(to)) {
                targets.get(from).add(to);
            }
        }
        if (!key(table).isEmpty()
                && Set.copyOf(reference.columns()).equals(Set.copyOf(key(table)))
                && Set.copyOf(reference.targets()).equals(Set.copyOf(key(target)))) {
            if (upwards.containsKey(table.id()) || root(target).id().equals(table.id())) {
                decisions.add(table.title() + " is no subclass of " + target.title()
                        + ", since that would be its second supertable, or close a cycle");
            } else {
                upwards.put(table.id(), reference);
            }
        }
    }

    private void findRoots() {
        Map<Place, List<Place>> groups = new HashMap<>();
        targets.keySet().forEach(place -> groups.put(place, new ArrayList<>(List.of(place))));
        targets.forEach((from, all) -> all.forEach(to -> {
            List<Place> joining = groups.get(from);
            List<Place> joined = groups.get(to);
            if (joining != joined) {
                joined.addAll(joining);
                joining.forEach(member -> groups.put(member, joined));
            }
        }));
        for (Place place : targets.keySet()) {
            if (!roots.containsKey(place)) {
                Place root = Collections.min(
                        groups.get(place),
                        Comparator.comparing((Place each) -> !targets.get(each).isEmpty())
                                .thenComparing(Place::id));
                groups.get(place).forEach(member -> roots.put(member, root));
            }
            Place root = roots.get(place);
            if (!place.column.kind().datatype().equals(root.column.kind().datatype())) {
                decisions.add(PercentEncoding.undone(place.id) + " is read as xsd:"
                        + root.column.kind().datatype().localName() + ", like " + PercentEncoding.undone(root.id));
            }
        }
    }

    /** Null unless it is a key column. */
    Place root(Place place) {
        return roots.get(place);
    }

    Set<Place> targets(Place key) {
        return targets.get(key);
    }

    /** The reference to its supertable; null if it has none. */
    Schema.Reference upwards(Schema.Table table) {
        return upwards.get(table.id());
    }

    Schema.Table root(Schema.Table table) {
        return upwards(table) == null ? table : root(tables.get(upwards(table).table()));
    }

    /** The column of the root table that a column of the key stands for. */
    String inRoot(Schema.Table table, String column) {
        Schema.Reference up = upwards(table);
        return up == null
                ? column
                : inRoot(tables.get(up.table()), up.targets().get(up.columns().indexOf(column)));
    }
}
