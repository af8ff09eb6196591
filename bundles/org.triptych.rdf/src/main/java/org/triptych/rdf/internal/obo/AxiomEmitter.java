package org.triptych.rdf.internal.obo;

import static org.triptych.rdf.internal.obo.OboVocabulary.ANNOTATION;
import static org.triptych.rdf.internal.obo.OboVocabulary.AXIOM;
import static org.triptych.rdf.internal.obo.OboVocabulary.CHAIN;
import static org.triptych.rdf.internal.obo.OboVocabulary.CLASS;
import static org.triptych.rdf.internal.obo.OboVocabulary.ON_PROPERTY;
import static org.triptych.rdf.internal.obo.OboVocabulary.RESTRICTION;

import java.util.List;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.internal.BlankLabels;
import org.triptych.rdf.tools.Vocabulary;

/** States OWL axioms and class expressions as RDF, in the shapes that ROBOT writes. OBO Graphs JSON shares it. */
public final class AxiomEmitter {

    /** @param nested the annotations of this annotation */
    public record Annotation(Iri property, Term value, List<Annotation> nested, int line) {}

    private final StatementSink sink;
    private int blanks;
    private int line;

    public AxiomEmitter(StatementSink sink) {
        this.sink = sink;
    }

    /** Sets the line of the statements that follow. */
    public void moveTo(int next) {
        line = next;
    }

    public Blank blank() {
        return BlankLabels.anonymous(++blanks);
    }

    public void state(Term subject, Iri property, Term object) {
        sink.statement(new Statement(subject, property, object, null, line));
    }

    public void axiom(Term subject, Iri property, Term object, List<Annotation> annotations) {
        state(subject, property, object);
        reify(AXIOM, subject, property, object, annotations);
    }

    /** An annotation of the ontology, or of an axiom. */
    public void annotation(Term subject, Annotation annotation) {
        line = annotation.line();
        state(subject, annotation.property(), annotation.value());
        reify(ANNOTATION, subject, annotation.property(), annotation.value(), annotation.nested());
    }

    public void chain(Iri property, List<? extends Term> links, List<Annotation> annotations) {
        axiom(property, CHAIN, list(links), annotations);
    }

    private void reify(Iri type, Term subject, Iri property, Term object, List<Annotation> annotations) {
        if (annotations.isEmpty()) {
            return;
        }
        Blank node = blank();
        state(node, Vocabulary.TYPE, type);
        state(node, Vocabulary.ANNOTATED_SOURCE, subject);
        state(node, Vocabulary.ANNOTATED_PROPERTY, property);
        state(node, Vocabulary.ANNOTATED_TARGET, object);
        for (Annotation annotation : annotations) {
            annotation(node, annotation);
        }
    }

    public Blank restriction(Iri property, Iri kind, Term filler) {
        Blank node = blank();
        state(node, Vocabulary.TYPE, RESTRICTION);
        state(node, ON_PROPERTY, property);
        state(node, kind, filler);
        return node;
    }

    /** An intersection, union or complement. */
    public Blank expression(Iri operator, Term operand) {
        Blank node = blank();
        state(node, Vocabulary.TYPE, CLASS);
        state(node, operator, operand);
        return node;
    }

    public Term list(List<? extends Term> members) {
        Term rest = Vocabulary.NIL;
        for (int i = members.size() - 1; i >= 0; i--) {
            rest = cell(members.get(i), rest);
        }
        return rest;
    }

    public Blank cell(Term member, Term rest) {
        Blank cell = blank();
        state(cell, Vocabulary.FIRST, member);
        state(cell, Vocabulary.REST, rest);
        return cell;
    }
}
