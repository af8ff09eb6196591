package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Term;

/**
 * GRAPH. Its pattern runs in each graph apart, so a MINUS, a LIMIT or an aggregate inside holds for each graph.
 *
 * @param place that of the graph's variable; negative for a constant
 * @param required triple patterns that every solution matches, which tell the graphs that are worth trying
 */
record InGraph(
        Operator input,
        Term constant,
        int place,
        List<List<PatternTerm>> required,
        Solutions solutions,
        QueryDataset dataset)
        implements Operator {
    @Override
    public Iterator<Term[]> rows(Term[] hint, Scope scope) {
        Term given = place < 0 ? constant : hint[place];
        if (given != null) {
            return dataset.hasGraph(given) ? rowsIn(given, hint, scope) : Collections.emptyIterator();
        }
        Term[] best = required.stream()
                .map(triple -> triple.stream().map(slot -> valueOf(slot, hint)).toArray(Term[]::new))
                .max(Comparator.comparingInt(InGraph::selectivity))
                .orElse(new Term[3]);
        return AlgebraOperators.flatMap(dataset.graphsWith(best).iterator(), graph -> rowsIn(graph, hint, scope));
    }

    private Term valueOf(PatternTerm slot, Term[] hint) {
        int variable = slot.variable() == null ? -1 : solutions.placeIfAny(slot.variable());
        return variable < 0 ? slot.value() : hint[variable];
    }

    private static int selectivity(Term[] triple) {
        int bySubject = triple[0] == null ? 0 : 2;
        int byObject = triple[2] == null ? 0 : 1;
        return bySubject + byObject;
    }

    private Iterator<Term[]> rowsIn(Term graph, Term[] hint, Scope scope) {
        Term[] name = solutions.empty();
        if (place >= 0) {
            name[place] = graph;
        }
        return Iterators.transform(
                input.rows(Solutions.merged(hint, name), new Scope(graph, scope.outer())),
                row -> Solutions.merged(row, name));
    }
}
