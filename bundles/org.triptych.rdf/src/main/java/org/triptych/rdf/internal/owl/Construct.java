package org.triptych.rdf.internal.owl;

import static org.triptych.rdf.internal.owl.OperandSort.ATOM;
import static org.triptych.rdf.internal.owl.OperandSort.AXIOM;
import static org.triptych.rdf.internal.owl.OperandSort.CLASS_EXPRESSION;
import static org.triptych.rdf.internal.owl.OperandSort.DATA_ARGUMENT;
import static org.triptych.rdf.internal.owl.OperandSort.DATA_RANGE;
import static org.triptych.rdf.internal.owl.OperandSort.INDIVIDUAL;
import static org.triptych.rdf.internal.owl.OperandSort.INDIVIDUAL_ARGUMENT;
import static org.triptych.rdf.internal.owl.OperandSort.NUMBER;
import static org.triptych.rdf.internal.owl.OperandSort.OBJECT_PROPERTY_EXPRESSION;
import static org.triptych.rdf.internal.owl.OwlTerms.owl;
import static org.triptych.rdf.internal.owl.OwlTerms.rdfs;
import static org.triptych.rdf.internal.owl.OwlTerms.swrl;
import static org.triptych.rdf.internal.owl.Signature.LEAF;
import static org.triptych.rdf.internal.owl.Signature.atLeast;
import static org.triptych.rdf.internal.owl.Signature.exactly;
import static org.triptych.rdf.internal.owl.Signature.severalThen;
import static org.triptych.rdf.internal.owl.Signature.upTo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * The constructs of OWL 2 and of SWRL rules. Each has its sort, the term that marks it in RDF, and its operands. They
 * stand in the order in which Protégé and ROBOT sort them.
 */
public enum Construct {
    IRI(OperandSort.IRI, null, LEAF),
    CLASS(CLASS_EXPRESSION, owl("Class"), LEAF),
    OBJECT_PROPERTY(OBJECT_PROPERTY_EXPRESSION, owl("ObjectProperty"), LEAF),
    OBJECT_INVERSE_OF(OBJECT_PROPERTY_EXPRESSION, owl("inverseOf"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    DATA_PROPERTY(OperandSort.DATA_PROPERTY, owl("DatatypeProperty"), LEAF),
    NAMED_INDIVIDUAL(INDIVIDUAL, owl("NamedIndividual"), LEAF),
    ANNOTATION_PROPERTY(OperandSort.ANNOTATION_PROPERTY, owl("AnnotationProperty"), LEAF),
    ANONYMOUS_INDIVIDUAL(INDIVIDUAL, null, LEAF),
    DATATYPE(DATA_RANGE, rdfs("Datatype"), LEAF),
    LITERAL(OperandSort.LITERAL, null, LEAF),
    CARDINALITY(NUMBER, null, LEAF),
    VARIABLE(OperandSort.VARIABLE, swrl("Variable"), LEAF),

    ONTOLOGY(OperandSort.HEADER, owl("Ontology"), upTo(0, OperandSort.IRI, OperandSort.IRI)),
    IMPORT(OperandSort.HEADER, owl("imports"), exactly(OperandSort.IRI)),
    ANNOTATION(OperandSort.HEADER, null, exactly(OperandSort.ANNOTATION_PROPERTY, OperandSort.ANNOTATION_VALUE)),

    DECLARATION(AXIOM, null, exactly(OperandSort.ENTITY)),
    EQUIVALENT_CLASSES(AXIOM, owl("equivalentClass"), atLeast(1, CLASS_EXPRESSION)),
    SUB_CLASS_OF(AXIOM, rdfs("subClassOf"), exactly(CLASS_EXPRESSION, CLASS_EXPRESSION)),
    DISJOINT_CLASSES(AXIOM, owl("disjointWith"), atLeast(1, CLASS_EXPRESSION)),
    DISJOINT_UNION(AXIOM, owl("disjointUnionOf"), atLeast(1, CLASS_EXPRESSION, CLASS_EXPRESSION)),
    CLASS_ASSERTION(AXIOM, Vocabulary.TYPE, exactly(CLASS_EXPRESSION, INDIVIDUAL)),
    SAME_INDIVIDUAL(AXIOM, owl("sameAs"), atLeast(1, INDIVIDUAL)),
    DIFFERENT_INDIVIDUALS(AXIOM, owl("differentFrom"), atLeast(1, INDIVIDUAL)),
    OBJECT_PROPERTY_ASSERTION(AXIOM, null, exactly(OBJECT_PROPERTY_EXPRESSION, INDIVIDUAL, INDIVIDUAL)),
    NEGATIVE_OBJECT_PROPERTY_ASSERTION(
            AXIOM, owl("targetIndividual"), exactly(OBJECT_PROPERTY_EXPRESSION, INDIVIDUAL, INDIVIDUAL)),
    DATA_PROPERTY_ASSERTION(AXIOM, null, exactly(OperandSort.DATA_PROPERTY, INDIVIDUAL, OperandSort.LITERAL)),
    NEGATIVE_DATA_PROPERTY_ASSERTION(
            AXIOM, owl("targetValue"), exactly(OperandSort.DATA_PROPERTY, INDIVIDUAL, OperandSort.LITERAL)),
    EQUIVALENT_OBJECT_PROPERTIES(AXIOM, owl("equivalentProperty"), atLeast(1, OBJECT_PROPERTY_EXPRESSION)),
    SUB_OBJECT_PROPERTY_OF(AXIOM, rdfs("subPropertyOf"), exactly(OperandSort.SUB_PROPERTY, OBJECT_PROPERTY_EXPRESSION)),
    INVERSE_OBJECT_PROPERTIES(AXIOM, owl("inverseOf"), exactly(OBJECT_PROPERTY_EXPRESSION, OBJECT_PROPERTY_EXPRESSION)),
    FUNCTIONAL_OBJECT_PROPERTY(AXIOM, owl("FunctionalProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    INVERSE_FUNCTIONAL_OBJECT_PROPERTY(AXIOM, owl("InverseFunctionalProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    SYMMETRIC_OBJECT_PROPERTY(AXIOM, owl("SymmetricProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    ASYMMETRIC_OBJECT_PROPERTY(AXIOM, owl("AsymmetricProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    TRANSITIVE_OBJECT_PROPERTY(AXIOM, owl("TransitiveProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    REFLEXIVE_OBJECT_PROPERTY(AXIOM, owl("ReflexiveProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    IRREFLEXIVE_OBJECT_PROPERTY(AXIOM, owl("IrreflexiveProperty"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    OBJECT_PROPERTY_DOMAIN(AXIOM, rdfs("domain"), exactly(OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_PROPERTY_RANGE(AXIOM, rdfs("range"), exactly(OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    DISJOINT_OBJECT_PROPERTIES(AXIOM, owl("propertyDisjointWith"), atLeast(1, OBJECT_PROPERTY_EXPRESSION)),
    EQUIVALENT_DATA_PROPERTIES(AXIOM, owl("equivalentProperty"), atLeast(1, OperandSort.DATA_PROPERTY)),
    SUB_DATA_PROPERTY_OF(AXIOM, rdfs("subPropertyOf"), exactly(OperandSort.DATA_PROPERTY, OperandSort.DATA_PROPERTY)),
    FUNCTIONAL_DATA_PROPERTY(AXIOM, owl("FunctionalProperty"), exactly(OperandSort.DATA_PROPERTY)),
    DATA_PROPERTY_DOMAIN(AXIOM, rdfs("domain"), exactly(OperandSort.DATA_PROPERTY, CLASS_EXPRESSION)),
    DATA_PROPERTY_RANGE(AXIOM, rdfs("range"), exactly(OperandSort.DATA_PROPERTY, DATA_RANGE)),
    DISJOINT_DATA_PROPERTIES(AXIOM, owl("propertyDisjointWith"), atLeast(1, OperandSort.DATA_PROPERTY)),
    HAS_KEY(AXIOM, owl("hasKey"), atLeast(1, CLASS_EXPRESSION, OperandSort.KEY_PROPERTY)),
    DL_SAFE_RULE(AXIOM, swrl("Imp"), exactly(OperandSort.BODY, OperandSort.HEAD)),
    ANNOTATION_ASSERTION(
            AXIOM,
            null,
            exactly(OperandSort.ANNOTATION_PROPERTY, OperandSort.ANNOTATION_SUBJECT, OperandSort.ANNOTATION_VALUE)),
    SUB_ANNOTATION_PROPERTY_OF(
            AXIOM, rdfs("subPropertyOf"), exactly(OperandSort.ANNOTATION_PROPERTY, OperandSort.ANNOTATION_PROPERTY)),
    ANNOTATION_PROPERTY_RANGE(AXIOM, rdfs("range"), exactly(OperandSort.ANNOTATION_PROPERTY, OperandSort.IRI)),
    ANNOTATION_PROPERTY_DOMAIN(AXIOM, rdfs("domain"), exactly(OperandSort.ANNOTATION_PROPERTY, OperandSort.IRI)),
    DATATYPE_DEFINITION(AXIOM, owl("equivalentClass"), exactly(DATA_RANGE, DATA_RANGE)),

    OBJECT_PROPERTY_CHAIN(OperandSort.SUB_PROPERTY, owl("propertyChainAxiom"), atLeast(1, OBJECT_PROPERTY_EXPRESSION)),
    OBJECT_INTERSECTION_OF(CLASS_EXPRESSION, owl("intersectionOf"), atLeast(0, CLASS_EXPRESSION)),
    OBJECT_UNION_OF(CLASS_EXPRESSION, owl("unionOf"), atLeast(0, CLASS_EXPRESSION)),
    OBJECT_COMPLEMENT_OF(CLASS_EXPRESSION, owl("complementOf"), exactly(CLASS_EXPRESSION)),
    OBJECT_ONE_OF(CLASS_EXPRESSION, owl("oneOf"), atLeast(0, INDIVIDUAL)),
    OBJECT_SOME_VALUES_FROM(
            CLASS_EXPRESSION, owl("someValuesFrom"), exactly(OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_ALL_VALUES_FROM(
            CLASS_EXPRESSION, owl("allValuesFrom"), exactly(OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_HAS_VALUE(CLASS_EXPRESSION, owl("hasValue"), exactly(OBJECT_PROPERTY_EXPRESSION, INDIVIDUAL)),
    OBJECT_MIN_CARDINALITY(
            CLASS_EXPRESSION, owl("minCardinality"), upTo(2, NUMBER, OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_EXACT_CARDINALITY(
            CLASS_EXPRESSION, owl("cardinality"), upTo(2, NUMBER, OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_MAX_CARDINALITY(
            CLASS_EXPRESSION, owl("maxCardinality"), upTo(2, NUMBER, OBJECT_PROPERTY_EXPRESSION, CLASS_EXPRESSION)),
    OBJECT_HAS_SELF(CLASS_EXPRESSION, owl("hasSelf"), exactly(OBJECT_PROPERTY_EXPRESSION)),
    DATA_SOME_VALUES_FROM(CLASS_EXPRESSION, owl("someValuesFrom"), severalThen(OperandSort.DATA_PROPERTY, DATA_RANGE)),
    DATA_ALL_VALUES_FROM(CLASS_EXPRESSION, owl("allValuesFrom"), severalThen(OperandSort.DATA_PROPERTY, DATA_RANGE)),
    DATA_HAS_VALUE(CLASS_EXPRESSION, owl("hasValue"), exactly(OperandSort.DATA_PROPERTY, OperandSort.LITERAL)),
    DATA_MIN_CARDINALITY(
            CLASS_EXPRESSION, owl("minCardinality"), upTo(2, NUMBER, OperandSort.DATA_PROPERTY, DATA_RANGE)),
    DATA_EXACT_CARDINALITY(
            CLASS_EXPRESSION, owl("cardinality"), upTo(2, NUMBER, OperandSort.DATA_PROPERTY, DATA_RANGE)),
    DATA_MAX_CARDINALITY(
            CLASS_EXPRESSION, owl("maxCardinality"), upTo(2, NUMBER, OperandSort.DATA_PROPERTY, DATA_RANGE)),

    DATA_COMPLEMENT_OF(DATA_RANGE, owl("datatypeComplementOf"), exactly(DATA_RANGE)),
    DATA_ONE_OF(DATA_RANGE, owl("oneOf"), atLeast(0, OperandSort.LITERAL)),
    DATA_INTERSECTION_OF(DATA_RANGE, owl("intersectionOf"), atLeast(0, DATA_RANGE)),
    DATA_UNION_OF(DATA_RANGE, owl("unionOf"), atLeast(0, DATA_RANGE)),
    DATATYPE_RESTRICTION(DATA_RANGE, owl("withRestrictions"), atLeast(1, DATA_RANGE, OperandSort.FACET)),
    FACET_RESTRICTION(OperandSort.FACET, null, exactly(OperandSort.IRI, OperandSort.LITERAL)),

    BODY(OperandSort.BODY, swrl("body"), atLeast(0, ATOM)),
    HEAD(OperandSort.HEAD, swrl("head"), atLeast(0, ATOM)),
    CLASS_ATOM(ATOM, swrl("ClassAtom"), exactly(CLASS_EXPRESSION, INDIVIDUAL_ARGUMENT)),
    DATA_RANGE_ATOM(ATOM, swrl("DataRangeAtom"), exactly(DATA_RANGE, DATA_ARGUMENT)),
    OBJECT_PROPERTY_ATOM(
            ATOM,
            swrl("IndividualPropertyAtom"),
            exactly(OBJECT_PROPERTY_EXPRESSION, INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT)),
    DATA_PROPERTY_ATOM(
            ATOM,
            swrl("DatavaluedPropertyAtom"),
            exactly(OperandSort.DATA_PROPERTY, INDIVIDUAL_ARGUMENT, DATA_ARGUMENT)),
    BUILT_IN_ATOM(ATOM, swrl("BuiltinAtom"), atLeast(1, OperandSort.IRI, DATA_ARGUMENT)),
    SAME_INDIVIDUAL_ATOM(ATOM, swrl("SameIndividualAtom"), exactly(INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT)),
    DIFFERENT_INDIVIDUALS_ATOM(
            ATOM, swrl("DifferentIndividualsAtom"), exactly(INDIVIDUAL_ARGUMENT, INDIVIDUAL_ARGUMENT));

    private static final Map<String, Construct> BY_KEYWORD = new HashMap<>();
    private static final Map<Iri, List<Construct>> BY_TERM = new HashMap<>();

    static {
        for (Construct construct : values()) {
            BY_KEYWORD.put(construct.keyword, construct);
            BY_TERM.putIfAbsent(construct.term, new ArrayList<>());
            BY_TERM.get(construct.term).add(construct);
        }
        BY_KEYWORD.remove(CARDINALITY.keyword);
    }

    private final OperandSort sort;
    private final Iri term;
    private final Signature signature;
    private final String keyword;

    Construct(OperandSort sort, Iri term, Signature signature) {
        this.sort = sort;
        this.term = term;
        this.signature = signature;
        this.keyword = keywordOf(name());
    }

    private static String keywordOf(String constant) {
        StringBuilder keyword = new StringBuilder();
        for (String word : constant.split("_")) {
            boolean isAcronym = word.equals("DL") || word.equals("IRI");
            keyword.append(isAcronym ? word : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT));
        }
        return keyword.toString();
    }

    /** Returns null if functional syntax and OWL/XML have no such keyword. */
    public static Construct withKeyword(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    /** The constructs that a term marks in RDF: those for objects first, then for data, then for annotations. */
    static List<Construct> markedBy(Term term) {
        return term instanceof Iri ? BY_TERM.getOrDefault(term, List.of()) : List.of();
    }

    /** Its name in functional syntax and in OWL/XML. */
    public String keyword() {
        return keyword;
    }

    public OperandSort sort() {
        return sort;
    }

    /** The property or class that marks it in RDF; null if none does. */
    public Iri term() {
        return term;
    }

    Signature signature() {
        return signature;
    }

    /** Whether it is one term, with no operands. */
    public boolean isLeaf() {
        return signature == LEAF;
    }

    /** Whether it can be declared. */
    public boolean isEntity() {
        return isLeaf() && term != null && this != VARIABLE;
    }

    public boolean isCardinality() {
        return !isLeaf() && signature.sorts().get(0) == NUMBER;
    }

    /** Whether this is a class expression that restricts a property. */
    public boolean isRestriction() {
        return sort == CLASS_EXPRESSION && compareTo(OBJECT_SOME_VALUES_FROM) >= 0;
    }

    /** Whether this is an axiom such as that a property is transitive. */
    public boolean isCharacteristic() {
        return sort == AXIOM && this != DECLARATION && !signature.allows(2);
    }

    /** Which operand of such an axiom tells the entity that it is about. */
    public int subjectIndex() {
        return switch (this) {
            case CLASS_ASSERTION,
                    OBJECT_PROPERTY_ASSERTION,
                    NEGATIVE_OBJECT_PROPERTY_ASSERTION,
                    DATA_PROPERTY_ASSERTION,
                    NEGATIVE_DATA_PROPERTY_ASSERTION,
                    ANNOTATION_ASSERTION -> 1;
            default -> 0;
        };
    }

    /** Whether this operand of such an axiom, if it is a name, may be the subject of one of the axiom's statements. */
    public boolean mayBeSubject(int index) {
        boolean mayBeTurned = this == SUB_OBJECT_PROPERTY_OF || this == OBJECT_PROPERTY_ASSERTION;
        return index == subjectIndex() || signature.repeated() == 0 || mayBeTurned && index > 0;
    }

    /** Whether the subjects of such an axiom's statements stand deeper than its operands. */
    public boolean hasNestedSubjects() {
        return this == DECLARATION || this == DL_SAFE_RULE;
    }

    /** The kind of entity that such an axiom is about. */
    public Construct subjectKind() {
        return signature.sorts().get(subjectIndex()).named();
    }

    public OperandSort lastSort() {
        return signature.sorts().get(signature.sorts().size() - 1);
    }

    /** Whether it is an axiom, an import, or an annotation. */
    public boolean standsInOntology() {
        return sort == AXIOM || this == IMPORT || this == ANNOTATION;
    }
}
