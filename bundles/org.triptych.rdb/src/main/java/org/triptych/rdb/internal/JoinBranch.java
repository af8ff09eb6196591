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

/**
 * One way in which rows can match a group of patterns: a join of tables, its conditions, and the columns that each
 * variable is made of. It becomes one SELECT.
 */
final class JoinBranch {
    /** A template, applied to the table that has this position in the join. */
    record Binding(TermTemplate template, int alias) {
        List<Cell> cells() {
            List<Cell> cells = new ArrayList<>(template.fields().size());
            template.fields().forEach(field -> cells.add(new Cell(field, alias)));
            return cells;
        }
    }

    /** A column of the table that has this position in the join. */
    record Cell(TermTemplate.Field field, int alias) {}

    /**
     * The condition that two cells are equal.
     *
     * @param allowsNulls whether two nulls count as equal
     */
    record Join(Cell one, Cell other, boolean allowsNulls) {}

    final List<Schema.Table> tables = new ArrayList<>();
    final Map<PatternTerm, List<Binding>> bindings = new HashMap<>();
    final List<Join> joins = new ArrayList<>();
    /** The value that each of some cells must have. A null value means that the cell must be null. */
    final Map<Cell, String> values = new LinkedHashMap<>();

    /** The cells that must not be null. */
    final Set<Cell> notNull = new LinkedHashSet<>();
    /** The bounds that come from class definitions. Unlike the query's filters, nothing checks them after SQL. */
    final List<PatternHints.Bound> bounds = new ArrayList<>();

    JoinBranch copy() {
        JoinBranch copy = new JoinBranch();
        copy.tables.addAll(tables);
        copy.bindings.putAll(bindings);
        copy.joins.addAll(joins);
        copy.values.putAll(values);
        copy.notNull.addAll(notNull);
        copy.bounds.addAll(bounds);
        return copy;
    }

    int join(Schema.Table table) {
        tables.add(table);
        return tables.size() - 1;
    }

    Binding of(String variable) {
        return bindings.get(PatternTerm.named(variable)).get(0);
    }

    /** The term that the slot has in all rows; null if it varies, or is not bound yet. */
    Term constant(PatternTerm slot) {
        if (slot.value() != null) {
            return slot.value();
        }
        return bindings.containsKey(slot) ? bindings.get(slot).get(0).template.constant() : null;
    }

    Term constant(String variable) {
        return constant(PatternTerm.named(variable));
    }

    /** Whether the template can give a term that the slot may have. */
    boolean admits(PatternTerm slot, TermTemplate template) {
        return slot.value() != null
                ? template.values(slot.value()) != null
                : !bindings.containsKey(slot)
                        || bindings.get(slot).get(0).template.shape().equals(template.shape());
    }

    /**
     * The position of a table in which the slot is bound to this template already, or else that of a newly joined one.
     * Using a table again spares joining a row with itself.
     */
    int aliasFor(PatternTerm slot, TermTemplate template, Schema.Table table) {
        for (Binding binding : bindings.getOrDefault(slot, List.of())) {
            if (binding.template == template) {
                return binding.alias;
            }
        }
        return join(table);
    }

    /**
     * Adds the conditions under which the template gives the slot its term. Returns false if no row can meet them; the
     * branch is then of no use.
     */
    boolean bind(PatternTerm slot, Binding binding) {
        List<String> wanted = slot.value() == null ? null : binding.template.values(slot.value());
        if (slot.value() != null ? wanted == null : !admits(slot, binding.template)) {
            return false;
        }
        List<Binding> earlier = bindings.getOrDefault(slot, List.of());
        List<Cell> cells = binding.cells();
        for (int each = 0; each < cells.size(); each++) {
            Cell cell = cells.get(each);
            if (wanted != null && values.containsKey(cell) && !Objects.equals(values.get(cell), wanted.get(each))) {
                return false;
            } else if (wanted != null) {
                values.put(cell, wanted.get(each));
            } else if (!earlier.isEmpty() && !earlier.get(0).cells().get(each).equals(cell)) {
                joins.add(new Join(earlier.get(0).cells().get(each), cell, binding.template.allowsNulls()));
            }
            if (!binding.template.allowsNulls() && cell.field.column().isNullable()) {
                notNull.add(cell);
            }
        }
        bindings.put(
                slot,
                earlier.isEmpty()
                        ? List.of(binding)
                        : Stream.concat(earlier.stream(), Stream.of(binding)).toList());
        return true;
    }

    /** Whether these cells, with those that have a fixed value, determine one row of every table in the join. */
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
        Set<Integer> determined = new HashSet<>();
        for (int round = 0; round <= tables.size(); round++) {
            joins.stream()
                    .filter(join -> Stream.of(join.one, join.other)
                            .anyMatch(cell -> known.contains(cell) || determined.contains(cell.alias)))
                    .forEach(join -> known.addAll(List.of(join.one, join.other)));
            IntStream.range(0, tables.size())
                    .filter(alias -> !KeyFamilies.key(tables.get(alias)).isEmpty()
                            && known.stream()
                                    .filter(cell -> cell.alias == alias)
                                    .map(cell -> cell.field.column().name())
                                    .toList()
                                    .containsAll(KeyFamilies.key(tables.get(alias))))
                    .forEach(determined::add);
        }
        return determined.size() == tables.size();
    }

    /** A faster test for the usual case of a single table. */
    private boolean isKeyAmong(Collection<Cell> cells) {
        Set<String> missing = new HashSet<>(KeyFamilies.key(tables.get(0)));
        boolean hasKey = !missing.isEmpty();
        cells.forEach(cell -> missing.remove(cell.field.column().name()));
        values.forEach((cell, value) ->
                missing.remove(value == null ? null : cell.field.column().name()));
        return hasKey && missing.isEmpty();
    }
}
