package org.triptych.query.internal;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.FilterIteration;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;

/** MINUS as the standard has it. RDF4J's lets values from outside count as shared, so its answer depends on the order of joins. */
final class Minus implements QueryEvaluationStep {
    private final QueryEvaluationStep left;
    private final QueryEvaluationStep right;
    private final Set<String> own;
    private final Map<List<Set<String>>, Set<Map<String, Value>>> indexes = new HashMap<>();
    private Map<Set<String>, List<Map<String, Value>>> removed;

    /** @param own the variables of the left side */
    Minus(QueryEvaluationStep left, QueryEvaluationStep right, Set<String> own) {
        this.left = left;
        this.right = right;
        this.own = own;
    }

    private Map<String, Value> values(BindingSet row) {
        return own.stream()
                .filter(name -> row.getValue(name) != null)
                .collect(Collectors.toMap(name -> name, row::getValue));
    }

    private boolean isKept(BindingSet row) {
        if (removed == null) {
            try (CloseableIteration<BindingSet> rows = right.evaluate(EmptyBindingSet.getInstance())) {
                removed = rows.stream().map(this::values).collect(Collectors.groupingBy(Map::keySet));
            }
        }
        Map<String, Value> values = values(row);
        return removed.keySet().stream().noneMatch(bound -> {
            Set<String> shared = Set.copyOf(Sets.intersection(bound, values.keySet()));
            return !shared.isEmpty()
                    && indexes.computeIfAbsent(
                                    List.of(bound, shared),
                                    first -> removed.get(bound).stream()
                                            .map(each -> Map.copyOf(Maps.filterKeys(each, shared::contains)))
                                            .collect(Collectors.toSet()))
                            .contains(Maps.filterKeys(values, shared::contains));
        });
    }

    @Override
    public CloseableIteration<BindingSet> evaluate(BindingSet outer) {
        return new FilterIteration<>(left.evaluate(outer)) {
            @Override
            protected boolean accept(BindingSet row) {
                return isKept(row);
            }

            @Override
            protected void handleClose() {}
        };
    }
}
