package org.triptych.query.internal;

import org.eclipse.rdf4j.query.algebra.BinaryTupleOperator;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.Filter;
import org.eclipse.rdf4j.query.algebra.Join;
import org.eclipse.rdf4j.query.algebra.LeftJoin;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.VariableScopeChange;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;

/** A filter holds for its whole group, but RDF4J's parser ends its reach at a MINUS and at some OPTIONALs. This puts it back. */
final class WholeGroupFilters extends AbstractQueryModelVisitor<RuntimeException> {
    private static boolean endsGroup(QueryModelNode node) {
        return node instanceof VariableScopeChange scope && scope.isVariableScopeChange();
    }

    @Override
    public void meet(Difference minus) {
        super.meet(minus);
        widen(minus);
    }

    @Override
    public void meet(LeftJoin optional) {
        super.meet(optional);
        widen(optional);
    }

    private static void widen(BinaryTupleOperator step) {
        while (step.getLeftArg() instanceof Filter filter && !endsGroup(filter)) {
            step.setLeftArg(filter.getArg());
            TupleExpr top = step;
            while (!endsGroup(top)
                    && (top.getParentNode() instanceof Join
                            || (top.getParentNode() instanceof LeftJoin || top.getParentNode() instanceof Difference)
                                    && ((BinaryTupleOperator) top.getParentNode()).getLeftArg() == top)) {
                top = (TupleExpr) top.getParentNode();
            }
            if (top.getParentNode() instanceof LeftJoin optional && optional.getRightArg() == top) {
                optional.setCondition(
                        optional.hasCondition()
                                ? new org.eclipse.rdf4j.query.algebra.And(
                                        optional.getCondition(), filter.getCondition())
                                : filter.getCondition());
            } else {
                filter.setVariableScopeChange(endsGroup(top));
                top.replaceWith(filter);
                filter.setArg(top);
            }
        }
    }
}
