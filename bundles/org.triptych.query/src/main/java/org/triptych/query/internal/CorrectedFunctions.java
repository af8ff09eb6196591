package org.triptych.query.internal;

import java.util.function.UnaryOperator;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_NumRound;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrLowerCase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.NodeValueDouble;
import org.apache.jena.sparql.expr.nodevalue.NodeValueFloat;
import org.apache.jena.sparql.function.CastXSD;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Vocabulary;

/** The functions for which Jena's answer is not the one that is wanted here. */
final class CorrectedFunctions {
    /** From this size on, every double is a whole number. */
    private static final double WHOLE = 0x1p52;

    private CorrectedFunctions() {}

    /** The call itself, if it needs no correction. */
    static Expr of(ExprFunction call) {
        if (call instanceof E_Lang) {
            // The readers keep tags in lower case, and Jena would restore their usual case.
            return new E_StrLowerCase(call);
        }
        if (call instanceof E_Str str) {
            return new Unary(str.getArg(), value -> str(value, str));
        }
        if (call instanceof E_NumRound round) {
            return new Unary(round.getArg(), value -> round(value, round));
        }
        if (call instanceof E_Function cast && isCastToValue(cast)) {
            return new Unary(cast.getArg(1), value -> cast(value, cast.getFunctionIRI()));
        }
        return call;
    }

    private static boolean isCastToValue(E_Function call) {
        String iri = call.getFunctionIRI();
        return call.numArgs() == 1 && iri.startsWith(Vocabulary.XSD) && !iri.equals(Vocabulary.STRING.value());
    }

    /** A computed number is spelled as an answer would show it. */
    private static NodeValue str(NodeValue value, ExprFunction1 jenas) {
        return value.isNumber()
                ? NodeValue.makeString(((Literal) JenaNodes.termOfValue(value)).text())
                : jenas.eval(value);
    }

    /** Jena rounds through a long, which cuts large numbers off and makes NaN zero. */
    private static NodeValue round(NodeValue value, ExprFunction1 jenas) {
        if (!isFloating(value)) {
            return jenas.eval(value);
        }
        double number = value.getDouble();
        double rounded = Math.abs(number) < WHOLE ? Math.round(number) : number;
        return value.isFloat() ? NodeValue.makeFloat((float) rounded) : NodeValue.makeDouble(rounded);
    }

    static boolean isFloating(NodeValue value) {
        return value instanceof NodeValueDouble || value instanceof NodeValueFloat;
    }

    /** Jena takes NaN for true, and refuses white space around a string. */
    private static NodeValue cast(NodeValue value, String datatype) {
        if (datatype.equals(Vocabulary.BOOLEAN.value()) && isFloating(value) && Double.isNaN(value.getDouble())) {
            return NodeValue.FALSE;
        }
        NodeValue trimmed =
                value.isString() ? NodeValue.makeString(value.getString().trim()) : value;
        return CastXSD.cast(trimmed, (XSDDatatype) TypeMapper.getInstance().getTypeByName(datatype));
    }

    private static final class Unary extends ExprFunction1 {
        private final UnaryOperator<NodeValue> function;

        Unary(Expr argument, UnaryOperator<NodeValue> function) {
            super(argument, "corrected");
            this.function = function;
        }

        @Override
        public NodeValue eval(NodeValue value) {
            return function.apply(value);
        }

        @Override
        public Expr copy(Expr argument) {
            return new Unary(argument, function);
        }
    }
}
