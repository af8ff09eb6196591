package org.triptych.rdf.internal.obo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Iris;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Turns a document's ids into IRIs, by its header and its Typedefs. Ids are passed as they are written, with their
 * escapes.
 */
public final class OboIds {

    /** The ontology id that ROBOT assumes for a document without one. */
    static final String UNNAMED = "TEMP";

    static final Map<String, String> BUILT_IN =
            Map.of("owl", Vocabulary.OWL, "rdf", Vocabulary.RDF, "rdfs", Vocabulary.RDFS, "xsd", Vocabulary.XSD);

    /** What a Typedef says about how its id is read. */
    record Relation(Iri iri, boolean isMetadata, boolean isClassLevel) {}

    private final String ontology;
    private final String defaultNamespace;
    private final Map<String, String> idspaces;
    private final Map<String, Relation> relations = new HashMap<>();

    /** The ontology's id and the default namespace may be null. */
    public OboIds(String ontology, String defaultNamespace, Map<String, String> idspaces) {
        this.ontology = ontology == null || ontology.isEmpty() ? null : ontology;
        this.defaultNamespace = defaultNamespace;
        this.idspaces = idspaces;
    }

    static OboIds of(Stanza header, List<Stanza> typedefs) {
        Map<String, String> idspaces = new TreeMap<>();
        for (Clause clause : header.clauses()) {
            if (isIdspace(clause)) {
                idspaces.put(clause.words().get(0), clause.text(1));
            }
        }
        OboIds ids = new OboIds(header.text("ontology"), header.text("default-namespace"), idspaces);
        Map<String, List<Clause>> clausesById = new HashMap<>();
        for (Stanza typedef : typedefs) {
            clausesById.putIfAbsent(typedef.id(), new ArrayList<>());
            clausesById.get(typedef.id()).addAll(typedef.clauses());
        }
        for (Map.Entry<String, List<Clause>> typedef : clausesById.entrySet()) {
            List<Clause> clauses = typedef.getValue();
            Iri iri = ids.relationIri(typedef.getKey(), xrefs(clauses));
            ids.define(
                    typedef.getKey(),
                    new Relation(iri, isSet("is_metadata_tag", clauses), isSet("is_class_level", clauses)));
        }
        return ids;
    }

    static boolean isIdspace(Clause clause) {
        return clause.tag().equals("idspace") && (clause.hasForm("ii") || clause.hasForm("iiq"));
    }

    /**
     * Returns the IRI of a relation, which is that of its xref to RO if it has one. Failing that, a relation whose id
     * has no prefix takes its xref to BFO, or else its first xref.
     */
    Iri relationIri(String id, List<String> xrefs) {
        String chosen = id;
        for (String xref : xrefs) {
            if (xref.startsWith("RO:")) {
                return expand(xref, "");
            }
            if (id.indexOf(':') < 0 && (chosen.equals(id) || xref.startsWith("BFO:"))) {
                chosen = xref;
            }
        }
        return expand(chosen, localNamespace());
    }

    private static List<String> xrefs(List<Clause> clauses) {
        List<String> xrefs = new ArrayList<>();
        for (Clause clause : clauses) {
            if (OboTags.formOf(clause.tag()) == OboTags.Form.XREF && (clause.hasForm("i") || clause.hasForm("iq"))) {
                xrefs.add(clause.words().get(0));
            }
        }
        return xrefs;
    }

    private static boolean isSet(String tag, List<Clause> clauses) {
        for (Clause clause : clauses) {
            if (clause.tag().equals(tag) && clause.value().equals("true")) {
                return true;
            }
        }
        return false;
    }

    void define(String id, Relation relation) {
        relations.put(id, relation);
    }

    Map<String, Relation> relations() {
        return relations;
    }

    Map<String, String> idspaces() {
        return idspaces;
    }

    /** Returns null if the header gives none. */
    String defaultNamespace() {
        return defaultNamespace;
    }

    boolean namesOntology() {
        return ontology != null;
    }

    String ontologyId() {
        return ontology == null ? UNNAMED : ontology;
    }

    public Iri ontology() {
        if (ontology == null) {
            return OboVocabulary.obo(UNNAMED);
        }
        return new Iri(legal(isIri(ontology) ? ontology : Vocabulary.OBO + ontology + ".owl"));
    }

    Iri version(String dataVersion) {
        String id = ontologyId();
        return new Iri(
                legal(isIri(dataVersion) ? dataVersion : Vocabulary.OBO + id + "/" + dataVersion + "/" + id + ".owl"));
    }

    /** Returns the namespace of the ids that have no prefix. */
    String localNamespace() {
        return legal(Vocabulary.OBO + ontologyId() + "#");
    }

    boolean isMetadata(String id) {
        return relations.containsKey(id) && relations.get(id).isMetadata();
    }

    boolean isClassLevel(String id) {
        return relations.containsKey(id) && relations.get(id).isClassLevel();
    }

    public Iri iri(String id) {
        Relation relation = relations.get(id);
        if (relation != null) {
            return relation.iri();
        }
        return expand(id, id.indexOf(':') < 0 ? localNamespace() : "");
    }

    /** The annotation property that a tag, or a qualifier's key, stands for. */
    public Iri property(String tag) {
        Iri known = OboTags.ANNOTATIONS.get(tag);
        if (known != null) {
            return known;
        }
        Relation relation = relations.get(tag);
        boolean isShorthand = relation != null && !relation.iri().value().startsWith(localNamespace());
        return isShorthand ? relation.iri() : expand(tag, OboVocabulary.OBO_IN_OWL);
    }

    private Iri expand(String id, String namespaceIfBare) {
        int colon = id.indexOf(':');
        if (colon < 0) {
            return new Iri(namespaceIfBare + urlEncoded(OboEscapes.decode(id)));
        }
        String prefix = id.substring(0, colon);
        String local = OboEscapes.decode(id.substring(colon + 1));
        String namespace = idspaces.getOrDefault(prefix, BUILT_IN.get(prefix));
        if (namespace != null && !local.startsWith("//")) {
            return new Iri(legal(namespace + local));
        }
        if (isIri(id)) {
            return new Iri(legal(OboEscapes.decode(id)));
        }
        String separator = local.indexOf('_') < 0 ? "_" : "_#";
        return new Iri(Vocabulary.OBO + legal(prefix) + separator + urlEncoded(local));
    }

    private static boolean isIri(String id) {
        return id.startsWith("urn:")
                || id.startsWith("//", id.indexOf(':') + 1) && Iris.isAbsolute(OboEscapes.decode(id));
    }

    private static String urlEncoded(String local) {
        for (int i = 0; i < local.length(); i++) {
            char c = local.charAt(i);
            if (c != '_' && (c > 'z' || !Character.isLetterOrDigit(c))) {
                return URLEncoder.encode(local, UTF_8);
            }
        }
        return local;
    }

    /** Percent-encodes the characters that no IRI may hold. */
    static String legal(String iri) {
        for (int i = 0; i < iri.length(); i++) {
            if (Iris.isForbidden(iri.charAt(i))) {
                StringBuilder escaped = new StringBuilder();
                iri.chars().forEach(c -> escaped.append(Iris.isForbidden(c) ? String.format("%%%02X", c) : (char) c));
                return escaped.toString();
            }
        }
        return iri;
    }
}
