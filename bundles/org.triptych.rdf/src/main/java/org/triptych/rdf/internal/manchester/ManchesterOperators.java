package org.triptych.rdf.internal.manchester;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.internal.owl.Construct;
import org.triptych.rdf.tools.Vocabulary;

/** The words and signs inside Manchester syntax's expressions. */
final class ManchesterOperators {

    /** Each word, with its restriction for objects and then for data. */
    static final Map<String, List<Construct>> RESTRICTIONS = Map.of(
            "some", List.of(Construct.OBJECT_SOME_VALUES_FROM, Construct.DATA_SOME_VALUES_FROM),
            "only", List.of(Construct.OBJECT_ALL_VALUES_FROM, Construct.DATA_ALL_VALUES_FROM),
            "value", List.of(Construct.OBJECT_HAS_VALUE, Construct.DATA_HAS_VALUE),
            "min", List.of(Construct.OBJECT_MIN_CARDINALITY, Construct.DATA_MIN_CARDINALITY),
            "max", List.of(Construct.OBJECT_MAX_CARDINALITY, Construct.DATA_MAX_CARDINALITY),
            "exactly", List.of(Construct.OBJECT_EXACT_CARDINALITY, Construct.DATA_EXACT_CARDINALITY));

    /** The longer of two signs that start alike comes first. */
    static final Map<String, Iri> FACETS = facets();

    static final Iri THING = new Iri(Vocabulary.OWL + "Thing");
    static final Iri ANY_LITERAL = new Iri(Vocabulary.RDFS + "Literal");
    static final Iri FLOAT = new Iri(Vocabulary.XSD + "float");
    /** Where Protégé puts a variable that is written as {@code ?x}. */
    static final String VARIABLES = "urn:swrl:var#";

    static final String BUILT_INS = "http://www.w3.org/2003/11/swrlb#";

    private static final Set<String> OTHER_WORDS = Set.of(
            "and",
            "or",
            "not",
            "that",
            "inverse",
            "inv",
            "self",
            "onlysome",
            "o",
            "true",
            "false",
            "sameas",
            "differentfrom");
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d*\\.\\d+");
    private static final Pattern FLOATING = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?[fF]?");

    private ManchesterOperators() {}

    private static Map<String, Iri> facets() {
        Map<String, Iri> facets = new LinkedHashMap<>();
        facets.put(">=", new Iri(Vocabulary.XSD + "minInclusive"));
        facets.put(">", new Iri(Vocabulary.XSD + "minExclusive"));
        facets.put("<=", new Iri(Vocabulary.XSD + "maxInclusive"));
        facets.put("<", new Iri(Vocabulary.XSD + "maxExclusive"));
        for (String name : List.of("length", "minLength", "maxLength", "pattern", "totalDigits", "fractionDigits")) {
            facets.put(name, new Iri(Vocabulary.XSD + name));
        }
        facets.put("langRange", new Iri(Vocabulary.RDF + "langRange"));
        return facets;
    }

    /** Whether a name must have a prefix so as not to be taken for something else. */
    static boolean isAmbiguous(String name) {
        String word = name.toLowerCase(Locale.ROOT);
        return name.isEmpty()
                || RESTRICTIONS.containsKey(word)
                || OTHER_WORDS.contains(word)
                || bareLiteral(name) != null
                || standardName(name) != null;
    }

    /** What a name without a prefix stands for unless the document declares it; null for any other name. */
    static Iri standardName(String name) {
        return switch (name) {
            case "Thing", "Nothing" -> new Iri(Vocabulary.OWL + name);
            case "integer", "decimal", "float", "string" -> new Iri(Vocabulary.XSD + name);
            default -> null;
        };
    }

    /** The number or truth value that a word stands for, with its digits as they are written; null if it is none. */
    static Literal bareLiteral(String word) {
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return Literal.typed(word.toLowerCase(Locale.ROOT), Vocabulary.BOOLEAN);
        }
        boolean couldBeNumber = !word.isEmpty() && "+-.0123456789".indexOf(word.charAt(0)) >= 0;
        if (!couldBeNumber || !FLOATING.matcher(word).matches()) {
            return null;
        }
        if (word.endsWith("f") || word.endsWith("F")) {
            return Literal.typed(word.substring(0, word.length() - 1), FLOAT);
        }
        if (INTEGER.matcher(word).matches()) {
            return Literal.typed(word, Vocabulary.INTEGER);
        }
        return Literal.typed(word, DECIMAL.matcher(word).matches() ? Vocabulary.DECIMAL : Vocabulary.DOUBLE);
    }
}
