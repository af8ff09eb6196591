package org.triptych.rdf.internal.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.write.Prefixes;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A piece of OWL's functional syntax: a term, or a keyword with operands. Operands that form a set are sorted, so that
 * equal meaning gives equal expressions.
 *
 * @param term null unless this is an IRI, a literal or an anonymous individual
 * @param keyword null if it is. It is empty for bare brackets, and a number stands as a keyword without operands.
 */
public record Expression(Term term, String keyword, List<Expression> operands) {
    private static final Set<String> SETS = Set.of(
            "ObjectUnionOf",
            "ObjectIntersectionOf",
            "ObjectOneOf",
            "DataUnionOf",
            "DataIntersectionOf",
            "DataOneOf",
            "EquivalentClasses",
            "DisjointClasses",
            "EquivalentObjectProperties",
            "DisjointObjectProperties",
            "EquivalentDataProperties",
            "DisjointDataProperties",
            "InverseObjectProperties",
            "SameIndividual",
            "DifferentIndividuals",
            "");

    public Expression {
        if (term == null && SETS.contains(keyword)) {
            operands = operands.stream()
                    .distinct()
                    .sorted(Comparator.comparing((Expression operand) -> operand.term == null)
                            .thenComparing(Expression::toString))
                    .toList();
        }
    }

    static Expression of(Term term) {
        return new Expression(term, null, List.of());
    }

    static Expression call(String keyword, Expression... operands) {
        return new Expression(null, keyword, List.of(operands));
    }

    public boolean isSet() {
        return term == null && SETS.contains(keyword);
    }

    public boolean isNumber() {
        return term == null && !keyword.isEmpty() && NameCharacters.isDigit(keyword.charAt(0));
    }

    public Stream<Term> terms() {
        return term != null ? Stream.of(term) : operands.stream().flatMap(Expression::terms);
    }

    String spell(Prefixes prefixes, Function<Blank, String> labels) {
        if (term instanceof Literal literal) {
            String quoted = "\"" + literal.text().replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
            if (!literal.language().isEmpty()) {
                return quoted + "@" + literal.language();
            }
            return literal.datatype().equals(Vocabulary.STRING)
                    ? quoted
                    : quoted + "^^" + of(literal.datatype()).spell(prefixes, labels);
        }
        if (term instanceof Iri iri) {
            String name = prefixes == null ? "<" : prefixes.name(iri);
            return name.startsWith("<") || name.endsWith(":") ? "<" + iri.value() + ">" : name;
        }
        if (term instanceof Blank blank) {
            return "_:" + labels.apply(blank);
        }
        return isNumber()
                ? keyword
                : operands.stream()
                        .map(operand -> operand.spell(prefixes, labels))
                        .collect(Collectors.joining(" ", keyword + "(", ")"));
    }

    /** In functional syntax, with IRIs in full. */
    @Override
    public String toString() {
        return spell(null, Blank::label);
    }
}
