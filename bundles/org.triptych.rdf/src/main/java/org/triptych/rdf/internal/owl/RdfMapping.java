package org.triptych.rdf.internal.owl;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Turns axioms into statements, by the W3C's "OWL 2 Mapping to RDF Graphs" and, for rules, by the SWRL submission. Each
 * statement has the line of the part that it comes from. Nothing is added, not even a declaration.
 */
public final class RdfMapping {

    private final Supplier<Blank> blanks;
    private final Consumer<Statement> out;
    private Term ontology;

    /** @param blanks gives a new node each time */
    public RdfMapping(Supplier<Blank> blanks, Consumer<Statement> out) {
        this.blanks = blanks;
        this.out = out;
    }

    /** Whether the mapping gives no statement for an axiom, such as a class that is equivalent to nothing. */
    public static boolean statesNothing(Expression axiom) {
        return isPairwise(axiom.construct()) && axiom.operands().size() < 2;
    }

    private static boolean isPairwise(Construct construct) {
        return switch (construct) {
            case EQUIVALENT_CLASSES, EQUIVALENT_OBJECT_PROPERTIES, EQUIVALENT_DATA_PROPERTIES, SAME_INDIVIDUAL -> true;
            default -> false;
        };
    }

    /** States an axiom, or a part of the header. The ontology's name must come before the rest of the header. */
    public void state(Expression axiom) {
        Construct construct = axiom.construct();
        Expression first = axiom.operands().isEmpty() ? null : axiom.operand(0);
        switch (construct) {
            case ONTOLOGY -> stateOntology(axiom);
            case IMPORT -> state(ontology, construct.term(), first.term(), axiom);
            case ANNOTATION -> annotate(ontology, axiom);
            case DECLARATION ->
                stateMain(first.term(), Vocabulary.TYPE, first.construct().term(), axiom);
            case DISJOINT_CLASSES -> stateDisjoint(axiom, OwlTerms.ALL_DISJOINT_CLASSES, OwlTerms.MEMBERS);
            case DISJOINT_OBJECT_PROPERTIES, DISJOINT_DATA_PROPERTIES ->
                stateDisjoint(axiom, OwlTerms.ALL_DISJOINT_PROPERTIES, OwlTerms.MEMBERS);
            case DIFFERENT_INDIVIDUALS -> stateDisjoint(axiom, OwlTerms.ALL_DIFFERENT, OwlTerms.DISTINCT_MEMBERS);
            case DISJOINT_UNION, HAS_KEY -> stateList(first, construct.term(), rest(axiom), axiom);
            case CLASS_ASSERTION -> stateMain(node(axiom.operand(1)), Vocabulary.TYPE, node(first), axiom);
            case OBJECT_PROPERTY_ASSERTION, DATA_PROPERTY_ASSERTION, ANNOTATION_ASSERTION -> stateAssertion(axiom);
            case NEGATIVE_OBJECT_PROPERTY_ASSERTION, NEGATIVE_DATA_PROPERTY_ASSERTION -> stateNegative(axiom);
            case DL_SAFE_RULE -> stateRule(axiom);
            default -> {
                if (axiom.isChainAxiom()) {
                    stateList(axiom.operand(1), first.construct().term(), first.operands(), axiom);
                } else if (construct.isCharacteristic()) {
                    stateMain(node(first), Vocabulary.TYPE, construct.term(), axiom);
                } else if (!statesNothing(axiom)) {
                    statePairs(axiom);
                }
            }
        }
    }

    private void stateOntology(Expression name) {
        ontology = name.operands().isEmpty() ? blanks.get() : name.operand(0).term();
        state(ontology, Vocabulary.TYPE, Vocabulary.ONTOLOGY, name);
        if (name.operands().size() == 2) {
            state(ontology, OwlTerms.VERSION_IRI, name.operand(1).term(), name);
        }
    }

    /** Links each operand to the next. */
    private void statePairs(Expression axiom) {
        Term previous = node(axiom.operand(0));
        for (Expression operand : rest(axiom)) {
            Term next = node(operand);
            stateMain(previous, axiom.construct().term(), next, axiom);
            previous = next;
        }
    }

    private void stateDisjoint(Expression axiom, Iri type, Iri members) {
        if (axiom.operands().size() == 2) {
            statePairs(axiom);
            return;
        }
        Blank node = typed(type, axiom);
        state(node, members, list(axiom.operands(), axiom), axiom);
        annotateAll(node, axiom);
    }

    private void stateList(Expression subject, Iri property, List<Expression> members, Expression axiom) {
        stateMain(node(subject), property, list(members, axiom), axiom);
    }

    private void stateAssertion(Expression axiom) {
        Expression property = axiom.operand(0);
        boolean inverted = false;
        while (property.construct() == Construct.OBJECT_INVERSE_OF) {
            inverted = !inverted;
            property = property.operand(0);
        }
        Term subject = axiom.operand(inverted ? 2 : 1).term();
        Term object = axiom.operand(inverted ? 1 : 2).term();
        stateMain(subject, (Iri) property.term(), object, axiom);
    }

    private void stateNegative(Expression axiom) {
        Blank node = typed(OwlTerms.NEGATIVE_ASSERTION, axiom);
        state(node, OwlTerms.SOURCE_INDIVIDUAL, axiom.operand(1).term(), axiom);
        state(node, OwlTerms.ASSERTION_PROPERTY, node(axiom.operand(0)), axiom);
        state(node, axiom.construct().term(), axiom.operand(2).term(), axiom);
        annotateAll(node, axiom);
    }

    private void stateRule(Expression rule) {
        Blank node = typed(rule.construct().term(), rule);
        annotateAll(node, rule);
        for (Expression atoms : rule.operands()) {
            state(node, atoms.construct().term(), list(atoms.operands(), rule), rule);
        }
    }

    /** The statement that stands for an axiom, and a node beside it for the axiom's annotations. */
    private void stateMain(Term subject, Iri property, Term object, Expression axiom) {
        state(subject, property, object, axiom);
        if (!axiom.annotations().isEmpty()) {
            Iri type = axiom.construct() == Construct.ANNOTATION ? OwlTerms.ANNOTATION : OwlTerms.AXIOM;
            Blank node = typed(type, axiom);
            state(node, Vocabulary.ANNOTATED_SOURCE, subject, axiom);
            state(node, Vocabulary.ANNOTATED_PROPERTY, property, axiom);
            state(node, Vocabulary.ANNOTATED_TARGET, object, axiom);
            annotateAll(node, axiom);
        }
    }

    private void annotateAll(Term subject, Expression annotated) {
        for (Expression annotation : annotated.annotations()) {
            annotate(subject, annotation);
        }
    }

    private void annotate(Term subject, Expression annotation) {
        stateMain(
                subject,
                (Iri) annotation.operand(0).term(),
                annotation.operand(1).term(),
                annotation);
    }

    /** The term that stands for an operand, after the statements that describe it. */
    private Term node(Expression expression) {
        Construct construct = expression.construct();
        if (construct.isLeaf()) {
            return expression.term();
        }
        if (construct.isRestriction()) {
            return restriction(expression);
        }
        if (construct.sort() == OperandSort.ATOM) {
            return atom(expression);
        }
        Blank node = blanks.get();
        if (construct.sort() == OperandSort.CLASS_EXPRESSION || construct.sort() == OperandSort.DATA_RANGE) {
            state(node, Vocabulary.TYPE, construct.sort().named().term(), expression);
        }
        switch (construct) {
            case OBJECT_INVERSE_OF, OBJECT_COMPLEMENT_OF, DATA_COMPLEMENT_OF ->
                state(node, construct.term(), node(expression.operand(0)), expression);
            case FACET_RESTRICTION ->
                state(
                        node,
                        (Iri) expression.operand(0).term(),
                        expression.operand(1).term(),
                        expression);
            case DATATYPE_RESTRICTION -> {
                state(node, OwlTerms.ON_DATATYPE, node(expression.operand(0)), expression);
                state(node, construct.term(), list(rest(expression), expression), expression);
            }
            default -> state(node, construct.term(), list(expression.operands(), expression), expression);
        }
        return node;
    }

    private Term restriction(Expression restriction) {
        Construct construct = restriction.construct();
        List<Expression> operands = restriction.operands();
        Blank node = typed(OwlTerms.RESTRICTION, restriction);
        if (construct.isCardinality()) {
            boolean isQualified = operands.size() == 3;
            state(node, OwlTerms.ON_PROPERTY, node(operands.get(1)), restriction);
            state(
                    node,
                    isQualified ? OwlTerms.qualified(construct) : construct.term(),
                    operands.get(0).term(),
                    restriction);
            if (isQualified) {
                boolean isData = operands.get(1).construct() == Construct.DATA_PROPERTY;
                state(node, isData ? OwlTerms.ON_DATA_RANGE : OwlTerms.ON_CLASS, node(operands.get(2)), restriction);
            }
            return node;
        }
        if (operands.size() > 2) {
            state(
                    node,
                    OwlTerms.ON_PROPERTIES,
                    list(operands.subList(0, operands.size() - 1), restriction),
                    restriction);
        } else {
            state(node, OwlTerms.ON_PROPERTY, node(operands.get(0)), restriction);
        }
        Term filler = construct == Construct.OBJECT_HAS_SELF
                ? Literal.typed("true", Vocabulary.BOOLEAN)
                : node(restriction.lastOperand());
        state(node, construct.term(), filler, restriction);
        return node;
    }

    private Term atom(Expression atom) {
        Blank node = typed(atom.construct().term(), atom);
        List<Iri> properties = OwlTerms.operandsOf(atom.construct());
        for (int i = 0; i < properties.size(); i++) {
            state(node, properties.get(i), node(atom.operand(i)), atom);
        }
        if (atom.construct() == Construct.BUILT_IN_ATOM) {
            state(node, OwlTerms.ARGUMENTS, list(rest(atom), atom), atom);
        }
        for (Expression operand : atom.operands()) {
            if (operand.construct() == Construct.VARIABLE) {
                state(operand.term(), Vocabulary.TYPE, Construct.VARIABLE.term(), atom);
            }
        }
        return node;
    }

    private Term list(List<Expression> members, Expression owner) {
        Term head = members.isEmpty() ? Vocabulary.NIL : blanks.get();
        Term cell = head;
        for (int i = 0; i < members.size(); i++) {
            if (owner.construct() == Construct.DL_SAFE_RULE) {
                state(cell, Vocabulary.TYPE, OwlTerms.ATOM_LIST, owner);
            }
            state(cell, Vocabulary.FIRST, node(members.get(i)), owner);
            Term next = i + 1 < members.size() ? blanks.get() : Vocabulary.NIL;
            state(cell, Vocabulary.REST, next, owner);
            cell = next;
        }
        return head;
    }

    private static List<Expression> rest(Expression expression) {
        return expression.operands().subList(1, expression.operands().size());
    }

    private Blank typed(Iri type, Expression source) {
        Blank node = blanks.get();
        state(node, Vocabulary.TYPE, type, source);
        return node;
    }

    private void state(Term subject, Iri property, Term object, Expression source) {
        out.accept(new Statement(subject, property, object, null, source.line()));
    }
}
