package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.CHAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.COMPLEMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.EQUIVALENT_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.EXACTLY;
import static org.triptych.rdf.internal.obo.OboVocabulary.HAS_VALUE;
import static org.triptych.rdf.internal.obo.OboVocabulary.INTERSECTION;
import static org.triptych.rdf.internal.obo.OboVocabulary.MAX;
import static org.triptych.rdf.internal.obo.OboVocabulary.MIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.ONLY;
import static org.triptych.rdf.internal.obo.OboVocabulary.ON_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.ON_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.REVERSIBLE_CHAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.SOME;
import static org.triptych.rdf.internal.obo.OboVocabulary.UNION;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Formats logical axioms: the reverse of {@link LogicMapping}. */
final class LogicFormatter {

    private static final Map<String, Iri> COUNTS =
            Map.of("cardinality", EXACTLY, "minCardinality", MIN, "maxCardinality", MAX);

    private final StatementIndex index;
    private final ValueFormatter values;

    LogicFormatter(TargetOntology target, ValueFormatter values) {
        this.index = target.index();
        this.values = values;
    }

    /** The result is empty if this kind of stanza has no logical tag for the axiom. */
    List<String> lines(StanzaKind kind, TargetAxiom axiom) {
        return switch (kind) {
            case TERM -> ofTerm(axiom);
            case TYPEDEF -> ofTypedef(axiom);
            case INSTANCE -> axiom.property().equals(Vocabulary.TYPE) ? link("instance_of", axiom) : List.of();
            case HEADER, OTHER -> List.of();
        };
    }

    private List<String> link(String tag, TargetAxiom axiom) {
        return tag == null ? List.of() : List.of(line(tag, axiom.value(), axiom));
    }

    private List<String> ofTerm(TargetAxiom axiom) {
        if (axiom.value() instanceof Iri) {
            return link(OboTags.keyOf(OboTags.TERM_LINKS, axiom.property()), axiom);
        }
        if (axiom.property().equals(Vocabulary.SUBCLASS_OF)) {
            return link("relationship", axiom);
        }
        if (!axiom.property().equals(EQUIVALENT_CLASS)) {
            return List.of();
        }
        Iri operator = index.value(axiom.value(), UNION) == null ? INTERSECTION : UNION;
        return TargetAxiom.members(index.value(axiom.value(), operator), index).stream()
                .map(member -> line(OboTags.keyOf(OboTags.OPERATORS, operator), member, axiom))
                .toList();
    }

    private String line(String tag, Term expression, TargetAxiom axiom) {
        List<String> shaping = new ArrayList<>();
        if (axiom.limit() != null) {
            shaping.add(ValueFormatter.qualifier("gci_relation", values.id(index.value(axiom.limit(), ON_PROPERTY))));
            shaping.add(ValueFormatter.qualifier("gci_filler", values.id(index.value(axiom.limit(), SOME))));
        }
        List<Term> named = List.of(expression);
        if (expression instanceof Blank) {
            List<Term> pair = TargetAxiom.members(index.value(expression, INTERSECTION), index);
            for (Term restriction : pair.isEmpty() ? List.of(expression) : pair) {
                named = Arrays.asList(
                        index.value(restriction, ON_PROPERTY), filler(restriction, !pair.isEmpty(), shaping));
            }
        }
        return values.linking(tag, named, values.qualifiers(axiom.annotations(), shaping));
    }

    /** Adds the qualifiers that tell the kind of restriction. Null if it has no filler. */
    private Term filler(Term restriction, boolean isOneOfTwo, List<String> shaping) {
        COUNTS.forEach((key, kind) -> {
            if (index.value(restriction, kind) instanceof Literal count) {
                shaping.add(ValueFormatter.qualifier(key, count.text()));
            }
        });
        Term only = index.value(restriction, ONLY);
        if (only instanceof Blank) {
            shaping.add(ValueFormatter.qualifier("cardinality", "0"));
            return index.value(only, COMPLEMENT);
        }
        if (only != null) {
            shaping.add(ValueFormatter.qualifier("all_only", "true"));
        } else if (isOneOfTwo && index.value(restriction, SOME) != null) {
            shaping.add(ValueFormatter.qualifier("all_some", "true"));
        }
        return Stream.of(SOME, ONLY, HAS_VALUE, ON_CLASS)
                .map(kind -> index.value(restriction, kind))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private List<String> ofTypedef(TargetAxiom axiom) {
        String characteristic = OboTags.keyOf(OboTags.CHARACTERISTICS, axiom.value());
        if (axiom.property().equals(Vocabulary.TYPE) && characteristic != null) {
            return List.of(characteristic + ": true" + values.qualifiers(axiom.annotations(), List.of()));
        }
        if (!axiom.property().equals(CHAIN)) {
            return link(OboTags.keyOf(OboTags.RELATION_LINKS, axiom.property()), axiom);
        }
        List<Term> links = TargetAxiom.members(axiom.value(), index);
        List<Annotation> annotations = new ArrayList<>(axiom.annotations());
        String tag = "holds_over_chain";
        if (ValueFormatter.take(annotations, REVERSIBLE_CHAIN) != null) {
            tag = "equivalent_to_chain";
        } else if (links.size() == 2 && links.get(0).equals(axiom.entity())) {
            tag = "transitive_over";
            links = links.subList(1, 2);
        }
        return List.of(values.linking(tag, links, values.qualifiers(annotations, List.of())));
    }
}
