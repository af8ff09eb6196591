package org.triptych.query.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.query.Report;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.rdf.Term;

/**
 * Joins patterns by looking each one up with the values that the earlier ones have bound.
 *
 * <p>For {@code ?book :author ?who . ?who :born ?year}, it reads the authors once, and then looks up {@code :born} for each
 * {@code ?who}. So the cost follows the rows that pass through, and not the size of the source. The {@link JoinPlanner}
 * chooses the order. Rows stream through in groups, which a step announces before it reads, so that a source on a network
 * can have the lookups in flight together. The groups start small, since a LIMIT may need only a few rows.
 */
final class BindJoin {
    private static final int FIRST_GROUP = 16;
    private static final int LARGEST_GROUP = 256;

    /** A filter, which is tried as soon as its variables have values. */
    record Condition(Set<String> variables, Predicate<Term[]> holds) {}

    private final List<String> variables;
    private final List<Condition> conditions;
    private final List<PatternRelation> relations;
    private final QueryableStatements statements;
    private final Progress progress;
    private final Map<Set<String>, List<Step>> plans = new LinkedHashMap<>();

    /** @param variables name the places of a row */
    BindJoin(
            List<String> variables,
            List<PatternRelation> relations,
            List<Condition> conditions,
            QueryableStatements statements,
            Progress progress) {
        this.variables = variables;
        this.relations = relations;
        this.conditions = conditions;
        this.statements = statements;
        this.progress = progress;
    }

    Iterator<Term[]> from(Term[] start) {
        Set<String> given = IntStream.range(0, start.length)
                .filter(place -> start[place] != null)
                .mapToObj(variables::get)
                .collect(Collectors.toSet());
        Iterator<Term[]> rows = Iterators.singletonIterator(start);
        for (Step step : plans.computeIfAbsent(given, this::plan)) {
            rows = step.after(rows);
        }
        return rows;
    }

    private List<Step> plan(Set<String> given) {
        List<JoinPlanner.Plan> order = JoinPlanner.order(relations, given);
        List<Condition> waiting = new ArrayList<>(conditions);
        List<Step> steps = new ArrayList<>();
        for (JoinPlanner.Plan plan : order) {
            List<Condition> filters = waiting.stream()
                    .filter(each -> steps.size() == order.size() - 1
                            || !each.variables.isEmpty() && plan.known().containsAll(each.variables))
                    .toList();
            waiting.removeAll(filters);
            steps.add(new Step(plan, filters));
        }
        return steps;
    }

    Stream<Report.Step> report(Function<PatternTerm, String> spelling) {
        return plans.values().stream().flatMap(List::stream).map(step -> step.report(spelling));
    }

    private final class Step {
        private final JoinPlanner.Plan plan;
        private final List<Condition> filters;
        private final Term[] constants;
        private final int[] places;
        private long runs;
        private long reads;
        private long rows;

        Step(JoinPlanner.Plan plan, List<Condition> filters) {
            this.plan = plan;
            this.filters = filters;
            constants = plan.last().slots().stream().map(PatternTerm::value).toArray(Term[]::new);
            places = plan.last().slots().stream()
                    .mapToInt(slot -> slot.variable() == null ? -1 : variables.indexOf(slot.variable()))
                    .toArray();
        }

        Report.Step report(Function<PatternTerm, String> spelling) {
            String what = plan.last().describe(spelling);
            if (!plan.last().isEstimated()) {
                return new Report.Step(what, -1, reads, -1, rows);
            }
            String filtered = filters.isEmpty() ? "" : ", then FILTER";
            return new Report.Step(what + filtered, runs * plan.reads(), reads, runs * plan.rows(), rows);
        }

        private Term[] key(Term[] row) {
            Term[] key = constants.clone();
            for (int slot = 0; slot < key.length; slot++) {
                key[slot] = places[slot] < 0 ? key[slot] : row[places[slot]];
            }
            return key;
        }

        /** Null if the tuple does not fit the row. */
        private Term[] joined(Term[] row, Term[] tuple) {
            Term[] next = row.clone();
            for (int slot = 0; slot < places.length; slot++) {
                Term wanted = places[slot] < 0 ? constants[slot] : next[places[slot]];
                if (wanted != null && !wanted.equals(tuple[slot])) {
                    return null;
                }
                if (places[slot] >= 0) {
                    next[places[slot]] = tuple[slot];
                }
            }
            return filters.isEmpty() || filters.stream().allMatch(each -> each.holds.test(next)) ? next : null;
        }

        private <T> T counted(Supplier<T> reading) {
            long before = statements.reads();
            T read = reading.get();
            reads += statements.reads() - before;
            return read;
        }

        Iterator<Term[]> after(Iterator<Term[]> input) {
            runs++;
            return new AbstractIterator<>() {
                private final Deque<Term[]> group = new ArrayDeque<>();
                private int size = FIRST_GROUP;
                private Term[] row;
                private Iterator<Term[]> found = Collections.emptyIterator();

                @Override
                protected Term[] computeNext() {
                    while (true) {
                        progress.checkCancelled();
                        if (counted(found::hasNext)) {
                            Term[] next = joined(row, counted(found::next));
                            if (next != null) {
                                rows++;
                                return next;
                            }
                        } else if (!group.isEmpty() || fill()) {
                            row = group.remove();
                            found = counted(() -> plan.last().find(key(row)).iterator());
                        } else {
                            return endOfData();
                        }
                    }
                }

                private boolean fill() {
                    Iterators.addAll(group, Iterators.limit(input, size));
                    size = Math.min(LARGEST_GROUP, 4 * size);
                    return counted(() -> {
                        plan.last().expect(group.stream().map(Step.this::key).toList());
                        return !group.isEmpty();
                    });
                }
            };
        }
    }
}
