package org.triptych.owl.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.io.RDFLiteral;
import org.semanticweb.owlapi.io.RDFNode;
import org.semanticweb.owlapi.io.RDFResource;
import org.semanticweb.owlapi.io.RDFTriple;
import org.semanticweb.owlapi.model.OWLAnnotationProperty;
import org.semanticweb.owlapi.model.OWLClass;
import org.semanticweb.owlapi.model.OWLDataProperty;
import org.semanticweb.owlapi.model.OWLDatatype;
import org.semanticweb.owlapi.model.OWLNamedIndividual;
import org.semanticweb.owlapi.model.OWLObjectProperty;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyWriterConfiguration;
import org.semanticweb.owlapi.rdf.RDFRendererBase;
import org.triptych.core.Progress;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/** Turns an ontology into the statements that Protégé would save for it, with the renderer of the OWL API's own writers. */
final class OwlStatements extends RDFRendererBase {

    private final StatementSink sink;
    private final Progress progress;
    private final Map<RDFResource, Blank> shared = new HashMap<>();
    private int blanks;

    OwlStatements(OWLOntology ontology, StatementSink sink, Progress progress) {
        super(ontology, new RDFXMLDocumentFormat(), new OWLOntologyWriterConfiguration());
        this.sink = sink;
        this.progress = progress;
    }

    @Override
    protected void render(RDFResource node, boolean root) {
        progress.checkCancelled();
        describe(node, term(node));
        if (root) {
            deferredRendering();
        }
    }

    private void describe(RDFResource node, Term subject) {
        if (pending.add(node)) {
            for (RDFTriple triple : getRDFGraph().getTriplesForSubject(node)) {
                emit(subject, new Iri(triple.getPredicate().getIRI().toString()), value(triple.getObject(), node));
            }
            pending.remove(node);
        }
    }

    /** The library uses one node for equal expressions. A writer gives each use its own, unless the node has an id. */
    private Term value(RDFNode node, RDFResource parent) {
        if (!(node instanceof RDFResource resource) || !resource.isAnonymous()) {
            return term(node);
        }
        if (isObjectList(resource)) {
            return list(resource);
        }
        Term blank = term(resource);
        if (!resource.shouldOutputId()) {
            describe(resource, blank);
        } else if (!resource.equals(parent)) {
            defer(resource);
        }
        return blank;
    }

    private Term list(RDFResource head) {
        List<RDFNode> members = new ArrayList<>();
        toJavaList(head, members);
        Term rest = Vocabulary.NIL;
        for (int i = members.size() - 1; i >= 0; i--) {
            Blank cell = newBlank();
            emit(cell, Vocabulary.FIRST, value(members.get(i), head));
            emit(cell, Vocabulary.REST, rest);
            rest = cell;
        }
        return rest;
    }

    private void emit(Term subject, Iri predicate, Term object) {
        sink.statement(new Statement(subject, predicate, object, null, 0));
    }

    private Blank newBlank() {
        return new Blank("anon-" + ++blanks);
    }

    private Term term(RDFNode node) {
        if (node instanceof RDFLiteral literal) {
            return literal.hasLang() || literal.isPlainLiteral()
                    ? Literal.string(literal.getLexicalValue(), literal.getLang())
                    : Literal.typed(
                            literal.getLexicalValue(),
                            new Iri(literal.getDatatype().toString()));
        }
        RDFResource resource = (RDFResource) node;
        if (!resource.isAnonymous()) {
            return new Iri(resource.getIRI().toString());
        }
        return resource.shouldOutputId() ? shared.computeIfAbsent(resource, first -> newBlank()) : newBlank();
    }

    @Override
    protected void beginDocument() {}

    @Override
    protected void endDocument() {}

    @Override
    protected void writeBanner(String name) {}

    @Override
    protected void writeAnnotationPropertyComment(OWLAnnotationProperty property) {}

    @Override
    protected void writeDataPropertyComment(OWLDataProperty property) {}

    @Override
    protected void writeObjectPropertyComment(OWLObjectProperty property) {}

    @Override
    protected void writeClassComment(OWLClass owlClass) {}

    @Override
    protected void writeDatatypeComment(OWLDatatype datatype) {}

    @Override
    protected void writeIndividualComments(OWLNamedIndividual individual) {}
}
