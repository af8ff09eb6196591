package org.triptych.query.internal;

import java.io.UncheckedIOException;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.jena.query.ARQ;
import org.apache.jena.query.QueryBuildException;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_Lang;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_NotExists;
import org.apache.jena.sparql.expr.E_OneOfBase;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction0;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.sparql.util.Context;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Evaluates expressions by Jena's functions. An error in one is SPARQL's error value, which is null here. */
final class ExpressionEvaluator {
    private static final String XPATH = "http://www.w3.org/2005/xpath-functions";

    private final Solutions solutions;
    private final Function<Op, Operator> existsCompiler;
    private final Consumer<String> warnings;
    private final Context context = ARQ.getContext().copy();

    /** @param existsCompiler makes the operator for the pattern of an EXISTS */
    ExpressionEvaluator(Solutions solutions, Function<Op, Operator> existsCompiler, Consumer<String> warnings) {
        this.warnings = warnings;
        this.solutions = solutions;
        this.existsCompiler = existsCompiler;
        Context.setCurrentDateTime(context);
    }

    List<Expr> prepare(List<Expr> written) {
        return written.stream().map(this::prepare).toList();
    }

    /**
     * Each expression must pass here before it is evaluated.
     *
     * @throws UncheckedIOException for an unknown function, which Jena would take for an error in every row
     */
    Expr prepare(Expr written) {
        if (written instanceof ExprFunctionOp exists) {
            Op pattern = exists.getGraphPattern();
            Expr test = new Exists(existsCompiler.apply(pattern), solutions.places(Variables.mentioned(pattern)));
            return exists instanceof E_NotExists ? new E_LogicalNot(test) : test;
        }
        if (!(written instanceof ExprFunction function)) {
            return written;
        }
        List<Expr> arguments = prepare(function.getArgs());
        if (comparesALanguage(function)) {
            arguments = arguments.stream().map(ExpressionEvaluator::inLowerCase).toList();
        }
        Expr copy = withArguments(function, arguments);
        if (copy instanceof E_Function call) {
            bind(call);
        }
        if (ValueComparison.isComparison(copy)) {
            return new ValueComparison((ExprFunction2) copy, warnings);
        }
        return CorrectedFunctions.of((ExprFunction) copy);
    }

    /** The readers keep language tags in lower case, so {@code LANG(?x) = "en-GB"} could never hold as it is written. */
    private static boolean comparesALanguage(ExprFunction function) {
        boolean compares =
                function instanceof E_Equals || function instanceof E_NotEquals || function instanceof E_OneOfBase;
        return compares && function.getArgs().stream().anyMatch(E_Lang.class::isInstance);
    }

    private static Expr inLowerCase(Expr operand) {
        return operand instanceof NodeValue text && text.isString()
                ? NodeValue.makeString(text.getString().toLowerCase(Locale.ROOT))
                : operand;
    }

    private static Expr withArguments(ExprFunction function, List<Expr> arguments) {
        if (function instanceof ExprFunction1 unary) {
            return unary.copy(arguments.get(0));
        }
        if (function instanceof ExprFunction2 binary) {
            return binary.copy(arguments.get(0), arguments.get(1));
        }
        if (function instanceof ExprFunction3 ternary) {
            return ternary.copy(arguments.get(0), arguments.get(1), arguments.get(2));
        }
        return function instanceof ExprFunctionN any ? any.copy(new ExprList(arguments)) : function;
    }

    /** Only casts and XPath's functions pass. Jena's own, and {@code fn:apply}, could load any class by its name. */
    private void bind(E_Function call) {
        String iri = call.getFunctionIRI();
        boolean isStandard = iri.startsWith(Vocabulary.XSD) || iri.startsWith(XPATH) && !iri.endsWith("#apply");
        if (!isStandard || !FunctionRegistry.get().isRegistered(iri)) {
            throw QueryEvaluation.refusal("the function <" + iri + "> is not known");
        }
        try {
            call.buildFunction(context);
        } catch (QueryBuildException e) {
            throw QueryEvaluation.refusal("the function <" + iri + "> does not take these arguments");
        }
    }

    RowView view(Term[] row, Operator.Scope scope) {
        return new RowView(row, scope, solutions, context);
    }

    NodeValue value(Expr prepared, RowView row) {
        return orNull(() -> prepared.eval(row, row));
    }

    Term term(Expr prepared, RowView row) {
        if (prepared instanceof ExprVar variable) {
            return row.term(variable.getVarName());
        }
        return orNull(() -> JenaNodes.termOfValue(prepared.eval(row, row)));
    }

    boolean hold(List<Expr> prepared, Term[] row, Operator.Scope scope) {
        RowView view = view(row, scope);
        for (Expr condition : prepared) {
            if (!Boolean.TRUE.equals(orNull(() -> XSDFuncOp.effectiveBooleanValue(condition.eval(view, view))))) {
                return false;
            }
        }
        return true;
    }

    /** A failure of the source, or a cancel, is none of these, and passes. */
    static <T> T orNull(Supplier<T> evaluation) {
        try {
            return evaluation.get();
        } catch (JenaException | ArithmeticException | NumberFormatException | IllegalFormatException error) {
            // The last is how Jena fails on a malformed language tag.
            return null;
        }
    }

    /** Jena's EXISTS would run its pattern on Jena's engine. */
    private static final class Exists extends ExprFunction0 {
        private final Operator pattern;
        private final int[] mentioned;

        Exists(Operator pattern, int[] mentioned) {
            super("exists");
            this.pattern = pattern;
            this.mentioned = mentioned;
        }

        @Override
        public NodeValue eval(FunctionEnv row) {
            Operator.Scope inside = ((RowView) row).inside(mentioned);
            return NodeValue.makeBoolean(pattern.rows(inside.outer(), inside).hasNext());
        }

        @Override
        public Expr copy() {
            return this;
        }
    }
}
