package org.triptych.diff;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLImportsDeclaration;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyManager;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLRenderer;
import uk.ac.manchester.cs.owl.owlapi.OWLDataFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyFactoryImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyImpl;
import uk.ac.manchester.cs.owl.owlapi.OWLOntologyManagerImpl;

/** The OWL API, as an independent oracle for the syntaxes of OWL. */
final class OwlApi {

    private OwlApi() {}

    /** What the parser reads, as RDF/XML. Imports are not fetched. */
    static String asRdfXml(String text, OWLParser parser) throws OWLOntologyCreationException {
        OWLOntologyManager manager =
                new OWLOntologyManagerImpl(new OWLDataFactoryImpl(), new ReentrantReadWriteLock()) {
                    @Override
                    public void makeLoadImportRequest(
                            OWLImportsDeclaration declaration, OWLOntologyLoaderConfiguration settings) {
                        // Nothing is fetched.
                    }
                };
        manager.getOntologyFactories().add(new OWLOntologyFactoryImpl(OWLOntologyImpl::new));
        OWLOntology ontology = manager.createOntology();
        parser.parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
        StringWriter rdf = new StringWriter();
        new RDFXMLRenderer(ontology, new PrintWriter(rdf), new RDFXMLDocumentFormat()).render();
        return rdf.toString();
    }
}
