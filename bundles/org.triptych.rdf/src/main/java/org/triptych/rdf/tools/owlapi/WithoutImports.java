package org.triptych.rdf.tools.owlapi;

import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;
import uk.ac.manchester.cs.owl.owlapi.concurrent.NoOpReadWriteLock;

/** Keeps an import as a statement, and never loads it. */
public final class WithoutImports extends OWLOntologyManagerImpl {
    private static final long serialVersionUID = 1L;

    public WithoutImports() {
        super(new OWLDataFactoryImpl(), new NoOpReadWriteLock());
        getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
    }

    @Override
    public void makeLoadImportRequest(OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {
        // The document is read alone.
    }
}
