package org.triptych.rdf.internal.obo;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Iri;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.internal.obo.Clause.Qualifier;
import org.triptych.rdf.internal.obo.Clause.Xref;
import org.triptych.rdf.tools.Vocabulary;

/** One clause's qualifiers. Those that shape its axiom are taken out; the rest, and its xrefs, annotate the axiom. */
final class Qualifiers {

    private final Clause clause;
    private final OboIds ids;
    private final List<Qualifier> left;

    Qualifiers(Clause clause, OboIds ids) {
        this.clause = clause;
        this.ids = ids;
        this.left = new ArrayList<>(clause.qualifiers());
    }

    /** The first value with this key, as written; empty if there is none. */
    String value(String key) {
        for (Qualifier qualifier : left) {
            if (qualifier.key().equals(key)) {
                return qualifier.value();
            }
        }
        return "";
    }

    boolean isCount(String key) {
        String value = value(key);
        return !value.isEmpty() && value.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    String take(String key) {
        String value = value(key);
        left.remove(new Qualifier(key, value));
        return value;
    }

    /** Whether there is such a qualifier. If so, it is taken out. */
    boolean takes(String key, String value) {
        return !left.isEmpty() && left.remove(new Qualifier(key, value));
    }

    List<Annotation> annotations() {
        List<Annotation> annotations = annotations(left);
        for (Xref xref : clause.xrefs()) {
            List<Annotation> nested = annotations(xref.qualifiers());
            if (xref.description() != null) {
                nested.add(annotation(Vocabulary.LABEL, xref.description(), List.of()));
            }
            annotations.add(annotation(OboVocabulary.XREF, xref.id(), nested));
        }
        return annotations;
    }

    private List<Annotation> annotations(List<Qualifier> qualifiers) {
        List<Annotation> annotations = new ArrayList<>();
        for (Qualifier qualifier : qualifiers) {
            annotations.add(annotation(ids.property(qualifier.key()), qualifier.value(), List.of()));
        }
        return annotations;
    }

    private Annotation annotation(Iri property, String written, List<Annotation> nested) {
        return new Annotation(property, OboVocabulary.string(OboEscapes.decode(written)), nested, clause.line());
    }
}
