package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.triptych.rdf.Term;

/**
 * GROUP BY and its aggregates. It must get no hint.
 *
 * @param keys each with the place where its value goes
 * @param failed hears of each aggregate that had values, but that an error left without a result
 */
record Grouping(
        Operator input,
        List<AlgebraOperators.Assignment> keys,
        Map<Integer, Aggregator> aggregates,
        ExpressionEvaluator expressions,
        Consumer<Aggregator> failed)
        implements Operator {
    @Override
    public Iterator<Term[]> rows(Term[] hint, Scope scope) {
        Map<List<Term>, List<Total>> groups = new LinkedHashMap<>();
        input.rows(hint, scope).forEachRemaining(row -> {
            RowView view = expressions.view(row, scope);
            List<Term> key = keys.stream()
                    .map(each -> expressions.term(each.value(), view))
                    .toList();
            groups.computeIfAbsent(key, first -> newTotals()).forEach(total -> total.add(view));
        });
        if (keys.isEmpty() && groups.isEmpty()) {
            Term[] row = new Term[hint.length];
            aggregates.forEach((place, aggregate) -> row[place] = JenaNodes.term(aggregate.getValueEmpty()));
            return Iterators.singletonIterator(row);
        }
        return Iterators.transform(
                groups.entrySet().iterator(), group -> rowOf(group.getKey(), group.getValue(), hint.length));
    }

    private List<Total> newTotals() {
        return aggregates.entrySet().stream()
                .map(each -> new Total(each.getKey(), each.getValue()))
                .toList();
    }

    private Term[] rowOf(List<Term> key, List<Total> totals, int width) {
        Term[] row = new Term[width];
        for (int i = 0; i < keys.size(); i++) {
            row[keys.get(i).place()] = key.get(i);
        }
        for (Total total : totals) {
            row[total.place] = ExpressionEvaluator.orNull(() -> JenaNodes.termOfValue(total.accumulator.getValue()));
            if (row[total.place] == null && total.hadInput) {
                failed.accept(aggregates.get(total.place));
            }
        }
        return row;
    }

    /** One aggregate of one group. */
    private static final class Total {
        private final int place;
        private final Accumulator accumulator;
        private final Set<Var> variables;
        /** Without any, as after an OPTIONAL that matched nothing, no value is what one expects. */
        private boolean hadInput;

        Total(int place, Aggregator aggregate) {
            this.place = place;
            accumulator = aggregate.createAccumulator();
            variables = aggregate.getExprList() == null
                    ? Set.of()
                    : aggregate.getExprList().getVarsMentioned();
        }

        void add(RowView row) {
            accumulator.accumulate(row, row);
            hadInput = hadInput || variables.stream().allMatch(row::contains);
        }
    }
}
