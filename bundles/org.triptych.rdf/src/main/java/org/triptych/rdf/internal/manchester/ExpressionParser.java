package org.triptych.rdf.internal.manchester;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.OwlLexer;
import org.triptych.rdf.tools.Quotation;

/**
 * Parses the class expressions, data ranges, properties and values of Manchester syntax. A name need not be declared:
 * its place tells what it is. Where that leaves a doubt that would change the statements, the parser warns.
 */
final class ExpressionParser {

    /** One of this parser's methods. */
    @FunctionalInterface
    interface Step {
        Expression parse() throws InputException;
    }

    private final OwlLexer in;
    private final DeclaredNames declared;

    ExpressionParser(OwlLexer in, DeclaredNames declared) {
        this.in = in;
        this.declared = declared;
    }

    /** Takes a word such as {@code and}, which Protégé also knows in capitals. */
    boolean takeOperator(String word) {
        return in.takeWord(word) || in.takeWord(word.toUpperCase(Locale.ROOT));
    }

    /** One or more, with commas between them. */
    List<Expression> list(Step member) throws InputException {
        List<Expression> members = new ArrayList<>();
        do {
            members.add(member.parse());
        } while (in.take(","));
        return members;
    }

    Expression of(Construct construct, int start, Expression... operands) throws InputException {
        return of(construct, start, List.of(operands));
    }

    Expression of(Construct construct, int start, List<Expression> operands) throws InputException {
        return in.build(construct, operands, List.of(), start);
    }

    Iri name(String expected) throws InputException {
        if (in.sees('\'')) {
            return in.quotedName();
        }
        String word = in.peekWord();
        if (ManchesterParser.isKeyword(word) || word.startsWith("?")) {
            throw in.unexpected(expected);
        }
        Iri standard = ManchesterOperators.standardName(word);
        if (standard != null && !declared.shadows(word)) {
            in.word();
            return standard;
        }
        return in.iri(expected);
    }

    Expression named(Construct kind) throws InputException {
        return Expression.leaf(kind, name(kind.sort().description()));
    }

    Expression individual() throws InputException {
        return in.seesBlank() ? Expression.leaf(in.blank()) : named(Construct.NAMED_INDIVIDUAL);
    }

    boolean seesLiteral() {
        return in.sees('"') || ManchesterOperators.bareLiteral(in.peekWord()) != null;
    }

    Expression literal() throws InputException {
        if (!seesLiteral()) {
            throw in.unexpected("a literal");
        }
        return Expression.leaf(in.sees('"') ? in.literal() : ManchesterOperators.bareLiteral(in.word()));
    }

    Expression annotationValue() throws InputException {
        if (seesLiteral()) {
            return literal();
        }
        return Expression.leaf(in.seesBlank() ? in.blank() : name("the annotation's value"));
    }

    boolean seesInverse() {
        return in.seesWord("inverse") || in.seesWord("INVERSE") || in.seesWord("inv");
    }

    Expression objectProperty() throws InputException {
        int start = in.offset();
        if (!seesInverse()) {
            return named(Construct.OBJECT_PROPERTY);
        }
        in.word();
        in.enter();
        boolean isBracketed = in.take("(");
        Expression inverted = objectProperty();
        if (isBracketed) {
            in.expect(")");
        }
        in.leave();
        return of(Construct.OBJECT_INVERSE_OF, start, inverted);
    }

    /** A data property if it is declared as one, else an object property. */
    Expression property() throws InputException {
        Expression property = objectProperty();
        return isDataProperty(property) ? asData(property) : property;
    }

    private boolean isDataProperty(Expression property) {
        return property.term() != null && declared.isDataProperty(property.term());
    }

    static Expression asData(Expression property) {
        return property.term() == null ? property : Expression.leaf(Construct.DATA_PROPERTY, property.term());
    }

    Expression classExpression() throws InputException {
        return union(false);
    }

    Expression dataRange() throws InputException {
        return union(true);
    }

    private Expression union(boolean isData) throws InputException {
        int start = in.offset();
        List<Expression> members = new ArrayList<>();
        do {
            members.add(intersection(isData));
        } while (takeOperator("or"));
        Construct construct = isData ? Construct.DATA_UNION_OF : Construct.OBJECT_UNION_OF;
        return members.size() == 1 ? members.get(0) : of(construct, start, members);
    }

    private Expression intersection(boolean isData) throws InputException {
        int start = in.offset();
        List<Expression> members = new ArrayList<>();
        do {
            members.add(primary(isData));
        } while (takeOperator("and") || takeOperator("that"));
        Construct construct = isData ? Construct.DATA_INTERSECTION_OF : Construct.OBJECT_INTERSECTION_OF;
        return members.size() == 1 ? members.get(0) : of(construct, start, members);
    }

    Expression primary(boolean isData) throws InputException {
        int start = in.offset();
        in.enter();
        Expression primary;
        if (takeOperator("not")) {
            primary =
                    of(isData ? Construct.DATA_COMPLEMENT_OF : Construct.OBJECT_COMPLEMENT_OF, start, primary(isData));
        } else if (in.take("(")) {
            primary = union(isData);
            in.expect(")");
        } else if (in.take("{")) {
            Step member = isData ? this::literal : this::individual;
            List<Expression> members = in.sees('}') ? List.of() : list(member);
            in.expect("}");
            primary = of(isData ? Construct.DATA_ONE_OF : Construct.OBJECT_ONE_OF, start, members);
        } else {
            primary = isData ? datatype() : classOrRestriction();
        }
        in.leave();
        return primary;
    }

    private Expression datatype() throws InputException {
        int start = in.offset();
        Expression datatype = named(Construct.DATATYPE);
        if (!in.take("[")) {
            return datatype;
        }
        List<Expression> operands = new ArrayList<>(List.of(datatype));
        operands.addAll(list(this::facet));
        in.expect("]");
        return of(Construct.DATATYPE_RESTRICTION, start, operands);
    }

    private Expression facet() throws InputException {
        int start = in.offset();
        for (Map.Entry<String, Iri> facet : ManchesterOperators.FACETS.entrySet()) {
            if (in.take(facet.getKey())) {
                return of(Construct.FACET_RESTRICTION, start, Expression.leaf(facet.getValue()), literal());
            }
        }
        throw in.unexpected("a facet such as >= or pattern");
    }

    private Expression classOrRestriction() throws InputException {
        int start = in.offset();
        boolean isInverse = seesInverse();
        Expression property =
                isInverse ? objectProperty() : Expression.leaf(Construct.OBJECT_PROPERTY, name("a class"));
        String word = in.peekWord().toLowerCase(Locale.ROOT);
        if (word.equals("self")) {
            in.word();
            return of(Construct.OBJECT_HAS_SELF, start, property);
        }
        if (in.takeWord("onlysome")) {
            return onlySome(property, start);
        }
        List<Construct> restrictions = ManchesterOperators.RESTRICTIONS.get(word);
        if (restrictions != null) {
            in.word();
            return restriction(restrictions, property, start);
        }
        if (isInverse) {
            throw in.unexpected("some, only, value, min, max, exactly or Self");
        }
        return Expression.leaf(Construct.CLASS, property.term());
    }

    /** @param restrictions the construct for objects, and that for data */
    private Expression restriction(List<Construct> restrictions, Expression property, int start) throws InputException {
        Construct forObjects = restrictions.get(0);
        if (forObjects == Construct.OBJECT_SOME_VALUES_FROM && in.takeWord("Self")) {
            return of(Construct.OBJECT_HAS_SELF, start, property);
        }
        if (forObjects == Construct.OBJECT_HAS_VALUE) {
            return seesLiteral()
                    ? of(restrictions.get(1), start, asData(property), literal())
                    : of(forObjects, start, property, individual());
        }
        List<Expression> operands = new ArrayList<>();
        if (forObjects.isCardinality()) {
            if (!in.peekWord().matches("\\d+")) {
                throw in.unexpected("a whole number");
            }
            operands.add(Expression.cardinality(in.word()));
        }
        boolean hasFiller = !forObjects.isCardinality() || seesPrimary();
        boolean isData = isDataProperty(property) || hasFiller && seesDataRange();
        operands.add(isData ? asData(property) : property);
        if (hasFiller) {
            boolean isBracketed = in.sees('(');
            Expression filler = primary(isData);
            // Protégé writes a cardinality that names no class with owl:Thing or rdfs:Literal.
            Iri anything = isData ? ManchesterOperators.ANY_LITERAL : ManchesterOperators.THING;
            if (!forObjects.isCardinality() || isBracketed || !anything.equals(filler.term())) {
                operands.add(filler);
                warnIfGuessed(forObjects, property, filler, isData);
            }
        }
        return of(restrictions.get(isData ? 1 : 0), start, operands);
    }

    /**
     * Warns where taking an undeclared property for an object property affects the statements. RDF tells objects from
     * data only in a qualified cardinality, and in a filler that combines bare names.
     */
    private void warnIfGuessed(Construct restriction, Expression property, Expression filler, boolean isData) {
        boolean matters = filler.term() != null ? restriction.isCardinality() : hasOnlyNames(filler);
        if (!isData && matters && property.term() != null && !declared.isProperty(property.term())) {
            warnOfGuess(property.term(), filler.line());
        }
    }

    private static boolean hasOnlyNames(Expression expression) {
        Construct construct = expression.construct();
        return !construct.isRestriction()
                && construct != Construct.OBJECT_ONE_OF
                && expression.operands().stream().allMatch(ExpressionParser::hasOnlyNames);
    }

    void warnOfGuess(Term property, int line) {
        in.warn(
                line > 0 ? line : in.lineAt(in.lastEnd()),
                Quotation.of(property.toString())
                        + " is not declared here, nor in an import that was read: it is read as an object property");
    }

    /** {@code p onlysome [A, B]} is short for {@code p some A and p some B and p only (A or B)}. */
    private Expression onlySome(Expression property, int start) throws InputException {
        in.expect("[");
        List<Expression> fillers = list(this::classExpression);
        in.expect("]");
        List<Expression> members = new ArrayList<>();
        for (Expression filler : fillers) {
            members.add(of(Construct.OBJECT_SOME_VALUES_FROM, start, property, filler));
        }
        Expression any = fillers.size() == 1 ? fillers.get(0) : of(Construct.OBJECT_UNION_OF, start, fillers);
        members.add(of(Construct.OBJECT_ALL_VALUES_FROM, start, property, any));
        return of(Construct.OBJECT_INTERSECTION_OF, start, members);
    }

    private boolean seesPrimary() {
        String word = in.peekWord();
        if (word.isEmpty()) {
            return in.sees('(') || in.sees('{') || in.sees('<');
        }
        return !ManchesterParser.isKeyword(word) && !word.matches("and|or|that|AND|OR|THAT");
    }

    /** Looks past brackets and negations at the first name or value of an expression. */
    boolean seesDataRange() throws InputException {
        int resume = in.lastEnd();
        boolean isOpening = true;
        while (isOpening) {
            isOpening = in.take("(") || in.take("{") || takeOperator("not");
        }
        boolean seesName = in.sees('<') || !in.peekWord().isEmpty() && !in.seesBlank() && !seesInverse();
        boolean isData =
                seesLiteral() || seesName && (declared.isDatatype(name("a class or a datatype")) || in.sees('['));
        in.moveTo(resume);
        return isData;
    }
}
