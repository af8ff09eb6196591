package org.triptych.rdf.internal.owl;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The terms of OWL's and SWRL's mappings to RDF that no single {@link Construct} stands for. */
public final class OwlTerms {

    static final Iri AXIOM = owl("Axiom");
    static final Iri ANNOTATION = owl("Annotation");
    static final Iri VERSION_IRI = owl("versionIRI");
    static final Iri RESTRICTION = owl("Restriction");
    static final Iri ON_PROPERTY = owl("onProperty");
    static final Iri ON_PROPERTIES = owl("onProperties");
    static final Iri ON_CLASS = owl("onClass");
    static final Iri ON_DATA_RANGE = owl("onDataRange");
    static final Iri ON_DATATYPE = owl("onDatatype");
    static final Iri MEMBERS = owl("members");
    static final Iri DISTINCT_MEMBERS = owl("distinctMembers");
    static final Iri ALL_DISJOINT_CLASSES = owl("AllDisjointClasses");
    static final Iri ALL_DISJOINT_PROPERTIES = owl("AllDisjointProperties");
    static final Iri ALL_DIFFERENT = owl("AllDifferent");
    static final Iri NEGATIVE_ASSERTION = owl("NegativePropertyAssertion");
    static final Iri SOURCE_INDIVIDUAL = owl("sourceIndividual");
    static final Iri ASSERTION_PROPERTY = owl("assertionProperty");
    static final Iri ATOM_LIST = swrl("AtomList");
    static final Iri ARGUMENTS = swrl("arguments");
    static final Iri NON_NEGATIVE_INTEGER = new Iri(Vocabulary.XSD + "nonNegativeInteger");

    public static final Iri PLAIN_LITERAL = new Iri(Vocabulary.RDF + "PlainLiteral");

    private static final Set<Iri> OTHER_DATATYPES = Set.of(
            rdfs("Literal"),
            owl("real"),
            owl("rational"),
            PLAIN_LITERAL,
            Vocabulary.LANG_STRING,
            new Iri(Vocabulary.RDF + "XMLLiteral"),
            new Iri(Vocabulary.RDF + "HTML"),
            new Iri(Vocabulary.RDF + "JSON"));

    private static final Set<Iri> FOR_INDIVIDUALS = Set.of(
            Vocabulary.LABEL,
            rdfs("comment"),
            rdfs("seeAlso"),
            rdfs("isDefinedBy"),
            Vocabulary.DEPRECATED,
            owl("versionInfo"),
            owl("priorVersion"),
            owl("backwardCompatibleWith"),
            owl("incompatibleWith"),
            owl("sameAs"),
            owl("differentFrom"),
            owl("Thing"),
            new Iri(Vocabulary.RDF + "value"));

    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]+(-[a-zA-Z0-9]+)*");

    private OwlTerms() {}

    public static boolean isLanguageTag(String text) {
        return LANGUAGE.matcher(text).matches();
    }

    static Iri owl(String name) {
        return new Iri(Vocabulary.OWL + name);
    }

    static Iri rdfs(String name) {
        return new Iri(Vocabulary.RDFS + name);
    }

    static Iri swrl(String name) {
        return new Iri(Vocabulary.SWRL + name);
    }

    /** Whether this is a datatype that needs no declaration. */
    public static boolean isBuiltInDatatype(Term term) {
        return term instanceof Iri iri && (iri.value().startsWith(Vocabulary.XSD) || OTHER_DATATYPES.contains(iri));
    }

    public static boolean declaresVariable(Statement statement) {
        return statement.object().equals(Construct.VARIABLE.term())
                && statement.predicate().equals(Vocabulary.TYPE);
    }

    public static boolean isVersion(Statement statement) {
        return statement.predicate().equals(VERSION_IRI) && statement.object() instanceof Iri;
    }

    /** Whether a class or a property serves to build OWL's own structures, and so says nothing of an individual. */
    static boolean isStructural(Iri iri) {
        return isReserved(iri) && !FOR_INDIVIDUALS.contains(iri);
    }

    /** Whether the term belongs to RDF, RDFS, OWL, SWRL or XML Schema themselves. */
    public static boolean isReserved(Iri iri) {
        String value = iri.value();
        return value.startsWith(Vocabulary.OWL)
                || value.startsWith(Vocabulary.XSD)
                || value.startsWith(Vocabulary.RDF)
                || value.startsWith(Vocabulary.RDFS)
                || value.startsWith(Vocabulary.SWRL);
    }

    /** The property that a cardinality takes when it names a class or a data range. */
    static Iri qualified(Construct cardinality) {
        String plain = cardinality.term().localName();
        return owl(plain.equals("cardinality") ? "qualifiedCardinality" : plain.replace("Card", "QualifiedCard"));
    }

    /** The plain form of a property for a qualified cardinality; any other property as it is. */
    static Iri unqualified(Iri property) {
        boolean isQualified =
                property.value().startsWith(Vocabulary.OWL) && property.value().endsWith("ualifiedCardinality");
        return isQualified ? owl(property.localName().replace("Qualified", "").replace("qualifiedC", "c")) : property;
    }

    /** The properties that lead from an atom to its operands, in their order. */
    static List<Iri> operandsOf(Construct atom) {
        Iri first = swrl("argument1");
        Iri second = swrl("argument2");
        return switch (atom) {
            case CLASS_ATOM -> List.of(swrl("classPredicate"), first);
            case DATA_RANGE_ATOM -> List.of(swrl("dataRange"), first);
            case OBJECT_PROPERTY_ATOM, DATA_PROPERTY_ATOM -> List.of(swrl("propertyPredicate"), first, second);
            case BUILT_IN_ATOM -> List.of(swrl("builtin"));
            default -> List.of(first, second);
        };
    }
}
