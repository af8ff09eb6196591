package org.triptych.rdb.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Term;

/** One way in which rows can match a group of patterns: a join of tables, with what each variable is made of. */
final class JoinBranch {
    /** A template on the table at a place in the join. */
    record Bound(TermTemplate template, int alias) {
        List<Cell> cells() {
            List<Cell> cells = new ArrayList<>(template.fields().size());
            template.fields().forEach(field -> cells.add(new Cell(field, alias)));
            return cells;
        }
    }

    record Cell(TermTemplate.Field field, int alias) {}

    /** @param isLoose whether two nulls are equal */
    record Join(Cell one, Cell other, boolean isLoose) {}

    final List<Schema.Table> tables = new ArrayList<>();
    final Map<PatternTerm, List<Bound>> bindings = new HashMap<>();
    final List<Join> joins = new ArrayList<>();
    /** Null for a cell that must be null. */
    final Map<Cell, String> values = new LinkedHashMap<>();

    final Set<Cell> present = new LinkedHashSet<>();
    /** Those of class definitions, which nothing checks again. */
    final List<PatternHints.Bound> bounds = new ArrayList<>();

    JoinBranch copy() {
        JoinBranch copy = new JoinBranch();
        copy.tables.addAll(tables);
        copy.bindings.putAll(bindings);
        copy.joins.addAll(joins);
        copy.values.putAll(values);
        copy.present.addAll(present);
        copy.bounds.addAll(bounds);
        return copy;
    }

    int join(Schema.Table table) {
        tables.add(table);
        return tables.size() - 1;
    }

    Bound of(String variable) {
        return bindings.get(PatternTerm.named(variable)).get(0);
    }

    /** Null unless the slot has one term in all rows. */
    Term constant(PatternTerm slot) {
        return slot.value() != null
                ? slot.value()
                : bindings.containsKey(slot)
                        ? bindings.get(slot).get(0).template.constant()
                        : null;
    }

    Term constant(String variable) {
        return constant(PatternTerm.named(variable));
    }

    boolean admits(PatternTerm slot, TermTemplate template) {
        return slot.value() != null
                ? template.values(slot.value()) != null
                : !bindings.containsKey(slot)
                        || bindings.get(slot).get(0).template.shape().equals(template.shape());
    }

    /** The place of a table in which the slot has this template already, or else a new one. That spares joining a row to itself. */
    int aliasFor(PatternTerm slot, TermTemplate template, Schema.Table table) {
        for (Bound bound : bindings.getOrDefault(slot, List.of())) {
            if (bound.template == template) {
                return bound.alias;
            }
        }
        return join(table);
    }

    /** False if no row can match, and the branch is then of no use. */
    boolean bind(PatternTerm slot, Bound bound) {
        List<String> wanted = slot.value() == null ? null : bound.template.values(slot.value());
        if (slot.value() != null ? wanted == null : !admits(slot, bound.template)) {
            return false;
        }
        List<Bound> earlier = bindings.getOrDefault(slot, List.of());
        List<Cell> cells = bound.cells();
        for (int each = 0; each < cells.size(); each++) {
            Cell cell = cells.get(each);
            if (wanted != null && values.containsKey(cell) && !Objects.equals(values.get(cell), wanted.get(each))) {
                return false;
            } else if (wanted != null) {
                values.put(cell, wanted.get(each));
            } else if (!earlier.isEmpty() && !earlier.get(0).cells().get(each).equals(cell)) {
                joins.add(new Join(earlier.get(0).cells().get(each), cell, bound.template.isLoose()));
            }
            if (!bound.template.isLoose() && cell.field.column().isNullable()) {
                present.add(cell);
            }
        }
        bindings.put(
                slot,
                earlier.isEmpty()
                        ? List.of(bound)
                        : Stream.concat(earlier.stream(), Stream.of(bound)).toList());
        return true;
    }

    /** Whether these cells and the fixed ones tell the row of every table. */
    boolean isKeyedBy(Collection<Cell> cells) {
        if (tables.size() == 1 && joins.isEmpty()) {
            return isKeyAmong(cells);
        }
        Set<Cell> known = new HashSet<>(cells);
        values.forEach((cell, value) -> {
            if (value != null) {
                known.add(cell);
            }
        });
        Set<Integer> told = new HashSet<>();
        for (int round = 0; round <= tables.size(); round++) {
            joins.stream()
                    .filter(join -> Stream.of(join.one, join.other)
                            .anyMatch(cell -> known.contains(cell) || told.contains(cell.alias)))
                    .forEach(join -> known.addAll(List.of(join.one, join.other)));
            IntStream.range(0, tables.size())
                    .filter(alias -> !KeyFamilies.key(tables.get(alias)).isEmpty()
                            && known.stream()
                                    .filter(cell -> cell.alias == alias)
                                    .map(cell -> cell.field.column().name())
                                    .toList()
                                    .containsAll(KeyFamilies.key(tables.get(alias))))
                    .forEach(told::add);
        }
        return told.size() == tables.size();
    }

    /** The usual case, of one table. */
    private boolean isKeyAmong(Collection<Cell> cells) {
        Set<String> missing = new HashSet<>(KeyFamilies.key(tables.get(0)));
        boolean hasKey = !missing.isEmpty();
        cells.forEach(cell -> missing.remove(cell.field.column().name()));
        values.forEach((cell, value) ->
                missing.remove(value == null ? null : cell.field.column().name()));
        return hasKey && missing.isEmpty();
    }
}
