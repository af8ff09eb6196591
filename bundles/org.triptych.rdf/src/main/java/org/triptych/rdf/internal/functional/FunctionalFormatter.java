package org.triptych.rdf.internal.functional;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameFormatter;
import org.triptych.rdf.internal.owl.OperandSort;

/** Formats axioms in functional syntax, on one line each. */
final class FunctionalFormatter {

    private final NameFormatter names;

    FunctionalFormatter(NameFormatter names) {
        this.names = names;
    }

    String format(Expression axiom) {
        if (axiom.construct() == Construct.ONTOLOGY) {
            return axiom.operands().stream()
                    .map(name -> NameFormatter.full(name.term()))
                    .collect(Collectors.joining("\n", "Ontology(", ""));
        }
        if (axiom.construct() == Construct.IMPORT) {
            return "Import(" + NameFormatter.full(axiom.operand(0).term()) + ")";
        }
        return operand(axiom);
    }

    private String operand(Expression expression) {
        Construct construct = expression.construct();
        if (construct == Construct.CARDINALITY) {
            return ((Literal) expression.term()).text();
        }
        if (construct == Construct.VARIABLE) {
            return withKeyword(expression);
        }
        if (construct.isLeaf()) {
            return names.term(expression.term());
        }
        List<String> words = new ArrayList<>();
        expression.annotations().forEach(annotation -> words.add(operand(annotation)));
        switch (construct) {
            case DECLARATION -> words.add(withKeyword(expression.operand(0)));
            case HAS_KEY -> {
                words.add(operand(expression.operand(0)));
                words.add(keyProperties(expression, OperandSort.OBJECT_PROPERTY_EXPRESSION));
                words.add(keyProperties(expression, OperandSort.DATA_PROPERTY));
            }
            default -> expression.operands().forEach(operand -> words.add(operand(operand)));
        }
        String inside = String.join(" ", words);
        return construct == Construct.FACET_RESTRICTION ? inside : construct.keyword() + "(" + inside + ")";
    }

    private String withKeyword(Expression leaf) {
        return leaf.construct().keyword() + "(" + names.term(leaf.term()) + ")";
    }

    private String keyProperties(Expression key, OperandSort sort) {
        return key.operands().stream()
                .filter(operand -> operand.construct().sort() == sort)
                .map(this::operand)
                .collect(Collectors.joining(" ", "(", ")"));
    }
}
