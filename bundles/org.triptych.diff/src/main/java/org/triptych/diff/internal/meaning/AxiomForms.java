package org.triptych.diff.internal.meaning;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** The parts of OWL's mapping to RDF that let one axiom be written in several ways. */
public final class AxiomForms {
    private static final Set<Iri> SYMMETRIC = owl(
            "equivalentClass",
            "equivalentProperty",
            "disjointWith",
            "propertyDisjointWith",
            "inverseOf",
            "sameAs",
            "differentFrom");
    private static final Set<Iri> DECLARED_TYPES = union(
            owl("Class", "ObjectProperty", "DatatypeProperty", "AnnotationProperty", "NamedIndividual"),
            Set.of(new Iri(Vocabulary.RDFS + "Datatype")));
    private static final Set<Iri> UNORDERED = union(
            Vocabulary.SET_VALUED,
            Set.of(
                    new Iri(Vocabulary.OWL + "withRestrictions"),
                    new Iri(Vocabulary.SWRL + "body"),
                    new Iri(Vocabulary.SWRL + "head")));
    private static final Set<Iri> ABOUT_EXPRESSIONS = union(
            owl(
                    "equivalentClass",
                    "equivalentProperty",
                    "disjointWith",
                    "propertyDisjointWith",
                    "hasKey",
                    "propertyChainAxiom"),
            Set.of(
                    Vocabulary.SUBCLASS_OF,
                    Vocabulary.SUBPROPERTY_OF,
                    new Iri(Vocabulary.RDFS + "domain"),
                    new Iri(Vocabulary.RDFS + "range")));
    private static final Set<Iri> CONSTRUCTORS = owl(
            "onProperty",
            "onProperties",
            "unionOf",
            "intersectionOf",
            "oneOf",
            "complementOf",
            "datatypeComplementOf",
            "inverseOf",
            "onDatatype",
            "members",
            "distinctMembers",
            "annotatedSource",
            "sourceIndividual");
    private static final Set<Iri> CARDINALITIES = owl(
            "cardinality",
            "minCardinality",
            "maxCardinality",
            "qualifiedCardinality",
            "minQualifiedCardinality",
            "maxQualifiedCardinality");
    private static final Map<Term, Iri> PAIRWISE = Map.of(
            new Iri(Vocabulary.OWL + "AllDisjointClasses"), new Iri(Vocabulary.OWL + "disjointWith"),
            new Iri(Vocabulary.OWL + "AllDisjointProperties"), new Iri(Vocabulary.OWL + "propertyDisjointWith"),
            new Iri(Vocabulary.OWL + "AllDifferent"), new Iri(Vocabulary.OWL + "differentFrom"));

    private AxiomForms() {}

    private static Set<Iri> owl(String... names) {
        return Stream.of(names).map(name -> new Iri(Vocabulary.OWL + name)).collect(Collectors.toUnmodifiableSet());
    }

    private static Set<Iri> union(Set<Iri> some, Set<Iri> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether subject and object may change places, as with {@code owl:disjointWith}. */
    public static boolean isSymmetric(Iri property) {
        return SYMMETRIC.contains(property);
    }

    /** The same axiom, written from its other end. Empty unless it is a symmetric one between two names. */
    public static Optional<Statement> flipped(Statement statement) {
        boolean named = statement.subject() instanceof Iri && statement.object() instanceof Iri;
        if (!named || !isSymmetric(statement.predicate())) {
            return Optional.empty();
        }
        return Optional.of(new Statement(
                statement.object(), statement.predicate(), statement.subject(), statement.graph(), statement.line()));
    }

    /** Whether this only says that a name is a class, a property, an individual or a datatype. */
    public static boolean isDeclaration(Statement statement) {
        return statement.subject() instanceof Iri
                && statement.predicate().equals(Vocabulary.TYPE)
                && DECLARED_TYPES.contains(statement.object());
    }

    /** Whether the property's value is a list in which order means nothing. */
    public static boolean isUnordered(Iri property) {
        return UNORDERED.contains(property);
    }

    /** Whether, on a blank node, the property states an axiom about that expression and is no part of it. */
    static boolean isAboutExpression(Iri property) {
        return ABOUT_EXPRESSIONS.contains(property);
    }

    /** Whether a blank node with this property is syntax, and not an anonymous individual with an identity. */
    static boolean isConstructor(Iri property) {
        return CONSTRUCTORS.contains(property)
                || property.value().startsWith(Vocabulary.SWRL)
                || property.value().startsWith(Vocabulary.XSD);
    }

    static boolean isCardinality(Iri property) {
        return CARDINALITIES.contains(property);
    }

    /** For a type such as {@code owl:AllDifferent}, the property that says the same of two members; else null. */
    static Iri pairwiseProperty(Term type) {
        return PAIRWISE.get(type);
    }
}
