package org.triptych.query.internal;

import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.algebra.helpers.collectors.VarNameCollector;

/** Moves a filter before OPTIONAL and MINUS, where a block before them binds all of its variables. */
final class EarlyFilters extends AbstractQueryModelVisitor<RuntimeException> {
    @Override
    public void meet(Filter filter) {
        super.meet(filter);
        TupleExpr first = filter.getArg();
        while (first instanceof LeftJoin || first instanceof Difference) {
            first = ((BinaryTupleOperator) first).getLeftArg();
        }
        if (first != filter.getArg()
                && Block.of(first).isPresent()
                && first.getBindingNames().containsAll(VarNameCollector.process(filter.getCondition()))) {
            filter.replaceWith(filter.getArg());
            first.replaceWith(filter);
            filter.setArg(first);
        }
    }
}
