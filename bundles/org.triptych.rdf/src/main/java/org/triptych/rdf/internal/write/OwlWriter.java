package org.triptych.rdf.internal.write;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.functional.renderer.FunctionalSyntaxStorerFactory;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.io.StringDocumentTarget;
import org.semanticweb.owlapi.manchestersyntax.renderer.ManchesterSyntaxStorerFactory;
import org.semanticweb.owlapi.model.OWLDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyID;
import org.semanticweb.owlapi.model.OWLOntologyLoaderConfiguration;
import org.semanticweb.owlapi.model.OWLStorerFactory;
import org.semanticweb.owlapi.oboformat.OBOFormatStorerFactory;
import org.semanticweb.owlapi.owlxml.renderer.OWLXMLStorerFactory;
import org.semanticweb.owlapi.rdf.turtle.parser.TurtleOntologyParser;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.Excerpt;
import org.triptych.rdf.internal.WithoutImports;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.tools.RdfWriter;

/** The syntaxes of OWL that are not RDF, through the OWL API. It drops what it does not understand, so check the result. */
public final class OwlWriter {
    private OwlWriter() {}

    public static void write(OutputDocument output, Syntax syntax) throws IOException {
        StringWriter triples = new StringWriter();
        RdfWriter.write(output.statements(), Map.of(), Syntax.N_TRIPLES, triples);
        output.out().write(convert(triples.toString(), output.prefixes(), syntax));
    }

    private static String convert(String triples, Map<String, String> prefixes, Syntax syntax) {
        OWLStorerFactory storers =
                switch (syntax) {
                    case OWL_XML -> new OWLXMLStorerFactory();
                    case MANCHESTER -> new ManchesterSyntaxStorerFactory();
                    case OBO -> new OBOFormatStorerFactory();
                    default -> new FunctionalSyntaxStorerFactory();
                };
        OWLDocumentFormat format = storers.getFormatFactory().createFormat();
        if (format instanceof PrefixDocumentFormat prefixed) {
            prefixes.forEach((prefix, namespace) -> prefixed.setPrefix(prefix + ":", namespace));
        }
        try {
            OWLOntology ontology = new WithoutImports().createOntology(new OWLOntologyID());
            new TurtleOntologyParser()
                    .parse(new StringDocumentSource(triples), ontology, new OWLOntologyLoaderConfiguration());
            ontology.getOWLOntologyManager().setOntologyFormat(ontology, format);
            StringDocumentTarget text = new StringDocumentTarget();
            storers.createStorer().storeOntology(ontology, text, format);
            return text.toString();
        } catch (OWLException | IOException | RuntimeException e) {
            throw new IllegalArgumentException(
                    syntax.title() + " cannot hold these statements: " + Excerpt.of(String.valueOf(e.getMessage())), e);
        }
    }
}
