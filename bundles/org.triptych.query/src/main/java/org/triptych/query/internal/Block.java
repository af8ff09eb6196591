package org.triptych.query.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.query.algebra.Compare;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.Projection;
import org.eclipse.rdf4j.query.algebra.SameTerm;
import org.eclipse.rdf4j.query.algebra.Slice;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.ValueConstant;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.helpers.collectors.VarNameCollector;
import org.triptych.query.Demand;
import org.triptych.query.Slot;
import org.triptych.query.Values;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** A part of a query that is only triple patterns of the default graph and filters on them, so any order is right. */
record Block(List<StatementPattern> patterns, List<ValueExpr> filters) {
    static Optional<Block> of(TupleExpr expression) {
        Block block = new Block(new ArrayList<>(), new ArrayList<>());
        return block.take(expression) ? Optional.of(block) : Optional.empty();
    }

    private boolean take(TupleExpr part) {
        if (part instanceof StatementPattern pattern) {
            return pattern.getContextVar() == null
                    && pattern.getScope() == StatementPattern.Scope.DEFAULT_CONTEXTS
                    && patterns.add(pattern);
        } else if (part instanceof Filter filter) {
            return filter.getArg().getBindingNames().containsAll(VarNameCollector.process(filter.getCondition()))
                    && take(filter.getArg())
                    && filters.add(filter.getCondition());
        }
        return part instanceof Join join && take(join.getLeftArg()) && take(join.getRightArg());
    }

    Stream<Var> places() {
        return patterns.stream().flatMap(pattern -> pattern.getVarList().stream());
    }

    List<List<Slot>> slots() {
        return patterns.stream()
                .map(pattern -> pattern.getVarList().stream()
                        .map(each ->
                                each.hasValue() ? Slot.of(Values.term(each.getValue())) : Slot.named(each.getName()))
                        .toList())
                .toList();
    }

    /** The value that an optimiser or a filter gives a variable; null if there is none. */
    Term demandedOf(Var variable) {
        for (ValueExpr filter : filters) {
            if (filter instanceof SameTerm same
                    && same.getLeftArg() instanceof Var named
                    && named.getName().equals(variable.getName())
                    && same.getRightArg() instanceof ValueConstant constant
                    && !variable.hasValue()) {
                return Values.term(constant.getValue());
            }
        }
        return Values.term(variable.getValue());
    }

    /** @param whole the part of the query that this is */
    Demand demand(TupleExpr whole) {
        List<Demand.Bound> bounds =
                filters.stream().map(Block::bound).filter(Objects::nonNull).toList();
        return new Demand(
                bounds,
                bounds.size() == filters.size()
                                && whole.getParentNode() instanceof Projection columns
                                && columns.getParentNode() instanceof Slice slice
                                && slice.hasLimit()
                        ? Math.max(0, slice.getOffset()) + slice.getLimit()
                        : -1);
    }

    /** Null unless it compares a variable with a literal. */
    private static Demand.Bound bound(ValueExpr filter) {
        if (!(filter instanceof Compare compare)) {
            return null;
        }
        boolean isTurned = compare.getLeftArg() instanceof ValueConstant;
        String operator = compare.getOperator().getSymbol();
        return (isTurned ? compare.getRightArg() : compare.getLeftArg()) instanceof Var variable
                        && (isTurned ? compare.getLeftArg() : compare.getRightArg()) instanceof ValueConstant constant
                        && Values.term(constant.getValue()) instanceof Literal value
                ? new Demand.Bound(
                        variable.getName(),
                        !isTurned
                                ? operator
                                : operator.contains("<") ? operator.replace('<', '>') : operator.replace('>', '<'),
                        value)
                : null;
    }
}
