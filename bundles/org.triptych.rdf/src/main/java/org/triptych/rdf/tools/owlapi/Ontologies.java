package org.triptych.rdf.tools.owlapi;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.triptych.core.Progress;
import org.triptych.rdf.Statement;

/** Ontologies of the OWL API, with a manager that never fetches an import. */
public final class Ontologies {
    private Ontologies() {}

    public static OWLOntology of(OWLOntologyID id, Collection<? extends org.semanticweb.owlapi.model.OWLAxiom> axioms) {
        try {
            OWLOntology ontology = new org.triptych.rdf.tools.owlapi.WithoutImports().createOntology(id);
            ontology.add(axioms);
            return ontology;
        } catch (org.semanticweb.owlapi.model.OWLOntologyCreationException e) {
            throw new IllegalStateException("a new manager has no ontology that this could clash with", e);
        }
    }

    public static List<Statement> statements(OWLOntology ontology, Progress progress) {
        Set<Statement> statements = new LinkedHashSet<>();
        new org.triptych.rdf.tools.owlapi.OwlStatements(ontology, statements::add, progress).render();
        return List.copyOf(statements);
    }
}
