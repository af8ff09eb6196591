package org.triptych.query.internal;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.sparql.expr.Expr;
import org.triptych.core.Progress;
import org.triptych.rdf.Term;

/** The operators of SPARQL's algebra that need no state of their own. */
final class AlgebraOperators {
    /** One BIND, or one expression of a SELECT. */
    record Assignment(int place, Expr value) {}

    private final ExpressionEvaluator expressions;
    private final Progress progress;

    AlgebraOperators(ExpressionEvaluator expressions, Progress progress) {
        this.expressions = expressions;
        this.progress = progress;
    }

    static <A, B> Iterator<B> flatMap(Iterator<A> items, Function<A, Iterator<B>> expansion) {
        return Iterators.concat(Iterators.transform(items, expansion::apply));
    }

    Operator filter(Operator input, List<Expr> conditions) {
        if (conditions.isEmpty()) {
            return input;
        }
        List<Expr> prepared = expressions.prepare(conditions);
        return (hint, scope) ->
                Iterators.filter(input.rows(hint, scope), row -> expressions.hold(prepared, row, scope));
    }

    Operator join(Operator left, Operator right) {
        return (hint, scope) -> flatMap(
                left.rows(hint, scope),
                row -> Iterators.transform(right.rows(Solutions.merged(row, hint), scope), match -> {
                    progress.checkCancelled();
                    return Solutions.merged(row, match);
                }));
    }

    /** The hint stays out of the right side: a row whose only matches disagree with it must go, not stay unmatched. */
    Operator optional(Operator left, Operator right, List<Expr> conditions) {
        List<Expr> prepared = expressions.prepare(conditions);
        return (hint, scope) -> flatMap(left.rows(hint, scope), row -> {
            Iterator<Term[]> matches = Iterators.filter(
                    Iterators.transform(
                            right.rows(Solutions.merged(row, scope.outer()), scope),
                            match -> Solutions.merged(row, match)),
                    both -> expressions.hold(prepared, both, scope));
            return matches.hasNext()
                    ? Iterators.filter(matches, both -> Solutions.agree(both, hint))
                    : Iterators.singletonIterator(row);
        });
    }

    Operator minus(Operator left, Operator right) {
        return (hint, scope) -> Iterators.filter(
                left.rows(hint, scope),
                row -> !Iterators.any(
                        right.rows(Solutions.merged(row, scope.outer()), scope), match -> shareAVariable(row, match)));
    }

    private static boolean shareAVariable(Term[] one, Term[] other) {
        return IntStream.range(0, one.length).anyMatch(place -> one[place] != null && other[place] != null);
    }

    Operator union(List<Operator> branches) {
        return (hint, scope) -> flatMap(branches.iterator(), branch -> branch.rows(hint, scope));
    }

    /** The assignments share one view of the row, because BNODE(name) gives one node for each name and solution. */
    Operator extend(Operator input, List<Assignment> assignments) {
        return (hint, scope) -> Iterators.filter(
                Iterators.transform(input.rows(hint, scope), row -> {
                    Term[] extended = row.clone();
                    RowView view = expressions.view(extended, scope);
                    assignments.forEach(each -> extended[each.place()] = expressions.term(each.value(), view));
                    return extended;
                }),
                row -> Solutions.agree(row, hint));
    }

    /** The other variables inside are the subquery's own, whatever their names. */
    Operator project(Operator input, int[] kept) {
        return (hint, scope) -> {
            Operator.Scope inner = new Operator.Scope(scope.graph(), Solutions.only(scope.outer(), kept));
            return Iterators.transform(input.rows(Solutions.only(hint, kept), inner), row -> Solutions.only(row, kept));
        };
    }

    Operator distinct(Operator input) {
        return (hint, scope) -> {
            Set<List<Term>> seen = new HashSet<>();
            return Iterators.filter(input.rows(hint, scope), row -> seen.add(Arrays.asList(row)));
        };
    }

    /**
     * It must get no hint, which would change what is counted.
     *
     * @param limit negative for none
     */
    Operator slice(Operator input, long offset, long limit) {
        return (hint, scope) -> new AbstractIterator<>() {
            private final Iterator<Term[]> rows = limit == 0 ? Collections.emptyIterator() : input.rows(hint, scope);
            private long passed;
            private long given;

            @Override
            protected Term[] computeNext() {
                for (; passed < offset && rows.hasNext(); passed++) {
                    rows.next();
                }
                return given++ != limit && rows.hasNext() ? rows.next() : endOfData();
            }
        };
    }
}
