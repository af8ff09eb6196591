package org.triptych.rdf.internal.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Axioms as statements, one for one, so that they merge by the rules of statements. OWL's own mapping to RDF will not
 * do, since it cannot be undone axiom by axiom. Here the graph holds the axiom's keyword, and an axiom with more than
 * terms is one literal.
 */
public final class AxiomCode {
    public static final String NAMESPACE = "urn:triptych:axiom:";
    /** The subject of the ontology's IRIs, imports and annotations. */
    public static final Iri ONTOLOGY = new Iri(NAMESPACE + "Ontology");
    /** The subject of axioms that are about no one entity. */
    public static final Iri GENERAL = new Iri(NAMESPACE + "General");

    static final String ONTOLOGY_IRI = "OntologyIRI";
    static final String VERSION_IRI = "VersionIRI";
    static final String ANNOTATION = "Annotation";
    private static final String IMPORT = "Import";
    private static final List<String> HEADER = List.of(ONTOLOGY_IRI, VERSION_IRI, IMPORT, ANNOTATION);
    private static final Iri EXPRESSION = new Iri(NAMESPACE + "Expression");

    private AxiomCode() {}

    private static Iri iri(String keyword) {
        return new Iri(NAMESPACE + keyword);
    }

    static String keyword(Statement axiom) {
        return ((Iri) axiom.graph()).localName();
    }

    /** Prefixes have section 0, and the ontology opens in section 1. */
    static int section(Statement axiom) {
        int place = HEADER.indexOf(keyword(axiom));
        return place < 0 ? Layout.BODY : 2 + place;
    }

    /** Whether the syntax has room for only one value of this property. */
    public static boolean isSingle(Iri property) {
        return property.equals(iri(ONTOLOGY_IRI)) || property.equals(iri(VERSION_IRI));
    }

    public static Literal literal(Expression expression) {
        return Literal.typed(expression.toString(), EXPRESSION);
    }

    /** Null unless the term stands for an expression. */
    public static Expression expression(Term term) {
        return term instanceof Literal literal && literal.datatype().equals(EXPRESSION)
                ? new ExpressionReader(new Cursor(literal.text(), UnaryOperator.identity()), false).expression()
                : null;
    }

    /** @param axiom without its annotations */
    static Statement encode(Expression axiom, int line) {
        String keyword = axiom.keyword();
        List<Expression> operands = axiom.operands();
        Cursor.require(!operands.isEmpty());
        Term first = operands.get(0).term();
        Term last = operands.get(operands.size() - 1).term();
        Iri graph = iri(keyword);
        boolean simple = operands.stream().allMatch(operand -> operand.term() != null);
        if (keyword.equals(ANNOTATION)) {
            return annotation(ONTOLOGY, axiom, graph, line);
        }
        if (HEADER.contains(keyword)) {
            return new Statement(ONTOLOGY, graph, first, graph, line);
        }
        if (keyword.equals("Declaration")) {
            return new Statement(
                    operands.get(0).operands().get(0).term(),
                    Vocabulary.TYPE,
                    new Iri(Vocabulary.OWL + operands.get(0).keyword()),
                    graph,
                    line);
        }
        if (simple && keyword.equals("ClassAssertion")) {
            return new Statement(last, Vocabulary.TYPE, first, graph, line);
        }
        if (simple && keyword.endsWith("Assertion") && first instanceof Iri property) {
            return new Statement(operands.get(1).term(), property, last, graph, line);
        }
        if (simple && operands.size() <= 2) {
            return operands.size() == 1
                    ? new Statement(first, Vocabulary.TYPE, graph, graph, line)
                    : new Statement(first, graph, last, graph, line);
        }
        Term subject = axiom.isSet() && operands.size() > 2
                ? null
                : first != null || keyword.equals("SubClassOf") ? first : last;
        return new Statement(subject instanceof Iri ? subject : GENERAL, graph, whole(axiom), graph, line);
    }

    static Statement annotation(Term subject, Expression annotation, Term graph, int line) {
        List<Expression> operands = annotation.operands();
        Cursor.require(operands.size() >= 2 && operands.get(operands.size() - 2).term() instanceof Iri);
        return new Statement(
                subject,
                (Iri) operands.get(operands.size() - 2).term(),
                operands.size() == 2 ? operands.get(1).term() : whole(annotation),
                graph,
                line);
    }

    /** The label of an anonymous individual would be fixed inside a literal, where another version may mean another by it. */
    private static Literal whole(Expression expression) {
        Cursor.require(expression.terms().noneMatch(Blank.class::isInstance));
        return literal(expression);
    }

    static Expression decodeAnnotation(Statement annotation) {
        Expression whole = expression(annotation.object());
        return whole != null
                ? whole
                : Expression.call(
                        ANNOTATION, Expression.of(annotation.predicate()), Expression.of(annotation.object()));
    }

    static Expression decode(Statement axiom) {
        String keyword = keyword(axiom);
        Expression subject = Expression.of(axiom.subject());
        Expression object = Expression.of(axiom.object());
        if (keyword.equals(ANNOTATION) || expression(axiom.object()) != null) {
            return decodeAnnotation(axiom);
        }
        if (HEADER.contains(keyword)) {
            return keyword.equals(IMPORT) ? Expression.call(keyword, object) : object;
        }
        if (keyword.equals("Declaration")) {
            return Expression.call(keyword, Expression.call(((Iri) axiom.object()).localName(), subject));
        }
        if (keyword.equals("ClassAssertion")) {
            return Expression.call(keyword, object, subject);
        }
        if (keyword.endsWith("Assertion")) {
            return Expression.call(keyword, Expression.of(axiom.predicate()), subject, object);
        }
        return axiom.predicate().equals(Vocabulary.TYPE)
                ? Expression.call(keyword, subject)
                : Expression.call(keyword, subject, object);
    }
}
