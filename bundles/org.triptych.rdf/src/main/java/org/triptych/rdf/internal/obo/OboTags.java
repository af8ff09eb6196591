package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ALTERNATIVE_ID;
import static org.triptych.rdf.internal.obo.OboVocabulary.COMMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.DEFINITION;
import static org.triptych.rdf.internal.obo.OboVocabulary.DOMAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.EQUIVALENT_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.FORMAT_VERSION;
import static org.triptych.rdf.internal.obo.OboVocabulary.INTERSECTION;
import static org.triptych.rdf.internal.obo.OboVocabulary.INVERSE;
import static org.triptych.rdf.internal.obo.OboVocabulary.IN_SUBSET;
import static org.triptych.rdf.internal.obo.OboVocabulary.NAMESPACE;
import static org.triptych.rdf.internal.obo.OboVocabulary.RANGE;
import static org.triptych.rdf.internal.obo.OboVocabulary.REPLACED_BY;
import static org.triptych.rdf.internal.obo.OboVocabulary.SCOPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.UNION;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;
import static org.triptych.rdf.internal.obo.OboVocabulary.obo;
import static org.triptych.rdf.internal.obo.OboVocabulary.oboInOwl;
import static org.triptych.rdf.internal.obo.OboVocabulary.owl;

import java.util.Map;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** What each tag's value looks like, and which property it stands for. Reading and writing use the same tables. */
final class OboTags {

    enum Form {
        TEXT,
        WORDS,
        WORDS_AND_XREFS,
        XREF,
        /** Text in which neither braces nor {@code !} mean anything. */
        WHOLE_LINE
    }

    /** The annotation properties that are not named as their tag is. */
    static final Map<String, Iri> ANNOTATIONS = Map.ofEntries(
            Map.entry("name", Vocabulary.LABEL),
            Map.entry("comment", COMMENT),
            Map.entry("is_obsolete", Vocabulary.DEPRECATED),
            Map.entry("def", DEFINITION),
            Map.entry("namespace", NAMESPACE),
            Map.entry("alt_id", ALTERNATIVE_ID),
            Map.entry("xref", XREF),
            Map.entry("subset", IN_SUBSET),
            Map.entry("replaced_by", REPLACED_BY),
            Map.entry("expand_expression_to", obo("IAO_0000424")),
            Map.entry("expand_assertion_to", obo("IAO_0000425")),
            Map.entry("is_anti_symmetric", obo("IAO_0000427")),
            Map.entry("format-version", FORMAT_VERSION),
            Map.entry("namespace-id-rule", oboInOwl("NamespaceIdRule")),
            Map.entry("has_synonym_type", SYNONYM_TYPE),
            Map.entry("scope", SCOPE));

    static final Map<String, Iri> SCOPES = Map.of(
            "EXACT", oboInOwl("hasExactSynonym"),
            "NARROW", oboInOwl("hasNarrowSynonym"),
            "BROAD", oboInOwl("hasBroadSynonym"),
            "RELATED", oboInOwl("hasRelatedSynonym"));

    /** The tags that link a term to one other. */
    static final Map<String, Iri> TERM_LINKS = Map.of(
            "is_a", Vocabulary.SUBCLASS_OF, "equivalent_to", EQUIVALENT_CLASS, "disjoint_from", owl("disjointWith"));

    /** The tags that link a relation to one other, or to a term. */
    static final Map<String, Iri> RELATION_LINKS = Map.ofEntries(
            Map.entry("is_a", Vocabulary.SUBPROPERTY_OF),
            Map.entry("equivalent_to", owl("equivalentProperty")),
            Map.entry("disjoint_from", owl("propertyDisjointWith")),
            Map.entry("inverse_of", INVERSE),
            Map.entry("domain", DOMAIN),
            Map.entry("range", RANGE));

    /** The tags that, if true, give a relation a type. */
    static final Map<String, Iri> CHARACTERISTICS = Map.of(
            "is_transitive", owl("TransitiveProperty"),
            "is_symmetric", owl("SymmetricProperty"),
            "is_asymmetric", owl("AsymmetricProperty"),
            "is_reflexive", owl("ReflexiveProperty"),
            "is_functional", owl("FunctionalProperty"),
            "is_inverse_functional", owl("InverseFunctionalProperty"));

    /** The tags whose lines in one stanza together define it. */
    static final Map<String, Iri> OPERATORS = Map.of("intersection_of", INTERSECTION, "union_of", UNION);

    private OboTags() {}

    static Form formOf(String tag) {
        return switch (tag) {
            case "def", "expand_assertion_to", "expand_expression_to" -> Form.WORDS_AND_XREFS;
            case "synonym", "exact_synonym", "narrow_synonym", "broad_synonym", "related_synonym" ->
                Form.WORDS_AND_XREFS;
            case "xref", "xref_analog", "xref_unknown" -> Form.XREF;
            case "owl-axioms" -> Form.WHOLE_LINE;
            case "id", "alt_id", "subset", "replaced_by", "consider", "use_term", "property_value" -> Form.WORDS;
            case "subsetdef", "synonymtypedef", "idspace" -> Form.WORDS;
            default -> isLogical(tag) ? Form.WORDS : Form.TEXT;
        };
    }

    /** Whether the value is ids that tools follow with their labels, as a comment. */
    static boolean isLogical(String tag) {
        return switch (tag) {
            case "is_a", "relationship", "intersection_of", "union_of", "equivalent_to", "disjoint_from" -> true;
            case "domain", "range", "inverse_of", "instance_of" -> true;
            case "transitive_over", "holds_over_chain", "equivalent_to_chain", "disjoint_over" -> true;
            default -> false;
        };
    }

    static boolean isBoolean(String tag) {
        return switch (tag) {
            case "is_obsolete", "is_anonymous", "builtin", "is_cyclic", "is_anti_symmetric" -> true;
            case "is_metadata_tag", "is_class_level" -> true;
            default -> CHARACTERISTICS.containsKey(tag);
        };
    }

    /** The key under which a table has a property, or null. */
    static String keyOf(Map<String, Iri> table, Term property) {
        for (Map.Entry<String, Iri> entry : table.entrySet()) {
            if (entry.getValue().equals(property)) {
                return entry.getKey();
            }
        }
        return null;
    }
}
