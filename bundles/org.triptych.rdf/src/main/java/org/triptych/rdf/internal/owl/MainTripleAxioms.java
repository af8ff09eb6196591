package org.triptych.rdf.internal.owl;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the axiom that one statement stands for, such as {@code :A rdfs:subClassOf _:x}. OWL's mapping to RDF calls
 * that statement the axiom's main triple.
 */
final class MainTripleAxioms {

    private final ExpressionFinder expressions;
    private final EntityKinds kinds;
    private final Term ontology;

    /** @param ontology the subject of the header; may be null */
    MainTripleAxioms(ExpressionFinder expressions, EntityKinds kinds, Term ontology) {
        this.expressions = expressions;
        this.kinds = kinds;
        this.ontology = ontology;
    }

    /** @throws NotOwlException or {@link MalformedExpressionException} if it stands for none */
    Expression axiomOf(Statement statement) {
        Term subject = statement.subject();
        Iri property = statement.predicate();
        Term object = statement.object();
        if (object instanceof Literal) {
            return assertion(statement);
        }
        if (property.equals(Vocabulary.TYPE)) {
            return typing(subject, object);
        }
        Construct combination = ExpressionFinder.combinationOf(property, OperandSort.CLASS_EXPRESSION);
        if (combination != null && subject instanceof Iri) {
            // OWL 1 let a named class be a union itself.
            return Expression.of(
                    Construct.EQUIVALENT_CLASSES,
                    Expression.leaf(subject),
                    expressions.combination(combination, statement));
        }
        List<Construct> marked = Construct.markedBy(property);
        if (marked.contains(Construct.IMPORT) && subject.equals(ontology)) {
            return Expression.of(Construct.IMPORT, expressions.plain(object));
        }
        if (marked.contains(Construct.OBJECT_PROPERTY_CHAIN)) {
            List<Expression> links = expressions.list(object, this::objectProperty);
            Expression chain = Expression.of(Construct.OBJECT_PROPERTY_CHAIN, links, List.of(), 0);
            return Expression.of(Construct.SUB_OBJECT_PROPERTY_OF, chain, objectProperty(subject));
        }
        List<Construct> axioms = marked.stream()
                .filter(construct -> construct.sort() == OperandSort.AXIOM && construct.subjectIndex() == 0)
                .toList();
        return axioms.isEmpty() ? assertion(statement) : binary(choose(axioms, subject, object), subject, object);
    }

    /**
     * RDF has one property, such as {@code rdfs:domain}, where OWL has an axiom for each kind of entity. This chooses
     * among those.
     */
    private Construct choose(List<Construct> axioms, Term subject, Term object) {
        Construct first = axioms.get(0);
        if (first == Construct.EQUIVALENT_CLASSES) {
            boolean isData = expressions.isDataRange(subject) || expressions.isDataRange(object);
            return isData ? Construct.DATATYPE_DEFINITION : first;
        }
        Construct kind = kinds.ofProperty(subject);
        if (kind == null && first.signature().sorts().contains(OperandSort.CLASS_EXPRESSION)) {
            kind = expressions.isDataRange(object) ? Construct.DATA_PROPERTY : null;
        } else if (kind == null) {
            kind = kinds.ofProperty(object);
        }
        for (Construct axiom : axioms) {
            boolean takesOnlyNames = kind == Construct.ANNOTATION_PROPERTY;
            if (axiom.signature().sorts().get(0).named() == kind && !(takesOnlyNames && object instanceof Blank)) {
                return axiom;
            }
        }
        return first;
    }

    private Expression binary(Construct construct, Term subject, Term object) {
        // With a blank subject, owl:inverseOf is a part of an axiom and none itself.
        NotOwlException.unless(construct != Construct.INVERSE_OBJECT_PROPERTIES || subject instanceof Iri);
        Signature signature = construct.signature();
        List<Expression> operands = new ArrayList<>(List.of(operand(signature.sortAt(0, 2), subject)));
        if (construct == Construct.DISJOINT_UNION || construct == Construct.HAS_KEY) {
            operands.addAll(expressions.list(object, member -> operand(signature.sortAt(1, 2), member)));
        } else {
            operands.add(operand(signature.sortAt(1, 2), object));
        }
        return Expression.of(construct, operands, List.of(), 0);
    }

    Expression operand(OperandSort sort, Term term) {
        return switch (sort) {
            case CLASS_EXPRESSION -> expressions.classExpression(term);
            case DATA_RANGE -> expressions.dataRange(term);
            case OBJECT_PROPERTY_EXPRESSION, SUB_PROPERTY -> objectProperty(term);
            case KEY_PROPERTY ->
                kinds.ofProperty(term) == Construct.DATA_PROPERTY
                        ? Expression.leaf(Construct.DATA_PROPERTY, term)
                        : objectProperty(term);
            default -> expressions.plain(term);
        };
    }

    private Expression objectProperty(Term term) {
        return expressions.property(term, Construct.OBJECT_PROPERTY);
    }

    private Expression typing(Term subject, Term type) {
        List<Construct> marked = Construct.markedBy(type);
        Construct first = marked.isEmpty() ? Construct.CLASS_ASSERTION : marked.get(0);
        if (first.isEntity()) {
            NotOwlException.unless(subject instanceof Iri);
            return Expression.of(Construct.DECLARATION, Expression.leaf(first, subject));
        }
        if (first.isCharacteristic()) {
            boolean isData = marked.size() > 1 && kinds.ofProperty(subject) == Construct.DATA_PROPERTY;
            return isData
                    ? Expression.of(marked.get(1), Expression.leaf(subject))
                    : Expression.of(first, objectProperty(subject));
        }
        return Expression.of(Construct.CLASS_ASSERTION, expressions.classExpression(type), expressions.plain(subject));
    }

    /** A property that is not known as an object or data property is taken for an annotation property. */
    private Expression assertion(Statement statement) {
        Expression property = Expression.leaf(statement.predicate());
        Expression value = expressions.plain(statement.object());
        if (statement.subject().equals(ontology)) {
            return Expression.of(Construct.ANNOTATION, property, value);
        }
        boolean isLiteral = statement.object() instanceof Literal;
        Construct fitting = isLiteral ? Construct.DATA_PROPERTY : Construct.OBJECT_PROPERTY;
        Construct construct = isLiteral ? Construct.DATA_PROPERTY_ASSERTION : Construct.OBJECT_PROPERTY_ASSERTION;
        if (kinds.among(statement.predicate(), List.of(Construct.ANNOTATION_PROPERTY, fitting)) != fitting) {
            construct = Construct.ANNOTATION_ASSERTION;
        }
        return Expression.of(construct, property, expressions.plain(statement.subject()), value);
    }
}
