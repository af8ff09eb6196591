package org.triptych.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.rdf.Syntax;

/** Random axioms in functional syntax that use every construct of OWL 2, and rules. */
public final class RandomOntology {

    private static final String HEADER = """
            Prefix(:=<http://example.org/orchard#>)
            Prefix(far:=<http://example.org/far/>)
            Ontology(<http://example.org/orchard> <http://example.org/orchard/1>
            Annotation(Annotation(rdfs:comment "a working title") rdfs:label "Orchard"@en)
            """;
    private static final int NAMES = 12;

    private final Random random;
    private int serial;
    /** The OWL API cannot read two disjoint unions in one frame. */
    private int unions;

    public RandomOntology(long seed) {
        this.random = new Random(seed);
    }

    /** The seeds for a property test: a dozen, or more if the system property {@code triptych.cases} asks for more cases. */
    public static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("triptych.cases", 300) / 25);
    }

    public static List<Syntax> syntaxes() {
        return List.of(Syntax.OWL_FUNCTIONAL, Syntax.OWL_XML, Syntax.MANCHESTER);
    }

    /** A document that declares all names, and has these axioms. */
    public static String functional(Collection<String> axioms) {
        StringBuilder text = new StringBuilder(HEADER);
        Map<String, String> kinds = Map.of(
                ":C",
                "Class",
                ":p",
                "ObjectProperty",
                ":d",
                "DataProperty",
                "far:a",
                "AnnotationProperty",
                ":i",
                "NamedIndividual",
                ":T",
                "Datatype");
        new TreeMap<>(kinds)
                .forEach((name, kind) -> IntStream.range(0, NAMES)
                        .forEach(number -> text.append("Declaration(" + kind + "(" + name + number + "))\n")));
        axioms.forEach(axiom -> text.append(axiom).append('\n'));
        return text + ")\n";
    }

    /** These axioms as Protégé would save them. */
    public static String saved(Collection<String> axioms, Syntax syntax) {
        return OwlApi.convert(functional(axioms), syntax);
    }

    public List<String> axioms(int count) {
        return Stream.generate(this::axiom).limit(count).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The axioms with a few removed and a few added. */
    public List<String> edited(List<String> axioms) {
        List<String> edited = new ArrayList<>(axioms);
        for (int i = random.nextInt(4); i > 0; i--) {
            edited.remove(random.nextInt(edited.size()));
        }
        edited.addAll(axioms(random.nextInt(4)));
        return edited;
    }

    private String one(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String name(String start) {
        return start + random.nextInt(NAMES);
    }

    /** Names that all differ, since the OWL API makes a set of them. */
    private String names(String start, int count) {
        return random.ints(0, NAMES)
                .distinct()
                .limit(count)
                .mapToObj(number -> start + number)
                .collect(Collectors.joining(" "));
    }

    private String text() {
        return "\"" + one("pear", "say \\\"so\\\"", "back\\\\slash", "two\nlines", "Class: <a> & (b), #c", "äpfel 🍎")
                + " " + ++serial + "\"";
    }

    private String literal() {
        return one(
                text(),
                text() + "@de",
                "\"" + ++serial + "\"^^xsd:integer",
                "\"1.5\"^^xsd:decimal",
                "\"2.5\"^^xsd:float",
                "\"true\"^^xsd:boolean",
                "\"2020-01-01T00:00:00Z\"^^xsd:dateTime");
    }

    private String annotations() {
        String plain = "Annotation(" + name("far:a") + " " + literal() + ") ";
        return one("", "", "", plain, plain + "Annotation(rdfs:seeAlso " + name(":C") + ") ");
    }

    private String property() {
        return random.nextInt(6) == 0 ? "ObjectInverseOf(" + name(":p") + ")" : name(":p");
    }

    private String dataRange() {
        return one(
                "xsd:string",
                name(":T"),
                "DataOneOf(" + literal() + ")",
                "DataComplementOf(xsd:integer)",
                one("DataUnionOf(", "DataIntersectionOf(") + names(":T", 2) + ")",
                "DatatypeRestriction(xsd:integer xsd:minInclusive \"1\"^^xsd:integer xsd:maxExclusive \"9\"^^xsd:integer)",
                "DatatypeRestriction(xsd:string xsd:pattern \"[a-z]+\")");
    }

    private String classExpression(int depth) {
        return depth == 0 || random.nextBoolean() ? name(":C") : anonymousClass(depth - 1);
    }

    private String anonymousClass(int depth) {
        String bound = one("Min", "Max", "Exact") + "Cardinality(" + random.nextInt(3) + " ";
        String quantifier = one("Some", "All") + "ValuesFrom(";
        return switch (random.nextInt(11)) {
            case 0 ->
                one("ObjectUnionOf(", "ObjectIntersectionOf(") + names(":C", 2) + " "
                        + anonymousClass(Math.max(0, depth - 1)) + ")";
            case 1 -> "ObjectComplementOf(" + classExpression(depth) + ")";
            case 2 -> "ObjectOneOf(" + names(":i", 2) + ")";
            case 3 -> "ObjectHasValue(" + property() + " " + name(":i") + ")";
            case 4 -> "ObjectHasSelf(" + property() + ")";
            case 5 -> "Object" + bound + property() + one("", " " + classExpression(depth)) + ")";
            case 6 -> "Data" + bound + name(":d") + one("", " " + dataRange()) + ")";
            case 7 -> "Data" + quantifier + name(":d") + " " + dataRange() + ")";
            case 8 -> "DataHasValue(" + name(":d") + " " + literal() + ")";
            default -> "Object" + quantifier + property() + " " + classExpression(depth) + ")";
        };
    }

    private String axiom() {
        String[] call =
                switch (random.nextInt(24)) {
                    case 0 -> new String[] {"EquivalentClasses", name(":C") + " " + anonymousClass(2)};
                    case 1 -> new String[] {"DisjointClasses", names(":C", 2 + random.nextInt(2))};
                    case 2 -> new String[] {"DisjointUnion", ":C" + unions++ % NAMES + " " + names(":C", 2)};
                    case 3 ->
                        new String[] {
                            "SubClassOf",
                            "ObjectAllValuesFrom(" + name(":p") + " " + classExpression(1) + ") " + name(":C")
                        };
                    case 4 ->
                        new String[] {
                            one(
                                    "SubObjectPropertyOf",
                                    "InverseObjectProperties",
                                    "EquivalentObjectProperties",
                                    "DisjointObjectProperties"),
                            names(":p", 2)
                        };
                    case 5 ->
                        new String[] {
                            one("SubDataPropertyOf", "EquivalentDataProperties", "DisjointDataProperties"),
                            names(":d", 2)
                        };
                    case 6 ->
                        new String[] {
                            "SubObjectPropertyOf",
                            "ObjectPropertyChain(" + property() + " " + name(":p") + ") " + name(":p")
                        };
                    case 7 ->
                        new String[] {
                            one(
                                            "Functional",
                                            "InverseFunctional",
                                            "Symmetric",
                                            "Asymmetric",
                                            "Transitive",
                                            "Reflexive",
                                            "Irreflexive")
                                    + "ObjectProperty",
                            name(":p")
                        };
                    case 8 ->
                        new String[] {
                            one("ObjectPropertyDomain", "ObjectPropertyRange"), name(":p") + " " + classExpression(1)
                        };
                    case 9 -> new String[] {"DataPropertyRange", name(":d") + " " + dataRange()};
                    case 10 -> new String[] {"HasKey", name(":C") + " (" + name(":p") + ") (" + name(":d") + ")"};
                    case 11 -> new String[] {"ClassAssertion", classExpression(1) + " " + name(":i")};
                    case 12 ->
                        new String[] {one("", "Negative") + "ObjectPropertyAssertion", name(":p") + " " + names(":i", 2)
                        };
                    case 13 ->
                        new String[] {
                            one("", "Negative") + "DataPropertyAssertion",
                            name(":d") + " " + name(":i") + " " + literal()
                        };
                    case 14 -> new String[] {one("SameIndividual", "DifferentIndividuals"), names(":i", 2)};
                    case 15 -> new String[] {"SubAnnotationPropertyOf", names("far:a", 2)};
                    case 16 -> new String[] {"DatatypeDefinition", name(":T") + " DataOneOf(" + literal() + ")"};
                    case 17 -> new String[] {"DLSafeRule", rule()};
                    case 18, 19, 20 -> new String[] {"SubClassOf", name(":C") + " " + anonymousClass(2)};
                    default ->
                        new String[] {
                            "AnnotationAssertion",
                            one("rdfs:comment", name("far:a")) + " " + name(one(":C", ":p", ":i")) + " " + literal()
                        };
                };
        // The OWL API loses the annotations of these in Manchester syntax or in RDF.
        boolean mayBeAnnotated = !call[0].matches(
                "DLSafeRule|DataPropertyRange|DisjointUnion|DatatypeDefinition|.*Properties|SubAnnotationPropertyOf|.*Individuals?");
        return call[0] + "(" + (mayBeAnnotated ? annotations() : "") + call[1] + ")";
    }

    private String rule() {
        String x = "Variable(<urn:swrl:var#x>)";
        String y = "Variable(" + one("<urn:swrl:var#y>", ":y") + ")";
        return "Body(ClassAtom(" + classExpression(1) + " " + x + ") DataPropertyAtom(" + name(":d") + " " + x + " " + y
                + ")"
                + one(
                        "",
                        " BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> " + y + " \"7\"^^xsd:integer)",
                        " DataRangeAtom(xsd:integer " + y + ")")
                + ") Head(ObjectPropertyAtom(" + name(":p") + " " + x + " " + name(":i") + "))";
    }
}
