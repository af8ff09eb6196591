package org.triptych.query.internal;

import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/** A comparison in which a date meets a time as the start of its day. SPARQL leaves that open, and Jena makes it an error. */
final class ValueComparison extends ExprFunction2 {
    private static final Set<String> SIGNS = Set.of("=", "!=", "<", "<=", ">", ">=");

    private final ExprFunction2 plain;

    ValueComparison(ExprFunction2 plain) {
        super(plain.getArg1(), plain.getArg2(), plain.getFunctionSymbol().getSymbol(), plain.getOpName());
        this.plain = plain;
    }

    static boolean isComparison(Expr expression) {
        return expression instanceof ExprFunction2 binary
                && binary.getOpName() != null
                && SIGNS.contains(binary.getOpName());
    }

    @Override
    public NodeValue eval(NodeValue left, NodeValue right) {
        return plain.eval(like(left, right), like(right, left));
    }

    private static NodeValue like(NodeValue value, NodeValue other) {
        return value.isDate() && other.isDateTime() ? XSDFuncOp.dateTimeCast(value, XSDDatatype.XSDdateTime) : value;
    }

    @Override
    public Expr copy(Expr left, Expr right) {
        return new ValueComparison((ExprFunction2) plain.copy(left, right));
    }
}
