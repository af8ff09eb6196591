package org.triptych.owl.tools;

import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/** An ontology manager that keeps an import as a declaration, and never loads it. */
final class WithoutImports extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1L;

    WithoutImports() {
        super(new OWLDataFactoryImpl(), new NoOpReadWriteLock());
        getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
    }

    @Override
    public void makeLoadImportRequest(OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {
        // The document is read alone.
    }
}
