package org.triptych.rdf.internal.obographs;

import static org.triptych.rdf.internal.obo.OboVocabulary.ANNOTATION_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.DOMAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.EQUIVALENT_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.INDIVIDUAL;
import static org.triptych.rdf.internal.obo.OboVocabulary.INTERSECTION;
import static org.triptych.rdf.internal.obo.OboVocabulary.INVERSE;
import static org.triptych.rdf.internal.obo.OboVocabulary.OBJECT_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.ONLY;
import static org.triptych.rdf.internal.obo.OboVocabulary.RANGE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SOME;
import static org.triptych.rdf.internal.obo.OboVocabulary.owl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.Iri;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.jsonld.JsonParser;
import org.triptych.rdf.internal.jsonld.JsonValue;
import org.triptych.rdf.internal.obo.AxiomEmitter;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.internal.obo.OboIds;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/** Gives the statements of a graph document, in the shapes that the same ontology has when it is read from OBO. */
final class OboGraphsReader {

    private static final Map<String, Iri> EDGES = Map.of(
            "is_a", Vocabulary.SUBCLASS_OF,
            "subClassOf", Vocabulary.SUBCLASS_OF,
            "rdfs:subClassOf", Vocabulary.SUBCLASS_OF,
            "subPropertyOf", Vocabulary.SUBPROPERTY_OF,
            "rdfs:subPropertyOf", Vocabulary.SUBPROPERTY_OF,
            "inverseOf", INVERSE,
            "type", Vocabulary.TYPE,
            "rdf:type", Vocabulary.TYPE);
    private static final Map<String, Iri> NODE_TYPES =
            Map.of("CLASS", CLASS, "INDIVIDUAL", INDIVIDUAL, "PROPERTY", new Iri(Vocabulary.RDF + "Property"));
    private static final Map<String, Iri> PROPERTY_TYPES =
            Map.of("OBJECT", OBJECT_PROPERTY, "ANNOTATION", ANNOTATION_PROPERTY, "DATA", owl("DatatypeProperty"));

    private final TextFile file;
    private final StatementSink sink;
    private final Progress progress;
    private final JsonFields fields;
    private final AxiomEmitter out;
    private final Set<Iri> notClasses = new HashSet<>();
    private MetaReader meta;

    /** Reads one item of one of a graph's arrays. */
    @FunctionalInterface
    private interface ItemReader {
        void read(JsonValue item) throws InputException;
    }

    OboGraphsReader(TextFile file, StatementSink sink, Progress progress) {
        this.file = file;
        this.sink = sink;
        this.progress = progress;
        this.fields = new JsonFields(file, sink);
        this.out = new AxiomEmitter(sink);
    }

    void read() throws InputException {
        JsonValue root = JsonParser.parse(file, sink::warning);
        fields.expect(root, "graphs", "@context");
        meta = new MetaReader(fields, new OboIds(null, null, prefixes(root)));
        List<JsonValue> graphs = fields.all(root, "graphs");
        if (graphs.size() > 1) {
            fields.warn(graphs.get(1), "the file's " + graphs.size() + " graphs are read as one");
        }
        for (JsonValue graph : graphs) {
            graph(graph);
        }
    }

    private Map<String, String> prefixes(JsonValue root) {
        Map<String, String> prefixes = new TreeMap<>();
        for (JsonValue context : fields.all(root, "@context")) {
            for (JsonValue entry : context.isObject() ? context.children : List.of(context)) {
                if (entry != context && entry.text != null && Iris.isAbsolute(entry.text)) {
                    prefixes.put(entry.key, entry.text);
                } else {
                    fields.warn(entry, "this part of the context is passed over: only prefixes that stand in it count");
                }
            }
        }
        prefixes.forEach(sink::prefix);
        return prefixes;
    }

    private void graph(JsonValue graph) throws InputException {
        fields.expect(
                graph,
                "id",
                "lbl",
                "meta",
                "nodes",
                "edges",
                "equivalentNodesSets",
                "logicalDefinitionAxioms",
                "domainRangeAxioms",
                "propertyChainAxioms");
        JsonValue id = fields.optional(graph, "id");
        List<Annotation> annotations = meta.withLabel(graph);
        if (id != null || !annotations.isEmpty()) {
            Term ontology = id == null ? out.blank() : new OboIds(fields.text(id), null, Map.of()).ontology();
            out.moveTo(fields.line(id == null ? graph : id));
            out.state(ontology, Vocabulary.TYPE, Vocabulary.ONTOLOGY);
            annotations.forEach(annotation -> out.annotation(ontology, annotation));
        }
        each(graph, "nodes", this::node);
        each(graph, "edges", edge -> edge(edge, SOME));
        each(graph, "equivalentNodesSets", this::equivalents);
        each(graph, "logicalDefinitionAxioms", this::definition);
        each(graph, "domainRangeAxioms", this::domainAndRange);
        each(graph, "propertyChainAxioms", this::chain);
    }

    private void each(JsonValue owner, String key, ItemReader reader) throws InputException {
        for (JsonValue item : fields.all(owner, key)) {
            progress.checkCancelled();
            reader.read(item);
        }
    }

    /** The IRI under a key that must be there. The statements that follow get its line. */
    private Iri iriAt(JsonValue object, String key) throws InputException {
        return iriAt(fields.required(object, key));
    }

    private Iri iriAt(JsonValue id) throws InputException {
        out.moveTo(fields.line(id));
        return meta.iri(id);
    }

    private void node(JsonValue node) throws InputException {
        fields.expect(node, "id", "lbl", "type", "propertyType", "meta");
        Iri entity = iriAt(node, "id");
        JsonValue type = fields.optional(node, "type");
        JsonValue propertyType = fields.optional(node, "propertyType");
        if (type != null && (propertyType == null || !fields.text(type).equals("PROPERTY"))) {
            declare(entity, type, NODE_TYPES);
        }
        if (propertyType != null) {
            declare(entity, propertyType, PROPERTY_TYPES);
        }
        for (Annotation annotation : meta.withLabel(node)) {
            out.moveTo(annotation.line());
            out.axiom(entity, annotation.property(), annotation.value(), annotation.nested());
        }
    }

    private void declare(Iri entity, JsonValue name, Map<String, Iri> types) throws InputException {
        Iri type = types.get(fields.text(name));
        if (type == null) {
            throw fields.invalid(
                    name,
                    JsonValue.quote(name.key) + " must be one of " + String.join(", ", new TreeSet<>(types.keySet())));
        }
        out.moveTo(fields.line(name));
        out.state(entity, Vocabulary.TYPE, type);
        if (!type.equals(CLASS)) {
            notClasses.add(entity);
        }
    }

    /**
     * An edge from a class is a restriction of this kind; one from an individual or a property is a plain statement.
     */
    private void edge(JsonValue edge, Iri kind) throws InputException {
        fields.expect(edge, "sub", "pred", "obj", "meta");
        Iri subject = iriAt(edge, "sub");
        Iri property = iriAt(edge, "pred");
        Iri object = iriAt(edge, "obj");
        Iri builtIn = EDGES.get(edge.get("pred").text);
        if (kind.equals(SOME) && (builtIn != null || notClasses.contains(subject))) {
            out.axiom(subject, builtIn == null ? property : builtIn, object, meta.of(edge));
        } else {
            out.axiom(subject, Vocabulary.SUBCLASS_OF, out.restriction(property, kind, object), meta.of(edge));
        }
    }

    private void equivalents(JsonValue set) throws InputException {
        fields.expect(set, "representativeNodeId", "nodeIds", "meta");
        List<JsonValue> members = new ArrayList<>(fields.all(set, "representativeNodeId"));
        members.addAll(fields.all(set, "nodeIds"));
        for (JsonValue member : members) {
            Iri first = meta.iri(members.get(0));
            if (!iriAt(member).equals(first)) {
                out.axiom(first, EQUIVALENT_CLASS, meta.iri(member), meta.of(set));
            }
        }
    }

    private void definition(JsonValue axiom) throws InputException {
        fields.expect(axiom, "definedClassId", "genusIds", "restrictions", "meta");
        List<Term> members = new ArrayList<>();
        each(axiom, "genusIds", genus -> members.add(meta.iri(genus)));
        each(axiom, "restrictions", restriction -> {
            fields.expect(restriction, "propertyId", "fillerId");
            members.add(out.restriction(iriAt(restriction, "propertyId"), SOME, iriAt(restriction, "fillerId")));
        });
        Iri defined = iriAt(axiom, "definedClassId");
        out.axiom(defined, EQUIVALENT_CLASS, out.expression(INTERSECTION, out.list(members)), meta.of(axiom));
    }

    private void domainAndRange(JsonValue axiom) throws InputException {
        fields.expect(axiom, "predicateId", "domainClassIds", "rangeClassIds", "allValuesFromEdges", "meta");
        Iri property = iriAt(axiom, "predicateId");
        each(axiom, "domainClassIds", domain -> out.axiom(property, DOMAIN, iriAt(domain), meta.of(axiom)));
        each(axiom, "rangeClassIds", range -> out.axiom(property, RANGE, iriAt(range), meta.of(axiom)));
        each(axiom, "allValuesFromEdges", edge -> edge(edge, ONLY));
    }

    private void chain(JsonValue axiom) throws InputException {
        fields.expect(axiom, "predicateId", "chainPredicateIds", "meta");
        List<Iri> links = new ArrayList<>();
        each(axiom, "chainPredicateIds", link -> links.add(meta.iri(link)));
        out.chain(iriAt(axiom, "predicateId"), links, meta.of(axiom));
    }
}
