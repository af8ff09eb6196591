package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ALTERNATIVE_ID;
import static org.triptych.rdf.internal.obo.OboVocabulary.ID;
import static org.triptych.rdf.internal.obo.OboVocabulary.SYNONYM_TYPE;
import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;
import static org.triptych.rdf.internal.obo.OboVocabulary.string;

import java.util.List;
import java.util.Locale;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Maps a clause to an annotation. Any clause can be read as one, at worst with its text as the value, so none is lost.
 */
final class AnnotationMapping {

    private final OboIds ids;

    AnnotationMapping(OboIds ids) {
        this.ids = ids;
    }

    /** Returns null if the value does not have the form that its tag needs. */
    Annotation of(Clause clause) {
        String tag = clause.tag();
        return switch (tag) {
            case "def", "expand_assertion_to", "expand_expression_to" ->
                clause.hasForm("q") ? annotation(ids.property(tag), string(clause.text(0)), clause) : null;
            case "id" -> idAsText(ID, clause);
            case "alt_id" -> idAsText(ALTERNATIVE_ID, clause);
            case "subset", "replaced_by", "consider" -> reference(ids.property(tag), clause);
            case "use_term" -> reference(ids.property("consider"), clause);
            case "synonym" -> synonym("RELATED", clause);
            case "exact_synonym", "narrow_synonym", "broad_synonym", "related_synonym" ->
                synonym(tag.substring(0, tag.indexOf('_')).toUpperCase(Locale.ROOT), clause);
            case "xref", "xref_analog", "xref_unknown" -> xref(clause);
            case "relationship" -> clause.hasForm("ii") ? propertyValue(clause) : null;
            case "property_value" -> propertyValue(clause);
            default -> OboTags.isBoolean(tag) ? booleanValue(clause) : asText(clause);
        };
    }

    /** The whole value, as a string. */
    Annotation asText(Clause clause) {
        return annotation(ids.property(clause.tag()), string(clause.text()), clause);
    }

    Annotation annotation(Iri property, Term value, Clause clause) {
        return new Annotation(property, value, new Qualifiers(clause, ids).annotations(), clause.line());
    }

    private Annotation reference(Iri property, Clause clause) {
        return clause.hasForm("i") ? annotation(property, ids.iri(clause.words().get(0)), clause) : null;
    }

    private Annotation idAsText(Iri property, Clause clause) {
        return clause.hasForm("i") ? annotation(property, string(clause.text(0)), clause) : null;
    }

    private Annotation booleanValue(Clause clause) {
        boolean isBoolean = clause.value().equals("true") || clause.value().equals("false");
        return isBoolean
                ? annotation(ids.property(clause.tag()), Literal.typed(clause.value(), Vocabulary.BOOLEAN), clause)
                : null;
    }

    /** {@code "text" SCOPE TYPE [xrefs]}, where all but the text may be missing. */
    private Annotation synonym(String defaultScope, Clause clause) {
        List<String> words = clause.words();
        boolean hasScope = words.size() > 1 && OboTags.SCOPES.containsKey(words.get(1));
        boolean hasType = clause.hasForm(hasScope ? "qii" : "qi");
        if (!hasType && !clause.hasForm(hasScope ? "qi" : "q")) {
            return null;
        }
        Annotation synonym =
                annotation(OboTags.SCOPES.get(hasScope ? words.get(1) : defaultScope), string(clause.text(0)), clause);
        if (hasType) {
            synonym.nested()
                    .add(new Annotation(SYNONYM_TYPE, ids.iri(words.get(words.size() - 1)), List.of(), clause.line()));
        }
        return synonym;
    }

    private Annotation xref(Clause clause) {
        if (!clause.hasForm("i") && !clause.hasForm("iq")) {
            return null;
        }
        Annotation xref = annotation(XREF, string(clause.text(0)), clause);
        if (clause.hasForm("iq")) {
            xref.nested().add(new Annotation(Vocabulary.LABEL, string(clause.text(1)), List.of(), clause.line()));
        }
        return xref;
    }

    private Annotation propertyValue(Clause clause) {
        List<String> words = clause.words();
        Term value;
        if (clause.hasForm("ii")) {
            value = ids.iri(words.get(1));
        } else if (clause.hasForm("iq")) {
            value = string(clause.text(1));
        } else if (clause.hasForm("iqi") || clause.hasForm("iii")) {
            value = Literal.typed(clause.text(1), ids.iri(words.get(2)));
        } else {
            return null;
        }
        return annotation(ids.iri(words.get(0)), value, clause);
    }
}
