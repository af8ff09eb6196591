package org.triptych.rdf.internal.manchester;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.NameCharacters;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.internal.owl.Expression;
import org.triptych.rdf.internal.owl.NameFormatter;
import org.triptych.rdf.internal.owl.OperandSort;
import org.triptych.rdf.tools.Vocabulary;

/** Formats expressions in Manchester syntax, with the brackets and line breaks that Protégé writes. */
final class ManchesterFormatter {

    private static final String STEP = "    ";

    private final NameFormatter names;

    ManchesterFormatter(NameFormatter names) {
        this.names = names;
    }

    String term(Term term) {
        String formatted = names.term(term);
        if (term instanceof Literal literal) {
            String bare = literal.datatype().equals(ManchesterOperators.FLOAT) ? literal.text() + "f" : literal.text();
            boolean mayBeBare = !literal.datatype().equals(Vocabulary.DOUBLE)
                    && literal.equals(ManchesterOperators.bareLiteral(bare));
            return mayBeBare ? bare : formatted;
        }
        if (!formatted.startsWith(":")) {
            return formatted;
        }
        String simple = formatted.substring(1);
        return ManchesterOperators.isAmbiguous(simple) || RuleParser.isBuiltIn(simple) ? formatted : simple;
    }

    /** The annotations that go before an item, up to where the item starts; empty if there are none. */
    String annotations(Expression annotated, String indent) {
        if (annotated.annotations().isEmpty()) {
            return "";
        }
        String keyword = Section.ANNOTATIONS.keyword + " ";
        String inner = indent + STEP + " ".repeat(keyword.length());
        return annotated.annotations().stream()
                .map(annotation -> annotations(annotation, inner) + format(annotation, inner))
                .collect(Collectors.joining(",\n" + inner, keyword, "\n" + indent));
    }

    String join(List<Expression> members, String separator, String indent) {
        return members.stream().map(member -> format(member, indent)).collect(Collectors.joining(separator));
    }

    /** @param indent that of the line on which the expression starts */
    String format(Expression expression, String indent) {
        Construct construct = expression.construct();
        if (construct.isRestriction()) {
            return restriction(expression, indent);
        }
        List<Expression> operands = expression.operands();
        return switch (construct) {
            case CARDINALITY -> ((Literal) expression.term()).text();
            case VARIABLE -> variable((Iri) expression.term());
            case ANNOTATION -> join(operands, " ", indent);
            case OBJECT_INVERSE_OF -> "inverse (" + format(operands.get(0), indent) + ")";
            case OBJECT_PROPERTY_CHAIN -> join(operands, " o ", indent);
            case OBJECT_INTERSECTION_OF -> bracketed(operands, "\n" + indent + " and ", indent);
            case DATA_INTERSECTION_OF -> bracketed(operands, " and ", indent);
            case OBJECT_UNION_OF, DATA_UNION_OF -> bracketed(operands, " or ", indent);
            case OBJECT_COMPLEMENT_OF, DATA_COMPLEMENT_OF -> "not (" + format(operands.get(0), indent) + ")";
            case OBJECT_ONE_OF, DATA_ONE_OF -> "{" + join(operands, " , ", indent) + "}";
            case DATATYPE_RESTRICTION ->
                format(operands.get(0), indent) + "[" + join(operands.subList(1, operands.size()), " , ", indent) + "]";
            case FACET_RESTRICTION ->
                keyOf(ManchesterOperators.FACETS, operands.get(0).term()::equals) + " "
                        + format(operands.get(1), indent);
            case BODY, HEAD -> join(operands, ", ", indent);
            default -> construct.sort() == OperandSort.ATOM ? atom(expression, indent) : term(expression.term());
        };
    }

    private String bracketed(List<Expression> members, String operator, String indent) {
        if (members.size() < 2) {
            throw new RefusedException(
                    FailureReason.UNSUPPORTED,
                    "Manchester syntax cannot hold a union or an intersection of fewer than two members: write Turtle or RDF/XML instead");
        }
        return members.stream().map(member -> bracketed(member, indent)).collect(Collectors.joining(operator));
    }

    private String bracketed(Expression expression, String indent) {
        boolean isSimple = expression.construct().isLeaf() || expression.construct() == Construct.DATATYPE_RESTRICTION;
        return isSimple ? format(expression, indent) : "(" + format(expression, indent) + ")";
    }

    private String restriction(Expression restriction, String indent) {
        Construct construct = restriction.construct();
        Expression filler = restriction.lastOperand();
        if (construct == Construct.OBJECT_HAS_SELF) {
            return format(filler, indent) + " Self";
        }
        String word = keyOf(ManchesterOperators.RESTRICTIONS, constructs -> constructs.contains(construct));
        if (construct.isCardinality()) {
            return format(restriction.operand(1), indent) + " " + word + " " + format(restriction.operand(0), indent)
                    + " " + qualifier(restriction, indent);
        }
        String start = format(restriction.operand(0), indent) + " " + word + " ";
        boolean breaksLine = filler.construct() == Construct.OBJECT_INTERSECTION_OF
                || filler.construct() == Construct.OBJECT_UNION_OF;
        return breaksLine
                ? start + "\n" + indent + STEP + bracketed(filler, indent + STEP)
                : start + bracketed(filler, indent);
    }

    /** A bare owl:Thing stands for no class at all, so one that the statements do name gets brackets. */
    private String qualifier(Expression cardinality, String indent) {
        boolean isData = cardinality.operand(1).construct() == Construct.DATA_PROPERTY;
        Iri anything = isData ? ManchesterOperators.ANY_LITERAL : ManchesterOperators.THING;
        if (cardinality.operands().size() == 2) {
            return term(anything);
        }
        Expression filler = cardinality.lastOperand();
        return anything.equals(filler.term()) ? "(" + term(anything) + ")" : bracketed(filler, indent);
    }

    private String atom(Expression atom, String indent) {
        List<Expression> operands = atom.operands();
        String predicate =
                switch (atom.construct()) {
                    case SAME_INDIVIDUAL_ATOM -> "SameAs ";
                    case DIFFERENT_INDIVIDUALS_ATOM -> "DifferentFrom ";
                    // Protégé cannot read a built-in with a prefix.
                    case BUILT_IN_ATOM -> NameFormatter.full(operands.get(0).term());
                    case CLASS_ATOM, DATA_RANGE_ATOM -> bracketed(operands.get(0), indent);
                    default -> format(operands.get(0), indent);
                };
        int firstArgument = predicate.endsWith(" ") ? 0 : 1;
        return predicate + "(" + join(operands.subList(firstArgument, operands.size()), ", ", indent) + ")";
    }

    private static String variable(Iri name) {
        boolean isShort = name.value().equals(ManchesterOperators.VARIABLES + name.localName())
                && NameCharacters.isXmlName(name.localName());
        return "?" + (isShort ? name.localName() : NameFormatter.full(name));
    }

    private static <T> String keyOf(Map<String, T> words, Predicate<T> meaning) {
        return words.entrySet().stream()
                .filter(entry -> meaning.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        FailureReason.UNSUPPORTED,
                        "Manchester syntax has no word for one of these facets: write Turtle or RDF/XML instead"));
    }
}
