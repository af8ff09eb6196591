package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.COMPLEMENT;
import static org.triptych.rdf.internal.obo.OboVocabulary.COUNT;
import static org.triptych.rdf.internal.obo.OboVocabulary.EQUIVALENT_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.EXACTLY;
import static org.triptych.rdf.internal.obo.OboVocabulary.HAS_VALUE;
import static org.triptych.rdf.internal.obo.OboVocabulary.INTERSECTION;
import static org.triptych.rdf.internal.obo.OboVocabulary.MAX;
import static org.triptych.rdf.internal.obo.OboVocabulary.MIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.ONLY;
import static org.triptych.rdf.internal.obo.OboVocabulary.ON_CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.REVERSIBLE_CHAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.SOME;
import static org.triptych.rdf.internal.obo.OboVocabulary.string;

import java.util.ArrayList;
import java.util.List;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.obo.AxiomEmitter.Annotation;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Maps the clauses that are logical axioms in OWL to statements. Each {@code maps} method returns whether the clause
 * was one.
 */
final class LogicMapping {

    private final OboIds ids;
    private final AxiomEmitter out;

    LogicMapping(OboIds ids, AxiomEmitter out) {
        this.ids = ids;
        this.out = out;
    }

    boolean mapsTermClause(Iri term, Clause clause) {
        boolean isRestriction = clause.tag().equals("relationship")
                && clause.hasForm("ii")
                && !ids.isMetadata(clause.words().get(0));
        Iri link = clause.hasForm("i") ? OboTags.TERM_LINKS.get(clause.tag()) : null;
        if (!isRestriction && link == null) {
            return false;
        }
        Iri property = isRestriction ? Vocabulary.SUBCLASS_OF : link;
        Qualifiers qualifiers = new Qualifiers(clause, ids);
        Term subject = property.equals(Vocabulary.SUBCLASS_OF) ? subclass(term, qualifiers) : term;
        Term object = expression(clause, qualifiers);
        out.axiom(subject, property, object, qualifiers.annotations());
        return true;
    }

    /** The term, or that part of it to which a general class inclusion is limited. */
    private Term subclass(Iri term, Qualifiers qualifiers) {
        if (qualifiers.value("gci_relation").isEmpty()
                || qualifiers.value("gci_filler").isEmpty()) {
            return term;
        }
        Iri relation = ids.iri(qualifiers.take("gci_relation"));
        return both(term, out.restriction(relation, SOME, ids.iri(qualifiers.take("gci_filler"))));
    }

    /** All of a term's {@code intersection_of} lines, or all of its {@code union_of} lines. */
    void mapDefinition(Iri term, List<Clause> operands) {
        List<Term> members = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        for (Clause operand : operands) {
            Qualifiers qualifiers = new Qualifiers(operand, ids);
            out.moveTo(operand.line());
            members.add(expression(operand, qualifiers));
            annotations.addAll(qualifiers.annotations());
        }
        Term list = Vocabulary.NIL;
        for (int i = members.size() - 1; i >= 0; i--) {
            out.moveTo(operands.get(i).line());
            list = out.cell(members.get(i), list);
        }
        out.axiom(
                term,
                EQUIVALENT_CLASS,
                out.expression(OboTags.OPERATORS.get(operands.get(0).tag()), list),
                annotations);
    }

    private Term expression(Clause clause, Qualifiers qualifiers) {
        Iri first = ids.iri(clause.words().get(0));
        if (clause.words().size() == 1) {
            return first;
        }
        Iri filler = ids.iri(clause.words().get(1));
        Term counted = cardinality(first, filler, qualifiers);
        if (counted != null) {
            return counted;
        }
        if (qualifiers.takes("all_only", "true")) {
            Blank only = out.restriction(first, ONLY, filler);
            return qualifiers.takes("all_some", "true") ? both(out.restriction(first, SOME, filler), only) : only;
        }
        return out.restriction(first, ids.isClassLevel(clause.words().get(0)) ? HAS_VALUE : SOME, filler);
    }

    /** Returns null if no qualifier gives a count. */
    private Term cardinality(Iri relation, Iri filler, Qualifiers qualifiers) {
        if (qualifiers.takes("cardinality", "0")
                || !qualifiers.isCount("cardinality") && qualifiers.takes("maxCardinality", "0")) {
            return out.restriction(relation, ONLY, out.expression(COMPLEMENT, filler));
        }
        if (qualifiers.isCount("cardinality")) {
            return counted(relation, EXACTLY, qualifiers.take("cardinality"), filler);
        }
        Term min = qualifiers.isCount("minCardinality")
                ? counted(relation, MIN, qualifiers.take("minCardinality"), filler)
                : null;
        if (!qualifiers.isCount("maxCardinality")) {
            return min;
        }
        Term max = counted(relation, MAX, qualifiers.take("maxCardinality"), filler);
        return min == null ? max : both(min, max);
    }

    private Blank counted(Iri relation, Iri kind, String count, Iri filler) {
        Blank restriction = out.restriction(relation, kind, Literal.typed(count, COUNT));
        out.state(restriction, ON_CLASS, filler);
        return restriction;
    }

    private Blank both(Term one, Term other) {
        return out.expression(INTERSECTION, out.list(List.of(one, other)));
    }

    /** An annotation property has no logic but its {@code is_a}. */
    boolean mapsTypedefClause(Iri relation, boolean isMetadata, Clause clause) {
        String tag = clause.tag();
        if (isMetadata && !tag.equals("is_a")) {
            return false;
        }
        List<Annotation> annotations = new Qualifiers(clause, ids).annotations();
        List<Iri> named = clause.words().stream().map(ids::iri).toList();
        boolean isChain = named.size() > 1 && clause.hasForm("i".repeat(named.size()));
        if (OboTags.RELATION_LINKS.containsKey(tag) && clause.hasForm("i")) {
            out.axiom(relation, OboTags.RELATION_LINKS.get(tag), named.get(0), annotations);
        } else if (OboTags.CHARACTERISTICS.containsKey(tag) && clause.value().equals("true")) {
            out.axiom(relation, Vocabulary.TYPE, OboTags.CHARACTERISTICS.get(tag), annotations);
        } else if (tag.equals("transitive_over") && clause.hasForm("i")) {
            out.chain(relation, List.of(relation, named.get(0)), annotations);
        } else if (tag.equals("holds_over_chain") && isChain) {
            out.chain(relation, named, annotations);
        } else if (tag.equals("equivalent_to_chain") && isChain) {
            annotations.add(new Annotation(REVERSIBLE_CHAIN, string("true"), List.of(), clause.line()));
            out.chain(relation, named, annotations);
        } else {
            return false;
        }
        return true;
    }

    boolean mapsInstanceClause(Iri instance, Clause clause) {
        boolean isType = clause.tag().equals("instance_of") && clause.hasForm("i");
        if (isType) {
            out.axiom(
                    instance,
                    Vocabulary.TYPE,
                    ids.iri(clause.words().get(0)),
                    new Qualifiers(clause, ids).annotations());
        }
        return isType;
    }
}
