package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.COMMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.IMPORTS;
import static org.triptych.rdf.internal.obo.OboVocabulary.SCOPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SUBSET_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.VERSION_IRI;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Proposes lines for an axiom, the most usual form first. A proposal need not be right: the editor reads each one back,
 * and takes the first that states the axiom and nothing that the target lacks.
 */
final class ClauseFormatter {

    /**
     * The annotation properties of RDFS and OWL. Their other properties are logic, which no property_value can hold.
     */
    private static final Set<String> BUILT_IN_ANNOTATIONS = Set.of(
            "label",
            "comment",
            "seeAlso",
            "isDefinedBy",
            "deprecated",
            "versionInfo",
            "priorVersion",
            "backwardCompatibleWith",
            "incompatibleWith");

    private final TargetOntology target;
    private final ValueFormatter values;
    private final LogicFormatter logic;

    ClauseFormatter(TargetOntology target) {
        this.target = target;
        this.values = new ValueFormatter(target);
        this.logic = new LogicFormatter(target, values);
    }

    boolean belongsInHeader(TargetAxiom axiom) {
        return axiom.entity().equals(target.ids().ontology()) || definesSubsetOrSynonymType(axiom);
    }

    private boolean definesSubsetOrSynonymType(TargetAxiom axiom) {
        if (axiom.property().equals(SCOPE)) {
            return target.has(axiom.entity(), Vocabulary.SUBPROPERTY_OF, SYNONYM_TYPE_PROPERTY);
        }
        return axiom.property().equals(Vocabulary.SUBPROPERTY_OF)
                && (axiom.value().equals(SUBSET_PROPERTY) || axiom.value().equals(SYNONYM_TYPE_PROPERTY));
    }

    /** Each proposal is one line, or the lines of one definition. */
    List<List<String>> proposals(StanzaKind kind, TargetAxiom axiom) {
        if (definesSubsetOrSynonymType(axiom)) {
            return definition(axiom).map(List::of).toList();
        }
        List<String> logical = logic.lines(kind, axiom);
        if (!logical.isEmpty()) {
            return List.of(logical);
        }
        String tagged = kind == StanzaKind.HEADER ? inHeader(axiom) : tagged(kind, axiom);
        return Stream.of(tagged, relationship(kind, axiom), propertyValue(axiom))
                .filter(Objects::nonNull)
                .map(List::of)
                .toList();
    }

    private String qualifiers(TargetAxiom axiom) {
        return values.qualifiers(axiom.annotations(), List.of());
    }

    private Stream<String> definition(TargetAxiom axiom) {
        boolean isSubset = axiom.value().equals(SUBSET_PROPERTY);
        String start = (isSubset ? "subsetdef: " : "synonymtypedef: ") + values.id(axiom.entity()) + " ";
        String scope =
                isSubset ? null : OboTags.keyOf(OboTags.SCOPES, target.index().value(axiom.entity(), SCOPE));
        String end = (scope == null ? "" : " " + scope) + qualifiers(axiom);
        return target.texts(axiom.entity(), isSubset ? COMMENT : Vocabulary.LABEL).stream()
                .map(description -> start + OboEscapes.quoted(description) + end);
    }

    private String inHeader(TargetAxiom axiom) {
        Iri property = axiom.property();
        String iri = axiom.value() instanceof Iri named ? named.value() : "";
        if (property.equals(Vocabulary.TYPE)) {
            return plain("ontology", target.ids().ontologyId(), axiom);
        }
        if (property.equals(IMPORTS)) {
            return plain("import", iri, axiom);
        }
        if (property.equals(VERSION_IRI)) {
            String id = Pattern.quote(target.ids().ontologyId());
            Matcher usual = Pattern.compile(Pattern.quote(Vocabulary.OBO) + id + "/(.*)/" + id + "\\.owl")
                    .matcher(iri);
            return plain("data-version", usual.matches() ? usual.group(1) : iri, axiom);
        }
        return property.equals(COMMENT)
                ? plain("remark", ValueFormatter.text(axiom.value()), axiom)
                : tagged(StanzaKind.HEADER, axiom);
    }

    private String plain(String tag, String text, TargetAxiom axiom) {
        return tag + ": " + ValueFormatter.unquoted(tag, text) + qualifiers(axiom);
    }

    /** Returns null if this kind of stanza has no tag for the property. */
    private String tagged(StanzaKind kind, TargetAxiom axiom) {
        String text = ValueFormatter.text(axiom.value());
        String scope = OboTags.keyOf(OboTags.SCOPES, axiom.property());
        String tag = scope == null ? values.tagOf(axiom.property()) : "synonym";
        if (tag == null || !kind.defines(tag)) {
            return null;
        }
        if (scope != null) {
            List<Annotation> annotations = new ArrayList<>(axiom.annotations());
            Term type = ValueFormatter.take(annotations, SYNONYM_TYPE);
            return "synonym: " + OboEscapes.quoted(text) + " " + scope + (type == null ? "" : " " + values.id(type))
                    + values.xrefsAndQualifiers(annotations);
        }
        if (axiom.value() instanceof Iri) {
            return tag + ": " + values.id(axiom.value()) + qualifiers(axiom);
        }
        return switch (OboTags.formOf(tag)) {
            case WORDS_AND_XREFS ->
                tag + ": " + OboEscapes.quoted(text) + values.xrefsAndQualifiers(axiom.annotations());
            case XREF -> "xref: " + values.xref(axiom.value(), axiom.annotations(), false);
            case TEXT, WORDS, WHOLE_LINE -> plain(tag, text, axiom);
        };
    }

    private String relationship(StanzaKind kind, TargetAxiom axiom) {
        String id = values.id(axiom.property());
        boolean isDefined = kind == StanzaKind.INSTANCE
                ? target.ids().relations().containsKey(id)
                : kind != StanzaKind.HEADER && target.ids().isMetadata(id);
        return isDefined
                ? values.linking("relationship", List.of(axiom.property(), axiom.value()), qualifiers(axiom))
                : null;
    }

    private String propertyValue(TargetAxiom axiom) {
        Iri property = axiom.property();
        boolean isBuiltIn = OboIds.BUILT_IN.values().stream().anyMatch(property.value()::startsWith);
        if (isBuiltIn && !BUILT_IN_ANNOTATIONS.contains(property.localName())) {
            return null;
        }
        String value = axiom.value() instanceof Literal literal
                ? OboEscapes.quoted(literal.text()) + " " + values.id(literal.datatype())
                : values.id(axiom.value());
        return "property_value: " + values.id(property) + " " + value + qualifiers(axiom);
    }
}
