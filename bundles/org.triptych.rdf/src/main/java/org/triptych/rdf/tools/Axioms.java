package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.edit.AxiomCode;
import org.triptych.rdf.internal.edit.Expression;

/** What a merge must know of the statements that {@link Manuscript} makes of OWL's functional syntax. */
public final class Axioms {
    /** The subject of the ontology's IRIs, imports and annotations. */
    public static final Iri ONTOLOGY = AxiomCode.ONTOLOGY;
    /** The subject of axioms that are about no one entity. */
    public static final Iri GENERAL = AxiomCode.GENERAL;

    private static final Map<String, String> OPERATORS = Map.of(
            "SomeValuesFrom",
            "some",
            "AllValuesFrom",
            "only",
            "HasValue",
            "value",
            "UnionOf",
            "or",
            "IntersectionOf",
            "and",
            "PropertyChain",
            "o",
            "MinCardinality",
            "min",
            "MaxCardinality",
            "max",
            "ExactCardinality",
            "exactly");

    private Axioms() {}

    /** Whether the IRI stands for a keyword, which is then its local name. */
    public static boolean isKeyword(Iri iri) {
        return iri.value().startsWith(AxiomCode.NAMESPACE);
    }

    /** Whether the syntax has room for only one value of this property. */
    public static boolean isSingle(Iri property) {
        return AxiomCode.isSingle(property);
    }

    /** The terms in an expression; any other value stands for itself. */
    public static Stream<Term> termsIn(Term value) {
        Expression expression = AxiomCode.expression(value);
        return expression == null ? Stream.of(value) : expression.terms();
    }

    /** What an axiom says of its subject, with expressions in Manchester syntax. Empty if the value is a plain term. */
    public static Optional<String> words(Term subject, Term value, Function<Term, String> terms) {
        return Optional.ofNullable(AxiomCode.expression(value))
                .map(axiom -> axiom.operands().stream()
                        .filter(operand -> !subject.equals(operand.term()))
                        .map(operand -> words(operand, terms, false))
                        .collect(Collectors.joining(", ")));
    }

    private static String words(Expression expression, Function<Term, String> terms, boolean nested) {
        if (expression.term() != null || expression.isNumber()) {
            return expression.isNumber() ? expression.keyword() : terms.apply(expression.term());
        }
        List<String> operands = new ArrayList<>(expression.operands().stream()
                .map(operand -> words(operand, terms, true))
                .toList());
        String kind = expression.keyword().replaceFirst("^(Object|Data)", "");
        String operator = OPERATORS.get(kind);
        if (operator == null) {
            String list = String.join(", ", operands);
            return switch (kind) {
                case "OneOf" -> "{" + list + "}";
                case "ComplementOf" -> "not " + list;
                case "InverseOf" -> "inverse " + list;
                default -> expression.keyword() + "(" + list + ")";
            };
        }
        if (kind.endsWith("Cardinality")) {
            Collections.swap(operands, 0, 1);
            operands.add(1, operator);
        }
        String text = String.join(kind.endsWith("Cardinality") ? " " : " " + operator + " ", operands);
        return nested ? "(" + text + ")" : text;
    }

    /** Two edits of one axiom together. Empty unless they touch different members of its sets. */
    public static Optional<Term> merge(Term base, Term ours, Term theirs) {
        List<Expression> versions =
                Stream.of(base, ours, theirs).map(AxiomCode::expression).toList();
        return versions.contains(null)
                ? Optional.empty()
                : Optional.ofNullable(merge(versions.get(0), versions.get(1), versions.get(2)))
                        .map(AxiomCode::literal);
    }

    private static Expression merge(Expression base, Expression ours, Expression theirs) {
        if (base.equals(ours) || ours.equals(theirs) || base.equals(theirs)) {
            return base.equals(ours) ? theirs : ours;
        }
        if (base.term() != null
                || !base.keyword().equals(ours.keyword())
                || !base.keyword().equals(theirs.keyword())) {
            return null;
        }
        return base.isSet()
                ? mergeSets(base, ours.operands(), theirs.operands())
                : mergeOperands(base, ours.operands(), theirs.operands());
    }

    private static Expression mergeSets(Expression base, List<Expression> ours, List<Expression> theirs) {
        List<Expression> former = base.operands();
        List<Expression> lostByBoth = former.stream()
                .filter(member -> !ours.contains(member) && !theirs.contains(member))
                .toList();
        List<Expression> ourNew =
                ours.stream().filter(member -> !former.contains(member)).toList();
        List<Expression> theirNew =
                theirs.stream().filter(member -> !former.contains(member)).toList();
        List<Expression> members = new ArrayList<>(former.stream()
                .filter(member -> ours.contains(member) && theirs.contains(member))
                .toList());
        if (lostByBoth.isEmpty() || ourNew.equals(theirNew)) {
            members.addAll(ourNew);
            members.addAll(theirNew);
        } else if (lostByBoth.size() == 1 && ourNew.size() == 1 && theirNew.size() == 1) {
            members.add(merge(lostByBoth.get(0), ourNew.get(0), theirNew.get(0)));
        } else {
            return null;
        }
        return members.contains(null) || Set.copyOf(members).size() < 2
                ? null
                : new Expression(null, base.keyword(), members);
    }

    /** Edits of different operands would together say what neither side meant. */
    private static Expression mergeOperands(Expression base, List<Expression> ours, List<Expression> theirs) {
        List<Expression> operands = new ArrayList<>(base.operands());
        if (ours.size() != operands.size() || theirs.size() != operands.size()) {
            return null;
        }
        int[] edited = IntStream.range(0, operands.size())
                .filter(i ->
                        !operands.get(i).equals(ours.get(i)) || !operands.get(i).equals(theirs.get(i)))
                .toArray();
        Expression merged =
                edited.length == 1 ? merge(operands.get(edited[0]), ours.get(edited[0]), theirs.get(edited[0])) : null;
        if (merged == null) {
            return null;
        }
        operands.set(edited[0], merged);
        return new Expression(null, base.keyword(), operands);
    }
}
