package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.rdf.Term;

/**
 * Runs a part once, without a hint, and answers each hint from its rows by a hash index. This is for the parts that a hint would
 * falsify, as it does a LIMIT or an aggregate, and for those that it would not make cheaper.
 */
final class Materialized implements Operator {
    private final Operator input;
    private final Map<Term, Held> byGraph = new HashMap<>();

    Materialized(Operator input) {
        this.input = input;
    }

    @Override
    public Iterator<Term[]> rows(Term[] hint, Scope scope) {
        Held held = byGraph.get(scope.graph());
        if (held == null || !Arrays.equals(held.outer, scope.outer())) {
            held = new Held(scope.outer(), input.rows(scope.outer(), scope));
            byGraph.put(scope.graph(), held);
        }
        return Iterators.filter(held.candidates(hint).iterator(), row -> Solutions.agree(row, hint));
    }

    private static final class Held {
        private final Term[] outer;
        private final List<Term[]> rows = new ArrayList<>();
        private final int[] alwaysBound;
        private final Map<List<Integer>, Map<List<Term>, List<Term[]>>> indexes = new HashMap<>();

        Held(Term[] outer, Iterator<Term[]> found) {
            this.outer = outer;
            found.forEachRemaining(rows::add);
            alwaysBound = IntStream.range(0, outer.length)
                    .filter(place -> rows.stream().allMatch(row -> row[place] != null))
                    .toArray();
        }

        List<Term[]> candidates(Term[] hint) {
            List<Integer> known = IntStream.of(alwaysBound)
                    .filter(place -> hint[place] != null)
                    .boxed()
                    .toList();
            return indexes.computeIfAbsent(
                            known, first -> rows.stream().collect(Collectors.groupingBy(row -> key(row, known))))
                    .getOrDefault(key(hint, known), List.of());
        }

        private static List<Term> key(Term[] row, List<Integer> places) {
            return places.stream().map(place -> row[place]).toList();
        }
    }
}
