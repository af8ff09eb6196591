package org.triptych.rdf.internal.obo;

import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.tools.Vocabulary;

/** The terms that the mapping from OBO to OWL uses. OBO Graphs JSON shares them. */
public final class OboVocabulary {

    public static final String OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

    public static final Iri ID = oboInOwl("id");
    public static final Iri SHORTHAND = oboInOwl("shorthand");
    public static final Iri NAMESPACE = oboInOwl("hasOBONamespace");
    public static final Iri DEFAULT_NAMESPACE = oboInOwl("default-namespace");
    public static final Iri FORMAT_VERSION = oboInOwl("hasOBOFormatVersion");
    public static final Iri ALTERNATIVE_ID = oboInOwl("hasAlternativeId");
    public static final Iri XREF = oboInOwl("hasDbXref");
    public static final Iri IN_SUBSET = oboInOwl("inSubset");
    public static final Iri SUBSET_PROPERTY = oboInOwl("SubsetProperty");
    public static final Iri SYNONYM_TYPE = oboInOwl("hasSynonymType");
    public static final Iri SYNONYM_TYPE_PROPERTY = oboInOwl("SynonymTypeProperty");
    public static final Iri SCOPE = oboInOwl("hasScope");
    public static final Iri IS_METADATA_TAG = oboInOwl("is_metadata_tag");
    public static final Iri IS_CLASS_LEVEL = oboInOwl("is_class_level");

    public static final Iri DEFINITION = obo("IAO_0000115");
    public static final Iri REPLACED_BY = obo("IAO_0100001");
    public static final Iri OBSOLESCENCE_REASON = obo("IAO_0000231");
    public static final Iri TERMS_MERGED = obo("IAO_0000227");
    public static final Iri REVERSIBLE_CHAIN = obo("IAO_isReversiblePropertyChain");

    public static final Iri COMMENT = new Iri(Vocabulary.RDFS + "comment");
    public static final Iri DOMAIN = new Iri(Vocabulary.RDFS + "domain");
    public static final Iri RANGE = new Iri(Vocabulary.RDFS + "range");
    public static final Iri COUNT = new Iri(Vocabulary.XSD + "nonNegativeInteger");

    public static final Iri CLASS = owl("Class");
    public static final Iri OBJECT_PROPERTY = owl("ObjectProperty");
    public static final Iri ANNOTATION_PROPERTY = owl("AnnotationProperty");
    public static final Iri INDIVIDUAL = owl("NamedIndividual");
    public static final Iri AXIOM = owl("Axiom");
    public static final Iri ANNOTATION = owl("Annotation");
    public static final Iri VERSION_IRI = owl("versionIRI");
    public static final Iri IMPORTS = owl("imports");
    public static final Iri EQUIVALENT_CLASS = owl("equivalentClass");
    public static final Iri INTERSECTION = owl("intersectionOf");
    public static final Iri UNION = owl("unionOf");
    public static final Iri COMPLEMENT = owl("complementOf");
    public static final Iri INVERSE = owl("inverseOf");
    public static final Iri CHAIN = owl("propertyChainAxiom");
    public static final Iri RESTRICTION = owl("Restriction");
    public static final Iri ON_PROPERTY = owl("onProperty");
    public static final Iri ON_CLASS = owl("onClass");
    public static final Iri SOME = owl("someValuesFrom");
    public static final Iri ONLY = owl("allValuesFrom");
    public static final Iri HAS_VALUE = owl("hasValue");
    public static final Iri EXACTLY = owl("qualifiedCardinality");
    public static final Iri MIN = owl("minQualifiedCardinality");
    public static final Iri MAX = owl("maxQualifiedCardinality");

    public static final Literal TRUE = Literal.typed("true", Vocabulary.BOOLEAN);

    private OboVocabulary() {}

    public static Iri oboInOwl(String name) {
        return new Iri(OBO_IN_OWL + name);
    }

    public static Iri owl(String name) {
        return new Iri(Vocabulary.OWL + name);
    }

    static Iri obo(String name) {
        return new Iri(Vocabulary.OBO + name);
    }

    public static Literal string(String text) {
        return Literal.string(text, "");
    }
}
