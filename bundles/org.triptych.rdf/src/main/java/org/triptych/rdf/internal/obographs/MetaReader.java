package org.triptych.rdf.internal.obographs;

import static org.triptych.rdf.internal.obo.OboVocabulary.COMMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.DEFINITION;
import static org.triptych.rdf.internal.obo.OboVocabulary.IN_SUBSET;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.VERSION_IRI;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;
import static org.triptych.rdf.internal.obo.OboVocabulary.oboInOwl;
import static org.triptych.rdf.internal.obo.OboVocabulary.owl;
import static org.triptych.rdf.internal.obo.OboVocabulary.string;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.jsonld.JsonValue;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.internal.obo.OboIds;
import org.triptych.rdf.tools.Vocabulary;

/** Reads the {@code lbl} and {@code meta} of any object as annotations. */
final class MetaReader {

    private static final Pattern ADDRESS = Pattern.compile("https?://[^\\s<>\"{}|\\\\^`]+");

    private final JsonFields fields;
    private final OboIds ids;

    MetaReader(JsonFields fields, OboIds ids) {
        this.fields = fields;
        this.ids = ids;
    }

    /** An IRI, or an id as OBO writes it. */
    Iri iri(JsonValue id) throws InputException {
        return ids.iri(fields.text(id));
    }

    List<Annotation> withLabel(JsonValue owner) throws InputException {
        List<Annotation> annotations = new ArrayList<>();
        addStrings(owner, "lbl", Vocabulary.LABEL, annotations);
        annotations.addAll(of(owner));
        return annotations;
    }

    List<Annotation> of(JsonValue owner) throws InputException {
        List<Annotation> annotations = new ArrayList<>();
        JsonValue meta = fields.optional(owner, "meta");
        if (meta == null) {
            return annotations;
        }
        fields.expect(
                meta,
                "definition",
                "comments",
                "subsets",
                "xrefs",
                "synonyms",
                "basicPropertyValues",
                "version",
                "deprecated");
        addPropertyValues(meta, "definition", DEFINITION, annotations);
        addStrings(meta, "comments", COMMENT, annotations);
        addIris(meta, "subsets", IN_SUBSET, annotations);
        addPropertyValues(meta, "synonyms", oboInOwl("hasRelatedSynonym"), annotations);
        addPropertyValues(meta, "xrefs", XREF, annotations);
        addPropertyValues(meta, "basicPropertyValues", null, annotations);
        for (JsonValue version : fields.all(meta, "version")) {
            Term value = addressOrString(fields.text(version));
            annotations.add(plain(value instanceof Iri ? VERSION_IRI : owl("versionInfo"), value, version));
        }
        for (JsonValue flag : fields.all(meta, "deprecated")) {
            annotations.add(plain(Vocabulary.DEPRECATED, Literal.typed(fields.text(flag), Vocabulary.BOOLEAN), flag));
        }
        return annotations;
    }

    /** @param usual the property where there is no {@code pred}; null if there must be one */
    private void addPropertyValues(JsonValue meta, String key, Iri usual, List<Annotation> annotations)
            throws InputException {
        for (JsonValue entry : fields.all(meta, key)) {
            fields.expect(entry, "pred", "val", "valType", "xrefs", "synonymType", "lbl", "meta");
            JsonValue pred = usual == null ? fields.required(entry, "pred") : fields.optional(entry, "pred");
            JsonValue val = fields.required(entry, "val");
            Term value = usual == null ? addressOrString(fields.text(val)) : string(fields.text(val));
            if (fields.optional(entry, "valType") != null) {
                value = Literal.typed(fields.text(val), iri(entry.get("valType")));
            }
            List<Annotation> nested = withLabel(entry);
            addStrings(entry, "xrefs", XREF, nested);
            addIris(entry, "synonymType", SYNONYM_TYPE, nested);
            annotations.add(new Annotation(pred == null ? usual : property(pred), value, nested, fields.line(val)));
        }
    }

    /** A bare name, such as {@code hasExactSynonym}, is one of oboInOwl's. */
    private Iri property(JsonValue pred) throws InputException {
        return ids.property(fields.text(pred));
    }

    /** The format does not tell an IRI from a string. */
    private static Term addressOrString(String text) {
        return ADDRESS.matcher(text).matches() ? new Iri(text) : string(text);
    }

    private void addStrings(JsonValue owner, String key, Iri property, List<Annotation> annotations)
            throws InputException {
        for (JsonValue value : fields.all(owner, key)) {
            annotations.add(plain(property, string(fields.text(value)), value));
        }
    }

    private void addIris(JsonValue owner, String key, Iri property, List<Annotation> annotations)
            throws InputException {
        for (JsonValue value : fields.all(owner, key)) {
            annotations.add(plain(property, iri(value), value));
        }
    }

    private Annotation plain(Iri property, Term value, JsonValue place) {
        return new Annotation(property, value, List.of(), fields.line(place));
    }
}
