package org.triptych.rdf.tools;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;

/**
 * Renders terms for people to read: OWL expressions in Manchester syntax with labels, and other blank nodes as
 * bracketed lists of their properties. Statements that a node has beyond its expression are shown too, so nothing is
 * hidden. Structures of more than 2,000 nodes are cut short.
 */
public final class ReadableOwl {

    private static final int MAX_NODES = 2_000;
    private static final int MAX_DEPTH = 60;
    private static final Map<Iri, String> KEYWORDS = new HashMap<>();
    private static final Map<String, String> RESTRICTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("someValuesFrom", "some"),
            Map.entry("allValuesFrom", "only"),
            Map.entry("hasValue", "value"),
            Map.entry("hasSelf", "Self"),
            Map.entry("minCardinality", "min"),
            Map.entry("maxCardinality", "max"),
            Map.entry("cardinality", "exactly"),
            Map.entry("minQualifiedCardinality", "min"),
            Map.entry("maxQualifiedCardinality", "max"),
            Map.entry("qualifiedCardinality", "exactly")));
    private static final Map<String, String> FACETS =
            Map.of("minInclusive", ">=", "minExclusive", ">", "maxInclusive", "<=", "maxExclusive", "<");
    /** The literals that can be shown without quotes, since their text implies their datatype. */
    private static final Map<Iri, Pattern> BARE = Map.ofEntries(
            Map.entry(Vocabulary.INTEGER, Pattern.compile("[+-]?\\d+")),
            Map.entry(Vocabulary.DECIMAL, Pattern.compile("[+-]?\\d*\\.\\d+")),
            Map.entry(Vocabulary.BOOLEAN, Pattern.compile("true|false")));

    private static final Set<String> IMPLIED_TYPES = Set.of(
            Vocabulary.OWL + "Class",
            Vocabulary.OWL + "Restriction",
            Vocabulary.RDFS + "Datatype",
            Vocabulary.RDF + "List",
            Vocabulary.SWRL + "AtomList",
            Vocabulary.SWRL + "Imp");

    static {
        KEYWORDS.put(Vocabulary.TYPE, "Type");
        KEYWORDS.put(Vocabulary.SUBCLASS_OF, "SubClassOf");
        KEYWORDS.put(Vocabulary.SUBPROPERTY_OF, "SubPropertyOf");
        KEYWORDS.put(new Iri(Vocabulary.RDFS + "domain"), "Domain");
        KEYWORDS.put(new Iri(Vocabulary.RDFS + "range"), "Range");
        Map.ofEntries(
                        Map.entry("equivalentClass", "EquivalentTo"),
                        Map.entry("equivalentProperty", "EquivalentTo"),
                        Map.entry("disjointWith", "DisjointWith"),
                        Map.entry("propertyDisjointWith", "DisjointWith"),
                        Map.entry("disjointUnionOf", "DisjointUnionOf"),
                        Map.entry("inverseOf", "InverseOf"),
                        Map.entry("propertyChainAxiom", "SubPropertyChain"),
                        Map.entry("hasKey", "HasKey"),
                        Map.entry("sameAs", "SameAs"),
                        Map.entry("differentFrom", "DifferentFrom"))
                .forEach((name, keyword) -> KEYWORDS.put(owl(name), keyword));
    }

    private final DisplayNames names;
    private final Function<Blank, List<Statement>> statementsOf;
    /** The nodes that are being rendered, to detect cycles. */
    private final Set<Blank> open = new HashSet<>();

    private int budget;

    /** @param statementsOf the statements that have a blank node as their subject */
    public ReadableOwl(DisplayNames names, Function<Blank, List<Statement>> statementsOf) {
        this.names = names;
        this.statementsOf = statementsOf;
    }

    private static Iri owl(String name) {
        return new Iri(Vocabulary.OWL + name);
    }

    /** The local names of the properties that make a restriction, with Manchester's keyword for each. */
    public static Map<String, String> restrictions() {
        return Collections.unmodifiableMap(RESTRICTIONS);
    }

    /** Manchester's keyword for a property, else its name. */
    public String property(Iri property) {
        String keyword = KEYWORDS.get(property);
        return keyword != null ? keyword : names.display(property);
    }

    /** The object of a statement with this property, which may be null. */
    public String value(Iri property, Term object) {
        budget = MAX_NODES;
        return valueOf(property, object, false);
    }

    private String valueOf(Iri property, Term object, boolean nested) {
        List<String> members = object instanceof Blank ? members(object, true) : null;
        if (members == null) {
            return term(object, nested);
        }
        if (owl("propertyChainAxiom").equals(property)) {
            return String.join(" o ", members);
        }
        return property != null && KEYWORDS.containsKey(property)
                ? String.join(", ", members)
                : "(" + String.join(", ", members) + ")";
    }

    private String term(Term term, boolean nested) {
        if (term instanceof Iri iri) {
            return names.inExpression(iri);
        }
        if (term instanceof Literal literal) {
            return literal(literal);
        }
        if (term instanceof TripleTerm triple) {
            return "<<( " + parts(triple) + " )>>";
        }
        Blank blank = (Blank) term;
        if (--budget < 0 || open.size() > MAX_DEPTH) {
            return "…";
        }
        if (!open.add(blank)) {
            return "[↺]";
        }
        String text = new Node(blank).text(nested);
        open.remove(blank);
        return text;
    }

    private String parts(TripleTerm triple) {
        return term(triple.subject(), true) + " " + property(triple.predicate()) + " "
                + valueOf(triple.predicate(), triple.object(), true);
    }

    private String literal(Literal literal) {
        if (BARE.containsKey(literal.datatype())
                && BARE.get(literal.datatype()).matcher(literal.text()).matches()) {
            return literal.text();
        }
        String quoted = "\"" + literal.text() + "\"";
        if (!literal.language().isEmpty()) {
            return quoted + "@" + literal.language();
        }
        return literal.datatype().equals(Vocabulary.STRING)
                ? quoted
                : quoted + "^^" + names.shortName(literal.datatype());
    }

    /** Returns null unless this is a well-formed list. */
    private List<String> members(Term list, boolean nested) {
        List<Term> members = new ArrayList<>();
        Set<Term> cells = new HashSet<>();
        Term cell = list;
        while (cell instanceof Blank blank && cells.add(cell) && members.size() < MAX_NODES) {
            Node node = new Node(blank);
            members.add(node.take(Vocabulary.FIRST));
            cell = node.take(Vocabulary.REST);
            node.dropImpliedTypes();
            if (members.get(members.size() - 1) == null || !node.rest.isEmpty()) {
                return null;
            }
        }
        if (!Vocabulary.NIL.equals(cell) && members.size() < MAX_NODES) {
            return null;
        }
        List<String> texts = new ArrayList<>();
        members.forEach(member -> texts.add(term(member, nested)));
        if (!Vocabulary.NIL.equals(cell)) {
            texts.add("…");
        }
        return texts;
    }

    /** A blank node, with those of its statements that are not yet written. */
    private final class Node {

        private final List<Statement> rest;
        private boolean compound = true;

        Node(Blank blank) {
            rest = new ArrayList<>(statementsOf.apply(blank));
        }

        Term take(Iri property) {
            for (int i = 0; i < rest.size(); i++) {
                if (rest.get(i).predicate().equals(property)) {
                    return rest.remove(i).object();
                }
            }
            return null;
        }

        private boolean has(Iri property) {
            return rest.stream().anyMatch(statement -> statement.predicate().equals(property));
        }

        private boolean takeType(Iri type) {
            return rest.removeIf(statement -> statement.predicate().equals(Vocabulary.TYPE)
                    && statement.object().equals(type));
        }

        void dropImpliedTypes() {
            rest.removeIf(statement -> statement.predicate().equals(Vocabulary.TYPE)
                    && statement.object() instanceof Iri type
                    && IMPLIED_TYPES.contains(type.value()));
        }

        String text(boolean nested) {
            String expression = expression();
            if (expression != null) {
                dropImpliedTypes();
            }
            // An axiom about an expression, as in a general class inclusion, reads best unbracketed.
            boolean axiom = expression != null
                    && rest.size() == 1
                    && KEYWORDS.containsKey(rest.get(0).predicate());
            List<String> others = new ArrayList<>();
            for (Statement statement : rest) {
                others.add(property(statement.predicate()) + " "
                        + valueOf(statement.predicate(), statement.object(), !axiom));
            }
            Collections.sort(others);
            String more = axiom ? others.get(0) : "[" + String.join("; ", others) + "]";
            if (expression == null) {
                return more;
            }
            String whole = others.isEmpty() ? expression : expression + " " + more;
            return nested && (compound || !others.isEmpty()) ? "(" + whole + ")" : whole;
        }

        private String expression() {
            for (Map.Entry<String, String> kind : RESTRICTIONS.entrySet()) {
                if (has(owl("onProperty")) && has(owl(kind.getKey()))) {
                    return restriction(kind.getValue(), take(owl(kind.getKey())));
                }
            }
            if (has(owl("intersectionOf"))) {
                return joined(take(owl("intersectionOf")), " and ", true);
            }
            if (has(owl("unionOf"))) {
                return joined(take(owl("unionOf")), " or ", true);
            }
            for (String complement : List.of("complementOf", "datatypeComplementOf")) {
                if (has(owl(complement))) {
                    return "not " + term(take(owl(complement)), true);
                }
            }
            if (has(owl("inverseOf"))) {
                return "inverse " + term(take(owl("inverseOf")), true);
            }
            compound = false;
            for (Statement statement : rest) {
                if (statement.predicate().equals(Vocabulary.REIFIES)
                        && statement.object() instanceof TripleTerm triple) {
                    rest.remove(statement);
                    return "<< " + parts(triple) + " >>";
                }
            }
            if (has(owl("oneOf"))) {
                return "{" + joined(take(owl("oneOf")), ", ", true) + "}";
            }
            if (has(owl("onDatatype")) && has(owl("withRestrictions"))) {
                return term(take(owl("onDatatype")), true) + "[" + joined(take(owl("withRestrictions")), ", ", false)
                        + "]";
            }
            if (rest.size() == 1 && rest.get(0).predicate().value().startsWith(Vocabulary.XSD)) {
                String facet = rest.get(0).predicate().localName();
                return FACETS.getOrDefault(facet, facet) + " "
                        + term(rest.remove(0).object(), true);
            }
            String axiom = axiomOfMany();
            return axiom != null ? axiom : rule();
        }

        private String restriction(String keyword, Term filler) {
            String head = term(take(owl("onProperty")), true) + " " + keyword;
            if (keyword.equals("Self")) {
                return head;
            }
            boolean counted = filler instanceof Literal && !keyword.equals("value");
            Term qualifier = has(owl("onClass")) ? take(owl("onClass")) : take(owl("onDataRange"));
            String text = head + " " + (counted ? ((Literal) filler).text() : term(filler, true));
            return qualifier == null ? text : text + " " + term(qualifier, true);
        }

        private String axiomOfMany() {
            Iri members = has(owl("distinctMembers")) ? owl("distinctMembers") : owl("members");
            for (String kind : List.of("DisjointClasses", "DisjointProperties", "Different")) {
                if (has(members) && takeType(owl("All" + kind))) {
                    return (kind.equals("Different") ? "DifferentIndividuals" : kind) + ": "
                            + joined(take(members), ", ", true);
                }
            }
            return null;
        }

        private String rule() {
            if (has(swrl("body")) && has(swrl("head"))) {
                return "Rule: " + joined(take(swrl("body")), ", ", false) + " -> "
                        + joined(take(swrl("head")), ", ", false);
            }
            Iri predicate = has(swrl("classPredicate")) ? swrl("classPredicate") : swrl("propertyPredicate");
            if (!has(predicate) || !has(swrl("argument1"))) {
                return null;
            }
            List.of("ClassAtom", "IndividualPropertyAtom", "DatavaluedPropertyAtom")
                    .forEach(type -> takeType(swrl(type)));
            String arguments = argument(take(swrl("argument1")))
                    + (has(swrl("argument2")) ? ", " + argument(take(swrl("argument2"))) : "");
            return term(take(predicate), true) + "(" + arguments + ")";
        }

        private String argument(Term term) {
            return term instanceof Iri iri && iri.value().startsWith("urn:swrl")
                    ? "?" + iri.localName()
                    : term(term, true);
        }

        private Iri swrl(String name) {
            return new Iri(Vocabulary.SWRL + name);
        }

        private String joined(Term list, String separator, boolean nested) {
            List<String> members = members(list, nested);
            return members == null ? term(list, true) : String.join(separator, members);
        }
    }
}
