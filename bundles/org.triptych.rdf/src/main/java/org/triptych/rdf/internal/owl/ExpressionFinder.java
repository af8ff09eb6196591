package org.triptych.rdf.internal.owl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.triptych.core.Limits;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Finds the class expressions, data ranges, lists and atoms that blank nodes stand for. It notes each statement that it
 * reads, so that the caller knows what is accounted for. Its methods throw {@link NotOwlException} where a node is malformed.
 */
final class ExpressionFinder {

    private static final Set<Iri> NODE_TYPES = Set.of(
            OwlTerms.RESTRICTION,
            OwlTerms.ATOM_LIST,
            OwlTerms.owl("DataRange"),
            OwlTerms.rdfs("Class"),
            Construct.CLASS.term(),
            Construct.DATATYPE.term(),
            new Iri(Vocabulary.RDF + "List"));

    private final StatementIndex index;
    private final EntityKinds kinds;
    private final List<Statement> read = new ArrayList<>();
    /** The nodes that are being read, to detect cycles. */
    private final Set<Term> open = new HashSet<>();

    ExpressionFinder(StatementIndex index, EntityKinds kinds) {
        this.index = index;
        this.kinds = kinds;
    }

    /** The statements read since the last call. */
    List<Statement> takeRead() {
        List<Statement> taken = List.copyOf(read);
        read.clear();
        open.clear();
        return taken;
    }

    void markRead(Statement statement) {
        read.add(statement);
    }

    boolean has(Term node, Iri property) {
        return index.statement(node, property) != null;
    }

    Term value(Term node, Iri property) {
        Statement statement = index.statement(node, property);
        NotOwlException.unless(statement != null);
        read.add(statement);
        return statement.object();
    }

    List<Expression> list(Term head, Function<Term, Expression> member) {
        List<Expression> members = new ArrayList<>();
        Set<Term> cells = new HashSet<>();
        for (Term cell = head; !cell.equals(Vocabulary.NIL); cell = value(cell, Vocabulary.REST)) {
            NotOwlException.unless(cell instanceof Blank && cells.add(cell));
            readTypes(cell);
            members.add(member.apply(value(cell, Vocabulary.FIRST)));
        }
        return members;
    }

    private void readTypes(Term node) {
        for (Statement statement : index.about(node)) {
            if (statement.predicate().equals(Vocabulary.TYPE) && NODE_TYPES.contains(statement.object())) {
                read.add(statement);
            }
        }
    }

    /** A name, a literal, or a blank node that is an individual rather than a part of OWL's own structures. */
    Expression plain(Term term) {
        NotOwlException.unless(
                term instanceof Iri || term instanceof Literal || term instanceof Blank && isIndividual(term));
        return Expression.leaf(term);
    }

    private boolean isIndividual(Term node) {
        for (Statement statement : index.about(node)) {
            boolean isType = statement.predicate().equals(Vocabulary.TYPE);
            Term marker = isType ? statement.object() : statement.predicate();
            if (marker instanceof Iri iri && OwlTerms.isStructural(iri)) {
                return false;
            }
        }
        return true;
    }

    Expression property(Term term, Construct kind) {
        if (term instanceof Iri) {
            return Expression.leaf(kind, term);
        }
        Term inverted = value(term, Construct.OBJECT_INVERSE_OF.term());
        NotOwlException.unless(inverted instanceof Iri);
        return Expression.of(Construct.OBJECT_INVERSE_OF, Expression.leaf(inverted));
    }

    boolean isDataRange(Term term) {
        if (!(term instanceof Blank)) {
            return term instanceof Literal || kinds.isDatatype(term);
        }
        Term type = index.value(term, Vocabulary.TYPE);
        return Construct.DATATYPE.term().equals(type)
                || OwlTerms.owl("DataRange").equals(type)
                || has(term, OwlTerms.ON_DATATYPE);
    }

    Expression classExpression(Term term) {
        return described(term, OperandSort.CLASS_EXPRESSION);
    }

    Expression dataRange(Term term) {
        return described(term, OperandSort.DATA_RANGE);
    }

    private Expression described(Term term, OperandSort sort) {
        if (term instanceof Iri) {
            return Expression.leaf(sort.named(), term);
        }
        NotOwlException.unless(open.size() < Limits.NESTING && open.add(term));
        readTypes(term);
        boolean isRestriction = has(term, OwlTerms.ON_PROPERTY) || has(term, OwlTerms.ON_PROPERTIES);
        Expression expression = isRestriction ? restriction(term) : combination(term, sort);
        open.remove(term);
        return expression;
    }

    private Expression combination(Term node, OperandSort sort) {
        for (Statement statement : index.about(node)) {
            Construct construct = combinationOf(statement.predicate(), sort);
            if (construct != null) {
                return combination(construct, statement);
            }
        }
        throw new NotOwlException();
    }

    /** The union, enumeration or the like that a property marks; null if there is none of this sort. */
    static Construct combinationOf(Iri property, OperandSort sort) {
        return Construct.markedBy(property).stream()
                .filter(construct -> construct.sort() == sort && !construct.isLeaf() && !construct.isRestriction())
                .findFirst()
                .orElse(null);
    }

    Expression combination(Construct construct, Statement statement) {
        read.add(statement);
        Term value = statement.object();
        List<Expression> operands = new ArrayList<>();
        switch (construct) {
            case OBJECT_COMPLEMENT_OF, DATA_COMPLEMENT_OF -> operands.add(described(value, construct.sort()));
            case OBJECT_ONE_OF, DATA_ONE_OF -> operands.addAll(list(value, this::plain));
            case DATATYPE_RESTRICTION -> {
                operands.add(dataRange(value(statement.subject(), OwlTerms.ON_DATATYPE)));
                operands.addAll(list(value, this::facet));
            }
            default -> operands.addAll(list(value, member -> described(member, construct.sort())));
        }
        return Expression.of(construct, operands, List.of(), 0);
    }

    private Expression facet(Term node) {
        NotOwlException.unless(node instanceof Blank && index.about(node).size() == 1);
        Iri facet = index.about(node).get(0).predicate();
        return Expression.of(Construct.FACET_RESTRICTION, Expression.leaf(facet), plain(value(node, facet)));
    }

    private Expression restriction(Term node) {
        boolean isData = restrictsData(node);
        Construct kind = isData ? Construct.DATA_PROPERTY : Construct.OBJECT_PROPERTY;
        List<Expression> operands = new ArrayList<>();
        if (has(node, OwlTerms.ON_PROPERTIES)) {
            operands.addAll(list(value(node, OwlTerms.ON_PROPERTIES), this::plain));
        } else {
            operands.add(property(value(node, OwlTerms.ON_PROPERTY), kind));
        }
        for (Statement statement : index.about(node)) {
            Iri unqualified = OwlTerms.unqualified(statement.predicate());
            List<Construct> marked = Construct.markedBy(unqualified);
            if (!marked.isEmpty() && marked.get(0).isRestriction()) {
                Construct construct = marked.get(isData ? marked.size() - 1 : 0);
                addFiller(construct, statement, isData, operands);
                return Expression.of(construct, operands, List.of(), 0);
            }
        }
        throw new NotOwlException();
    }

    private void addFiller(Construct construct, Statement statement, boolean isData, List<Expression> operands) {
        read.add(statement);
        OperandSort sort = isData ? OperandSort.DATA_RANGE : OperandSort.CLASS_EXPRESSION;
        Term value = statement.object();
        if (construct.isCardinality()) {
            NotOwlException.unless(
                    value instanceof Literal number && number.text().matches("\\d+"));
            operands.add(0, Expression.cardinality(((Literal) value).text()));
            if (!statement.predicate().equals(construct.term())) {
                operands.add(described(
                        value(statement.subject(), isData ? OwlTerms.ON_DATA_RANGE : OwlTerms.ON_CLASS), sort));
            }
        } else if (construct == Construct.OBJECT_HAS_SELF) {
            NotOwlException.unless(
                    value instanceof Literal truth && truth.text().matches("true|1"));
        } else if (construct == Construct.OBJECT_HAS_VALUE || construct == Construct.DATA_HAS_VALUE) {
            operands.add(plain(value));
        } else {
            operands.add(described(value, sort));
        }
    }

    /**
     * Whether a restriction is on a data property. What the restriction itself shows takes precedence over what is
     * known of its property.
     */
    private boolean restrictsData(Term node) {
        Term value = index.value(node, Construct.DATA_HAS_VALUE.term());
        if (value != null) {
            return value instanceof Literal;
        }
        if (has(node, OwlTerms.ON_CLASS) || has(node, Construct.OBJECT_HAS_SELF.term())) {
            return false;
        }
        Term filler = index.value(node, Construct.DATA_SOME_VALUES_FROM.term());
        if (filler == null) {
            filler = index.value(node, Construct.DATA_ALL_VALUES_FROM.term());
        }
        if (filler instanceof Blank) {
            return isDataRange(filler);
        }
        return has(node, OwlTerms.ON_DATA_RANGE)
                || has(node, OwlTerms.ON_PROPERTIES)
                || filler != null && isDataRange(filler)
                || kinds.ofProperty(index.value(node, OwlTerms.ON_PROPERTY)) == Construct.DATA_PROPERTY;
    }

    Expression atom(Term node) {
        List<Construct> marked = Construct.markedBy(value(node, Vocabulary.TYPE));
        NotOwlException.unless(
                node instanceof Blank && !marked.isEmpty() && marked.get(0).sort() == OperandSort.ATOM);
        Construct construct = marked.get(0);
        List<Expression> operands = new ArrayList<>();
        for (Iri property : OwlTerms.operandsOf(construct)) {
            Term value = value(node, property);
            operands.add(
                    switch (construct.signature().sorts().get(operands.size())) {
                        case CLASS_EXPRESSION -> classExpression(value);
                        case DATA_RANGE -> dataRange(value);
                        case OBJECT_PROPERTY_EXPRESSION -> property(value, Construct.OBJECT_PROPERTY);
                        case INDIVIDUAL_ARGUMENT, DATA_ARGUMENT -> argument(value);
                        default -> plain(value);
                    });
        }
        if (construct == Construct.BUILT_IN_ATOM) {
            operands.addAll(list(value(node, OwlTerms.ARGUMENTS), this::argument));
        }
        return Expression.of(construct, operands, List.of(), 0);
    }

    private Expression argument(Term term) {
        for (Statement statement : index.about(term)) {
            if (term instanceof Iri && OwlTerms.declaresVariable(statement)) {
                read.add(statement);
                return Expression.leaf(Construct.VARIABLE, term);
            }
        }
        return plain(term);
    }
}
