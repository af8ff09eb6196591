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

/** Joins relations by following the values that each step binds. A step takes rows in groups, so their reads overlap. */
final class BindJoin {
    private static final int FIRST_GROUP = 16;
    private static final int LARGEST_GROUP = 256;

    /** A filter, which is tried as soon as its variables have values. */
    record Condition(Set<String> variables, Predicate<Term[]> holds) {}

    private final List<String> variables;
    private final List<Condition> conditions;
    private final List<PatternRelation> relations;
    private final QueryableStatements facts;
    private final Progress progress;
    private final Map<Set<String>, List<Step>> plans = new LinkedHashMap<>();

    /** @param variables name the places of a row */
    BindJoin(
            List<String> variables,
            List<PatternRelation> relations,
            List<Condition> conditions,
            QueryableStatements facts,
            Progress progress) {
        this.variables = variables;
        this.relations = relations;
        this.conditions = conditions;
        this.facts = facts;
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
        List<JoinPlanner.Way> order = JoinPlanner.order(relations, given);
        List<Condition> waiting = new ArrayList<>(conditions);
        List<Step> steps = new ArrayList<>();
        for (JoinPlanner.Way way : order) {
            List<Condition> due = waiting.stream()
                    .filter(each -> steps.size() == order.size() - 1
                            || !each.variables.isEmpty() && way.known().containsAll(each.variables))
                    .toList();
            waiting.removeAll(due);
            steps.add(new Step(way, due));
        }
        return steps;
    }

    Stream<Report.Step> report(Function<PatternTerm, String> spelling) {
        return plans.values().stream()
                .flatMap(List::stream)
                .map(step -> new Report.Step(
                        step.way.last().describe(spelling)
                                + (step.due.isEmpty() || !step.way.last().isEstimated() ? "" : ", then FILTER"),
                        step.way.last().isEstimated() ? step.runs * step.way.reads() : -1,
                        step.reads,
                        step.way.last().isEstimated() ? step.runs * step.way.rows() : -1,
                        step.rows));
    }

    private final class Step {
        private final JoinPlanner.Way way;
        private final List<Condition> due;
        private final Term[] constants;
        private final int[] places;
        private long runs;
        private long reads;
        private long rows;

        Step(JoinPlanner.Way way, List<Condition> due) {
            this.way = way;
            this.due = due;
            constants = way.last().slots().stream().map(PatternTerm::value).toArray(Term[]::new);
            places = way.last().slots().stream()
                    .mapToInt(slot -> slot.variable() == null ? -1 : variables.indexOf(slot.variable()))
                    .toArray();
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
            return due.isEmpty() || due.stream().allMatch(each -> each.holds.test(next)) ? next : null;
        }

        private <T> T counted(Supplier<T> reading) {
            long before = facts.reads();
            T read = reading.get();
            reads += facts.reads() - before;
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
                            found = counted(() -> way.last().find(key(row)).iterator());
                        } else {
                            return endOfData();
                        }
                    }
                }

                private boolean fill() {
                    Iterators.addAll(group, Iterators.limit(input, size));
                    size = Math.min(LARGEST_GROUP, 4 * size);
                    return counted(() -> {
                        way.last().expect(group.stream().map(Step.this::key).toList());
                        return !group.isEmpty();
                    });
                }
            };
        }
    }
}
