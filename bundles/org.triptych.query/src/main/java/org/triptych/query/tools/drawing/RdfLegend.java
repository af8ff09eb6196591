package org.triptych.query.tools.drawing;

import static org.triptych.rdf.tools.Vocabulary.OWL;
import static org.triptych.rdf.tools.Vocabulary.RDF;
import static org.triptych.rdf.tools.Vocabulary.RDFS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.triptych.diagram.LinkType;
import org.triptych.diagram.NodeType;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Vocabulary;

/** The legend of RDF and OWL, and the terms that lead to each of its rows. */
final class RdfLegend {
    static final NodeType CLASS = new NodeType("Class", NodeType.Shape.ROUNDED, 4);
    static final NodeType OBJECT_PROPERTY = new NodeType("Object property", NodeType.Shape.HEXAGON, 0);
    static final NodeType DATA_PROPERTY = new NodeType("Data property", NodeType.Shape.SLANTED, 3);
    static final NodeType ANNOTATION_PROPERTY = new NodeType("Annotation property", NodeType.Shape.TAG, 7);
    static final NodeType PROPERTY = new NodeType("Property", NodeType.Shape.HEXAGON, 2);
    static final NodeType INDIVIDUAL = new NodeType("Individual", NodeType.Shape.PILL, 1);
    static final NodeType DATATYPE = new NodeType("Datatype", NodeType.Shape.BOX, 8);
    static final NodeType ONTOLOGY = new NodeType("Ontology", NodeType.Shape.BOX, 6);
    static final NodeType RESOURCE = new NodeType("Resource", NodeType.Shape.PILL, 5);
    static final NodeType BLANK = new NodeType("Blank node", NodeType.Shape.BOX, 5);

    static final LinkType SUBCLASS = new LinkType("Subclass of", LinkType.Style.HIERARCHY);
    static final LinkType SUBPROPERTY = new LinkType("Subproperty of", LinkType.Style.HIERARCHY);
    static final LinkType INSTANCE = new LinkType("Instance of", LinkType.Style.MEMBERSHIP);
    static final LinkType RESTRICTION = new LinkType("Restriction", LinkType.Style.ACCENT);
    static final LinkType DEFINITION = new LinkType("Definition", LinkType.Style.DASHED_ACCENT);
    static final LinkType DOMAIN_OR_RANGE = new LinkType("Domain or range", LinkType.Style.DOTTED);
    static final LinkType DISJOINT = new LinkType("Disjoint", LinkType.Style.DOTTED);
    static final LinkType AXIOM = new LinkType("Other axiom", LinkType.Style.PLAIN);
    static final LinkType STATEMENT = new LinkType("Statement", LinkType.Style.PLAIN);

    /** Where a node is of several, the earliest counts. */
    static final List<NodeType> PRECEDENCE = List.of(
            CLASS,
            OBJECT_PROPERTY,
            DATA_PROPERTY,
            ANNOTATION_PROPERTY,
            DATATYPE,
            PROPERTY,
            ONTOLOGY,
            INDIVIDUAL,
            RESOURCE);

    /** What a node of this {@code rdf:type} is. */
    static final Map<String, NodeType> DECLARED = Map.ofEntries(
            Map.entry(OWL + "Class", CLASS),
            Map.entry(RDFS + "Class", CLASS),
            Map.entry(OWL + "ObjectProperty", OBJECT_PROPERTY),
            Map.entry(OWL + "TransitiveProperty", OBJECT_PROPERTY),
            Map.entry(OWL + "SymmetricProperty", OBJECT_PROPERTY),
            Map.entry(OWL + "DatatypeProperty", DATA_PROPERTY),
            Map.entry(OWL + "AnnotationProperty", ANNOTATION_PROPERTY),
            Map.entry(OWL + "FunctionalProperty", PROPERTY),
            Map.entry(RDF + "Property", PROPERTY),
            Map.entry(RDFS + "Datatype", DATATYPE),
            Map.entry(OWL + "Ontology", ONTOLOGY),
            Map.entry(OWL + "NamedIndividual", INDIVIDUAL),
            Map.entry(OWL + "Thing", INDIVIDUAL));

    /**
     * How the statements of one property are drawn.
     *
     * @param subject what the subject is if nothing else says, and likewise the object
     */
    record Relation(LinkType type, String label, boolean directed, NodeType subject, NodeType object) {}

    static final Map<String, Relation> RELATIONS = Map.ofEntries(
            Map.entry(RDF + "type", new Relation(INSTANCE, "", true, INDIVIDUAL, CLASS)),
            Map.entry(RDFS + "subClassOf", new Relation(SUBCLASS, "", true, CLASS, CLASS)),
            Map.entry(RDFS + "subPropertyOf", new Relation(SUBPROPERTY, "", true, PROPERTY, PROPERTY)),
            Map.entry(RDFS + "domain", new Relation(DOMAIN_OR_RANGE, "domain", true, PROPERTY, CLASS)),
            Map.entry(RDFS + "range", new Relation(DOMAIN_OR_RANGE, "range", true, PROPERTY, CLASS)),
            Map.entry(OWL + "equivalentClass", new Relation(DEFINITION, "equivalent", false, CLASS, CLASS)),
            Map.entry(OWL + "disjointUnionOf", new Relation(DEFINITION, "disjoint union", true, CLASS, CLASS)),
            Map.entry(OWL + "disjointWith", new Relation(DISJOINT, "disjoint", false, CLASS, CLASS)),
            Map.entry(OWL + "propertyDisjointWith", new Relation(DISJOINT, "disjoint", false, PROPERTY, PROPERTY)),
            Map.entry(OWL + "equivalentProperty", new Relation(AXIOM, "equivalent", false, PROPERTY, PROPERTY)),
            Map.entry(OWL + "inverseOf", new Relation(AXIOM, "inverse", false, OBJECT_PROPERTY, OBJECT_PROPERTY)),
            Map.entry(OWL + "propertyChainAxiom", new Relation(AXIOM, "chain", true, OBJECT_PROPERTY, OBJECT_PROPERTY)),
            Map.entry(OWL + "hasKey", new Relation(AXIOM, "key", true, CLASS, PROPERTY)),
            Map.entry(OWL + "sameAs", new Relation(AXIOM, "same as", false, INDIVIDUAL, INDIVIDUAL)),
            Map.entry(OWL + "differentFrom", new Relation(AXIOM, "different", false, INDIVIDUAL, INDIVIDUAL)),
            Map.entry(OWL + "imports", new Relation(AXIOM, "imports", true, ONTOLOGY, ONTOLOGY)));

    private RdfLegend() {}

    /** Whether the term belongs to the languages themselves, and not to what is said in them. */
    static boolean isBuiltIn(Iri iri) {
        return Stream.of(RDF, RDFS, OWL, Vocabulary.SWRL).anyMatch(iri.value()::startsWith);
    }

    static boolean isDatatype(Iri iri) {
        return iri.value().startsWith(Vocabulary.XSD)
                || iri.value().equals(RDFS + "Literal")
                || iri.value().startsWith(RDF) && iri.value().matches(".*(Literal|String|HTML|JSON)");
    }
}
