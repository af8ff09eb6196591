package org.triptych.rdf.tools;

import java.util.Set;
import org.triptych.rdf.Iri;

/** The standard namespaces, and the terms from them that several classes need. */
public final class Vocabulary {

    public static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    public static final String RDFS = "http://www.w3.org/2000/01/rdf-schema#";
    public static final String OWL = "http://www.w3.org/2002/07/owl#";
    public static final String XSD = "http://www.w3.org/2001/XMLSchema#";
    public static final String SKOS = "http://www.w3.org/2004/02/skos/core#";
    public static final String SKOS_XL = "http://www.w3.org/2008/05/skos-xl#";
    public static final String SWRL = "http://www.w3.org/2003/11/swrl#";
    public static final String OBO = "http://purl.obolibrary.org/obo/";

    public static final Iri TYPE = new Iri(RDF + "type");
    public static final Iri FIRST = new Iri(RDF + "first");
    public static final Iri REST = new Iri(RDF + "rest");
    public static final Iri NIL = new Iri(RDF + "nil");
    public static final Iri LANG_STRING = new Iri(RDF + "langString");
    public static final Iri DIR_LANG_STRING = new Iri(RDF + "dirLangString");
    public static final Iri REIFIES = new Iri(RDF + "reifies");
    public static final Iri LABEL = new Iri(RDFS + "label");
    public static final Iri SUBCLASS_OF = new Iri(RDFS + "subClassOf");
    public static final Iri SUBPROPERTY_OF = new Iri(RDFS + "subPropertyOf");
    public static final Iri DEPRECATED = new Iri(OWL + "deprecated");
    public static final Iri ANNOTATED_SOURCE = new Iri(OWL + "annotatedSource");
    public static final Iri ANNOTATED_PROPERTY = new Iri(OWL + "annotatedProperty");
    public static final Iri ANNOTATED_TARGET = new Iri(OWL + "annotatedTarget");
    public static final Iri ONTOLOGY = new Iri(OWL + "Ontology");
    public static final Iri IMPORTS = new Iri(OWL + "imports");
    public static final Iri DOMAIN = new Iri(RDFS + "domain");
    public static final Iri RANGE = new Iri(RDFS + "range");
    public static final Iri XL_PREF_LABEL = new Iri(SKOS_XL + "prefLabel");
    public static final Iri XL_LITERAL_FORM = new Iri(SKOS_XL + "literalForm");
    public static final Iri STRING = new Iri(XSD + "string");
    public static final Iri BOOLEAN = new Iri(XSD + "boolean");
    public static final Iri INTEGER = new Iri(XSD + "integer");
    public static final Iri DECIMAL = new Iri(XSD + "decimal");
    public static final Iri DOUBLE = new Iri(XSD + "double");

    /** The properties whose value is a list in which order means nothing. */
    public static final Set<Iri> SET_VALUED = Set.of(
            new Iri(OWL + "unionOf"),
            new Iri(OWL + "intersectionOf"),
            new Iri(OWL + "oneOf"),
            new Iri(OWL + "members"),
            new Iri(OWL + "distinctMembers"),
            new Iri(OWL + "disjointUnionOf"),
            new Iri(OWL + "hasKey"));

    private Vocabulary() {}
}
