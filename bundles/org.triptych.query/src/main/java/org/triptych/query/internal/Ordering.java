package org.triptych.query.internal;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.jena.query.Query;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.NodeValue;
import org.triptych.rdf.Term;

/**
 * ORDER BY. It sorts by a heap, which gives the first rows early, and which does not fail where SPARQL's order is not transitive,
 * as among times with and without a zone.
 *
 * @param wanted only so many rows will be read; negative for all
 */
record Ordering(Operator input, List<SortCondition> conditions, long wanted, ExpressionEvaluator expressions)
        implements Operator {
    /** @param number keeps equal rows in the order in which they came */
    private record Keyed(Term[] row, NodeValue[] keys, long number) {}

    @Override
    public Iterator<Term[]> rows(Term[] hint, Scope scope) {
        Comparator<Keyed> order = this::compare;
        PriorityQueue<Keyed> kept = new PriorityQueue<>(wanted < 0 ? order : order.reversed());
        long number = 0;
        for (Iterator<Term[]> rows = input.rows(hint, scope); rows.hasNext(); number++) {
            Term[] row = rows.next();
            RowView view = expressions.view(row, scope);
            NodeValue[] keys = conditions.stream()
                    .map(condition -> expressions.value(condition.getExpression(), view))
                    .toArray(NodeValue[]::new);
            kept.add(new Keyed(row, keys, number));
            if (wanted >= 0 && kept.size() > wanted) {
                kept.remove();
            }
        }
        if (wanted < 0) {
            return drain(kept);
        }
        PriorityQueue<Keyed> firstOnTop = new PriorityQueue<>(order);
        kept.forEach(firstOnTop::add);
        return drain(firstOnTop);
    }

    private static Iterator<Term[]> drain(PriorityQueue<Keyed> heap) {
        return Iterators.transform(Iterables.consumingIterable(heap).iterator(), Keyed::row);
    }

    private int compare(Keyed one, Keyed other) {
        for (int i = 0; i < conditions.size(); i++) {
            int order = BindingComparator.compareNodesRaw(one.keys[i], other.keys[i]);
            if (order != 0) {
                return conditions.get(i).getDirection() == Query.ORDER_DESCENDING ? -order : order;
            }
        }
        return Long.compare(one.number, other.number);
    }
}
