package org.triptych.query.internal;

import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;

/**
 * A comparison. In SPARQL no date is before or after a time, so a filter on times by a date would drop every row. Where the query
 * itself writes one side, the date counts as the start of its day; otherwise the error stands, with a warning.
 */
final class ValueComparison extends ExprFunction2 {
    private static final Set<String> EQUALITIES = Set.of("=", "!=");
    private static final Set<String> ORDERS = Set.of("<", "<=", ">", ">=");

    private final ExprFunction2 plain;
    private final Consumer<String> warnings;

    ValueComparison(ExprFunction2 plain, Consumer<String> warnings) {
        super(plain.getArg1(), plain.getArg2(), plain.getFunctionSymbol().getSymbol(), plain.getOpName());
        this.plain = plain;
        this.warnings = warnings;
    }

    static boolean isComparison(Expr expression) {
        String sign = expression instanceof ExprFunction2 binary ? binary.getOpName() : null;
        return sign != null && (EQUALITIES.contains(sign) || ORDERS.contains(sign));
    }

    @Override
    public NodeValue eval(NodeValue left, NodeValue right) {
        boolean hasFloating = CorrectedFunctions.isFloating(left) || CorrectedFunctions.isFloating(right);
        if (hasFloating && left.isNumber() && right.isNumber()) {
            return compareFloating(left, right);
        }
        boolean isMixed = left.isDate() && right.isDateTime() || left.isDateTime() && right.isDate();
        if (!isMixed) {
            return plain.eval(left, right);
        }
        boolean hasWrittenSide =
                getArgs().stream().anyMatch(side -> side.getVarsMentioned().isEmpty());
        if (hasWrittenSide && ORDERS.contains(getOpName())) {
            return plain.eval(asTime(left), asTime(right));
        }
        warnings.accept(
                "a date was compared with a time, which it never equals, precedes or follows; xsd:dateTime(...) casts it");
        return plain.eval(left, right);
    }

    /** Jena takes NaN for the greatest number, and tells the two zeros apart. */
    private NodeValue compareFloating(NodeValue left, NodeValue right) {
        if (Double.isNaN(left.getDouble()) || Double.isNaN(right.getDouble())) {
            return NodeValue.makeBoolean(getOpName().equals("!="));
        }
        return plain.eval(unsigned(left), unsigned(right));
    }

    private static NodeValue unsigned(NodeValue number) {
        return CorrectedFunctions.isFloating(number) && number.getDouble() == 0 ? NodeValue.nvZERO : number;
    }

    private static NodeValue asTime(NodeValue value) {
        return XSDFuncOp.dateTimeCast(value, XSDDatatype.XSDdateTime);
    }

    @Override
    public Expr copy(Expr left, Expr right) {
        return new ValueComparison((ExprFunction2) plain.copy(left, right), warnings);
    }
}
