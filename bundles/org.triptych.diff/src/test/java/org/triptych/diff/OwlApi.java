package org.triptych.diff;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.functional.parser.OWLFunctionalSyntaxOWLParser;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorerFactory;
import org.semanticweb.owlapi.io.OWLParser;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.manchestersyntax.parser.ManchesterOWLSyntaxOntologyParser;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorerFactory;
import org.semanticweb.owlapi.model.AxiomType;
import org.semanticweb.owlapi.model.OWLAxiom;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLOntologyStorageException;
import org.semanticweb.owlapi.model.OWLStorerFactory;
import org.semanticweb.owlapi.oboformat.OBOFormatOWLAPIParser;
import org.semanticweb.owlapi.owlxml.parser.OWLXMLParser;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorerFactory;
import org.semanticweb.owlapi.rdf.rdfxml.parser.RDFXMLParser;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLRenderer;
import org.semanticweb.owlapi.rdf.rdfxml.renderer.RDFXMLStorerFactory;
import org.triptych.owl.tools.Ontologies;
import org.triptych.rdf.Syntax;

/** The library under Protégé and ROBOT, as an independent judge of the OWL syntaxes. */
final class OwlApi {

    private OwlApi() {}

    private static OWLOntology empty() {
        return Ontologies.of(new OWLOntologyID(), List.of());
    }

    private static OWLDocumentFormat parse(String text, Syntax syntax, OWLOntology ontology) {
        OWLParser parser =
                switch (syntax) {
                    case OWL_XML -> new OWLXMLParser();
                    case MANCHESTER -> new ManchesterOWLSyntaxOntologyParser();
                    case RDF_XML -> new RDFXMLParser();
                    case OBO -> new OBOFormatOWLAPIParser();
                    default -> new OWLFunctionalSyntaxOWLParser();
                };
        return parser.parse(new StringDocumentSource(text), ontology, new OWLOntologyLoaderConfiguration());
    }

    /** All but the declarations, of which the library adds its own. */
    static Set<OWLAxiom> axioms(String text, Syntax syntax) {
        OWLOntology ontology = empty();
        parse(text, syntax, ontology);
        return ontology.axioms()
                .filter(axiom -> !axiom.isOfType(AxiomType.DECLARATION))
                .collect(Collectors.toSet());
    }

    /** What the library reads, as RDF/XML. */
    static String asRdfXml(String text, Syntax syntax) {
        OWLOntology ontology = empty();
        parse(text, syntax, ontology);
        StringWriter rdf = new StringWriter();
        new RDFXMLRenderer(ontology, new PrintWriter(rdf), new RDFXMLDocumentFormat()).render();
        return rdf.toString();
    }

    static String convert(String functional, Syntax syntax) {
        OWLOntology ontology = empty();
        PrefixDocumentFormat prefixes =
                parse(functional, Syntax.OWL_FUNCTIONAL, ontology).asPrefixOWLDocumentFormat();
        OWLStorerFactory storers =
                switch (syntax) {
                    case OWL_XML -> new OWLXMLStorerFactory();
                    case MANCHESTER -> new ManchesterSyntaxStorerFactory();
                    case RDF_XML -> new RDFXMLStorerFactory();
                    default -> new FunctionalSyntaxStorerFactory();
                };
        OWLDocumentFormat format = storers.getFormatFactory().createFormat();
        format.asPrefixOWLDocumentFormat().copyPrefixesFrom(prefixes);
        ontology.getOWLOntologyManager().setOntologyFormat(ontology, format);
        StringDocumentTarget text = new StringDocumentTarget();
        try {
            storers.createStorer().storeOntology(ontology, text, format);
        } catch (OWLOntologyStorageException | IOException e) {
            throw new IllegalStateException(e);
        }
        return text.toString();
    }
}
