package org.triptych.rdf.internal.owl;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.NameCharacters;

/**
 * An axiom, an annotation, or any part of one, down to a single name or literal. Operands keep the order in which they
 * were written. The line takes no part in equality.
 *
 * @param term null unless the construct is a leaf
 * @param line where it starts; 0 for a leaf, and if it comes from no text
 */
public record Expression(
        Construct construct, Term term, List<Expression> operands, List<Expression> annotations, int line)
        implements Comparable<Expression> {

    public static Expression leaf(Construct construct, Term term) {
        return new Expression(construct, term, List.of(), List.of(), 0);
    }

    /** A term alone. What an IRI stands for is settled by the place that it is put in. */
    public static Expression leaf(Term term) {
        if (term instanceof Iri) {
            return leaf(Construct.IRI, term);
        }
        return leaf(term instanceof Blank ? Construct.ANONYMOUS_INDIVIDUAL : Construct.LITERAL, term);
    }

    /** @param digits a whole number that is not negative, as it was written */
    public static Expression cardinality(String digits) {
        return leaf(Construct.CARDINALITY, Literal.typed(digits, OwlTerms.NON_NEGATIVE_INTEGER));
    }

    /** @throws MalformedExpressionException if the operands do not fit the construct */
    public static Expression of(Construct construct, Expression... operands) {
        return of(construct, List.of(operands), List.of(), 0);
    }

    /** @throws MalformedExpressionException if the operands do not fit the construct */
    public static Expression of(
            Construct construct, List<Expression> operands, List<Expression> annotations, int line) {
        Signature signature = construct.signature();
        int count = operands.size();
        if (!signature.allows(count)) {
            throw new MalformedExpressionException(
                    construct.keyword() + " takes " + signature.describeCount() + ", not " + count);
        }
        if (!annotations.isEmpty() && construct.sort() != OperandSort.AXIOM && construct != Construct.ANNOTATION) {
            throw new MalformedExpressionException(construct.keyword() + " cannot be annotated");
        }
        Expression[] typed = new Expression[count];
        for (int i = 0; i < count; i++) {
            OperandSort sort = signature.sortAt(i, count);
            Expression operand = operands.get(i);
            typed[i] = operand.construct == Construct.IRI ? leaf(sort.named(), operand.term) : operand;
            if (!sort.accepts(typed[i].construct)) {
                throw new MalformedExpressionException("operand " + (i + 1) + " of " + construct.keyword() + " must be "
                        + sort.description() + ", not " + operand.construct.keyword());
            }
        }
        return new Expression(construct, null, List.of(typed), List.copyOf(annotations), line);
    }

    public Expression operand(int index) {
        return operands.get(index);
    }

    public Expression lastOperand() {
        return operands.get(operands.size() - 1);
    }

    public Expression annotatedWith(List<Expression> others) {
        return new Expression(construct, term, operands, List.copyOf(others), line);
    }

    /** Whether this is an axiom that makes a chain imply a property. */
    public boolean isChainAxiom() {
        return construct == Construct.SUB_OBJECT_PROPERTY_OF && operand(0).construct == Construct.OBJECT_PROPERTY_CHAIN;
    }

    /** The operand that an axiom is about, under which an editor would show it. It need not be named. */
    public Expression subject() {
        return operand(isChainAxiom() ? 1 : construct.subjectIndex());
    }

    /** Visits every name and literal, those of the annotations too. */
    public void forEachLeaf(Consumer<Expression> action) {
        if (term != null) {
            action.accept(this);
        }
        annotations.forEach(annotation -> annotation.forEachLeaf(action));
        operands.forEach(operand -> operand.forEachLeaf(action));
    }

    public List<Blank> anonymousIndividuals() {
        List<Blank> individuals = new ArrayList<>(0);
        forEachLeaf(leaf -> {
            if (leaf.term instanceof Blank individual) {
                individuals.add(individual);
            }
        });
        return individuals;
    }

    /** This expression with each anonymous individual replaced. */
    public Expression mapIndividuals(UnaryOperator<Blank> mapping) {
        if (term != null) {
            return term instanceof Blank blank ? leaf(construct, mapping.apply(blank)) : this;
        }
        return new Expression(
                construct,
                null,
                operands.stream()
                        .map(operand -> operand.mapIndividuals(mapping))
                        .toList(),
                annotations.stream()
                        .map(annotation -> annotation.mapIndividuals(mapping))
                        .toList(),
                line);
    }

    /** The order in which Protégé and ROBOT write axioms, and the members of a set. */
    @Override
    public int compareTo(Expression other) {
        int order = construct.compareTo(other.construct);
        if (order != 0) {
            return order;
        }
        if (term != null) {
            return compare(term, other.term);
        }
        if (construct.subjectIndex() > 0) {
            order = subject().compareTo(other.subject());
        }
        if (order == 0) {
            order = compare(operands, other.operands);
        }
        return order != 0 ? order : compare(annotations, other.annotations);
    }

    private static int compare(List<Expression> some, List<Expression> others) {
        for (int i = 0; i < Math.min(some.size(), others.size()); i++) {
            int order = some.get(i).compareTo(others.get(i));
            if (order != 0) {
                return order;
            }
        }
        return Integer.compare(some.size(), others.size());
    }

    private static int compare(Term one, Term other) {
        if (one instanceof Iri first && other instanceof Iri second) {
            return compare(first.value(), second.value());
        }
        if (one instanceof Literal first && other instanceof Literal second) {
            int order = first.text().compareTo(second.text());
            if (order == 0) {
                order = first.datatype().compareTo(second.datatype());
            }
            return order != 0 ? order : first.language().compareTo(second.language());
        }
        return one.toString().compareTo(other.toString());
    }

    /** By namespace, and then by the XML name at the end. */
    private static int compare(String one, String other) {
        if (one.equals(other)) {
            return 0;
        }
        int order = one.substring(0, nameStart(one)).compareTo(other.substring(0, nameStart(other)));
        return order != 0 ? order : one.compareTo(other);
    }

    private static int nameStart(String iri) {
        int start = iri.length();
        for (int at = iri.length() - 1;
                at >= 0 && (NameCharacters.continuesName(iri.charAt(at)) || iri.charAt(at) == '.');
                at--) {
            if (NameCharacters.isLetter(iri.charAt(at)) || iri.charAt(at) == '_') {
                start = at;
            }
        }
        return start;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Expression that
                && construct == that.construct
                && Objects.equals(term, that.term)
                && operands.equals(that.operands)
                && annotations.equals(that.annotations);
    }

    @Override
    public int hashCode() {
        return ((construct.ordinal() * 31 + Objects.hashCode(term)) * 31 + operands.hashCode()) * 31
                + annotations.hashCode();
    }
}
