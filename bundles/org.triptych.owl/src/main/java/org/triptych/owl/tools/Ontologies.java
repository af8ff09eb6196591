package org.triptych.owl.tools;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.triptych.core.Progress;
import org.triptych.rdf.Statement;

/** Ontologies of the OWL API, with a manager that never fetches an import. */
public final class Ontologies {
    private Ontologies() {}

    public static OWLOntology of(OWLOntologyID id, Collection<? extends OWLAxiom> axioms) {
        try {
            OWLOntology ontology = new WithoutImports().createOntology(id);
            ontology.add(axioms);
            return ontology;
        } catch (OWLOntologyCreationException e) {
            throw new IllegalStateException("a new manager has no ontology that this could clash with", e);
        }
    }

    public static List<Statement> statements(OWLOntology ontology, Progress progress) {
        Set<Statement> statements = new LinkedHashSet<>();
        new OwlStatements(ontology, statements::add, progress).render();
        return List.copyOf(statements);
    }
}
