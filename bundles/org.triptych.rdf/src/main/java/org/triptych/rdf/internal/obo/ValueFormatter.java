package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.XREF;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.Vocabulary;

/** Formats the parts of a line as ROBOT does: ids, texts, xrefs and qualifiers. */
final class ValueFormatter {

    /** How ROBOT sorts values. */
    static final Comparator<String> ORDER = String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private static final Pattern OPAQUE_ID = Pattern.compile("[^:]+:\\d+");

    private final TargetOntology target;

    ValueFormatter(TargetOntology target) {
        this.target = target;
    }

    /** Returns "?" for a term that is no IRI, which fails the check when the line is read back. */
    String id(Term term) {
        return term instanceof Iri iri ? target.id(iri) : "?";
    }

    static String text(Term term) {
        return term instanceof Literal literal ? literal.text() : "?";
    }

    static String unquoted(String tag, String text) {
        String written = OboEscapes.unquoted(text, tag.equals("comment") ? "{" : "{\"");
        return written.replaceAll("(?<![^ \\t])!", "\\\\!");
    }

    /**
     * Formats a line whose value is ids, with their labels as its comment. A relation whose id is readable needs no
     * label.
     */
    String linking(String tag, List<? extends Term> named, String qualifiers) {
        StringJoiner line = new StringJoiner(" ", tag + ": ", qualifiers);
        StringJoiner labels = new StringJoiner(" ", " ! ", "").setEmptyValue("");
        for (int i = 0; i < named.size(); i++) {
            String id = id(named.get(i));
            line.add(id);
            if (i == named.size() - 1 || OPAQUE_ID.matcher(id).matches()) {
                target.texts(named.get(i), Vocabulary.LABEL).stream()
                        .min(ORDER)
                        .ifPresent(label -> labels.add(label.replaceAll("\\R", " ")));
            }
        }
        return line.toString() + labels;
    }

    /** Takes the first annotation with this property out of the list. Null if there is none. */
    static Term take(List<Annotation> annotations, Iri property) {
        for (int i = 0; i < annotations.size(); i++) {
            if (annotations.get(i).property().equals(property)) {
                return annotations.remove(i).value();
            }
        }
        return null;
    }

    /** An xref, then its description and qualifiers. */
    String xref(Term value, List<Annotation> annotations, boolean inList) {
        String text = text(value);
        String special = inList ? ",\"{!]" : ",\"{!";
        int local = text.indexOf(':') + 1;
        String id = OboEscapes.encode(text.substring(0, local), special)
                + OboEscapes.unquoted(text.substring(local), special + ":");
        List<Annotation> rest = new ArrayList<>(annotations);
        Term description = take(rest, Vocabulary.LABEL);
        return id
                + (description == null ? "" : " " + OboEscapes.quoted(text(description)))
                + qualifiers(rest, List.of());
    }

    /** The list of xrefs, then the other annotations as qualifiers. */
    String xrefsAndQualifiers(List<Annotation> annotations) {
        Map<Boolean, List<Annotation>> isXref = annotations.stream()
                .collect(Collectors.partitioningBy(
                        annotation -> annotation.property().equals(XREF)));
        String list = isXref.get(true).stream()
                .sorted(Comparator.comparing(xref -> text(xref.value()), ORDER))
                .map(xref -> xref(xref.value(), xref.nested(), true))
                .collect(Collectors.joining(", ", " [", "]"));
        return list + qualifiers(isXref.get(false), List.of());
    }

    /** @param shaping the qualifiers that are not annotations, formatted already */
    String qualifiers(List<Annotation> annotations, List<String> shaping) {
        List<String> all = new ArrayList<>(shaping);
        for (Annotation annotation : annotations) {
            String tag = tagOf(annotation.property());
            all.add(qualifier(tag == null ? id(annotation.property()) : tag, text(annotation.value())));
        }
        all.sort(ORDER);
        return all.isEmpty() ? "" : " {" + String.join(", ", all) + "}";
    }

    static String qualifier(String key, String value) {
        return key + "=" + OboEscapes.quoted(value);
    }

    /** The tag that stands for an annotation property, or null. */
    String tagOf(Iri property) {
        String known = OboTags.keyOf(OboTags.ANNOTATIONS, property);
        String tag = known == null ? property.localName() : known;
        return !tag.isEmpty() && target.ids().property(tag).equals(property) ? tag : null;
    }
}
