package org.triptych.rdf.internal.manchester;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.OwlLexer;

/** Parses rules as Protégé writes them: {@code Person(?x), hasAge(?x, ?a), swrlb:greaterThan(?a, 17) -> Adult(?x)}. */
final class RuleParser {

    /** The built-ins that may stand without a prefix. */
    private static final Pattern BUILT_IN = Pattern.compile(
            "equal|notEqual|(less|greater)Than(OrEqual)?|add|subtract|multiply"
                    + "|divide|integerDivide|mod|pow|unary(Plus|Minus)|abs|ceiling|floor|round(HalfToEven)?|sin|cos|tan|booleanNot"
                    + "|string(EqualIgnoreCase|Concat|Length)|substring(Before|After)?|normalizeSpace|(upper|lower)Case|translate"
                    + "|contains(IgnoreCase)?|(starts|ends)With|matches|replace|tokenize|(yearMonth|dayTime)Duration|dateTime|date|time"
                    + "|(add|subtract|multiply|divide)(YearMonthDuration|DayTimeDuration|Date|Time)\\w*|resolveURI|anyURI");

    private final OwlLexer in;
    private final ExpressionParser expressions;
    private final DeclaredNames declared;

    RuleParser(OwlLexer in, ExpressionParser expressions, DeclaredNames declared) {
        this.in = in;
        this.expressions = expressions;
        this.declared = declared;
    }

    static boolean isBuiltIn(String name) {
        return !name.isEmpty()
                && Character.isLowerCase(name.charAt(0))
                && name.indexOf(':') < 0
                && BUILT_IN.matcher(name).matches();
    }

    /** The body and the head. */
    List<Expression> parse() throws InputException {
        int start = in.offset();
        List<Expression> body = in.sees("->") ? List.of() : expressions.list(this::atom);
        in.expect("->");
        boolean hasHead = !in.atEnd() && !ManchesterParser.isKeyword(in.peekWord());
        List<Expression> head = hasHead ? expressions.list(this::atom) : List.of();
        return List.of(expressions.of(Construct.BODY, start, body), expressions.of(Construct.HEAD, start, head));
    }

    private Expression atom() throws InputException {
        int start = in.offset();
        String word = in.peekWord();
        if (word.equalsIgnoreCase("SameAs") || word.equalsIgnoreCase("DifferentFrom")) {
            boolean isSame = in.word().equalsIgnoreCase("SameAs");
            return expressions.of(
                    isSame ? Construct.SAME_INDIVIDUAL_ATOM : Construct.DIFFERENT_INDIVIDUALS_ATOM, start, arguments());
        }
        // Protégé writes this prefix without declaring it.
        boolean hasUndeclaredPrefix =
                word.startsWith("swrlb:") && in.namespaces().of("swrlb") == null;
        if (hasUndeclaredPrefix || isBuiltIn(word) && !declared.shadows(word)) {
            Iri builtIn = new Iri(ManchesterOperators.BUILT_INS + in.word().substring(word.indexOf(':') + 1));
            return withArguments(Construct.BUILT_IN_ATOM, Expression.leaf(builtIn), arguments(), start);
        }
        if (expressions.seesInverse()) {
            return withArguments(Construct.OBJECT_PROPERTY_ATOM, expressions.objectProperty(), arguments(), start);
        }
        if (expressions.seesDataRange()) {
            return withArguments(Construct.DATA_RANGE_ATOM, expressions.primary(true), arguments(), start);
        }
        if (in.sees('(') || in.sees('{')) {
            return withArguments(Construct.CLASS_ATOM, expressions.primary(false), arguments(), start);
        }
        Iri name = expressions.name("an atom");
        List<Expression> arguments = arguments();
        return withArguments(kindOf(name, arguments), Expression.leaf(name), arguments, start);
    }

    private Construct kindOf(Iri name, List<Expression> arguments) {
        if (name.value().startsWith(ManchesterOperators.BUILT_INS)
                || arguments.size() > 2
                || arguments.get(0).term() instanceof Literal) {
            return Construct.BUILT_IN_ATOM;
        }
        if (arguments.size() == 1) {
            return Construct.CLASS_ATOM;
        }
        if (declared.isDataProperty(name) || arguments.get(1).term() instanceof Literal) {
            return Construct.DATA_PROPERTY_ATOM;
        }
        if (!declared.isProperty(name) && arguments.get(1).construct() == Construct.VARIABLE) {
            expressions.warnOfGuess(name, 0);
        }
        return Construct.OBJECT_PROPERTY_ATOM;
    }

    private Expression withArguments(Construct construct, Expression predicate, List<Expression> arguments, int start)
            throws InputException {
        List<Expression> operands = new ArrayList<>(List.of(predicate));
        operands.addAll(arguments);
        return expressions.of(construct, start, operands);
    }

    private List<Expression> arguments() throws InputException {
        in.expect("(");
        List<Expression> arguments = expressions.list(this::argument);
        in.expect(")");
        return arguments;
    }

    private Expression argument() throws InputException {
        if (!in.take("?")) {
            return expressions.seesLiteral() ? expressions.literal() : expressions.individual();
        }
        boolean isShort = !in.peekWord().isEmpty() && !in.peekWord().contains(":");
        return Expression.leaf(
                Construct.VARIABLE,
                isShort ? new Iri(ManchesterOperators.VARIABLES + in.word()) : in.iri("a variable's name"));
    }
}
