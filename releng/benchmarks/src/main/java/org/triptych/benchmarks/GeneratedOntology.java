package org.triptych.benchmarks;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.obolibrary.obo2owl.OWLAPIObo2Owl;
import org.obolibrary.oboformat.model.OBODoc;
import org.obolibrary.oboformat.parser.OBOFormatParser;
import org.obolibrary.oboformat.writer.OBOFormatWriter;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.FunctionalSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.ManchesterSyntaxDocumentFormat;
import org.semanticweb.owlapi.formats.OWLXMLDocumentFormat;
import org.semanticweb.owlapi.formats.PrefixDocumentFormat;
import org.semanticweb.owlapi.formats.RDFXMLDocumentFormat;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import org.triptych.benchmarks.OboTerms.Version;

/**
 * One OBO-style ontology of 20 MB in Turtle, in each version of {@link OboTerms} and each syntax. The OWL API writes the
 * files, as it does for ROBOT and Protégé; only JSON-LD is written here. Files that are there already are kept.
 */
record GeneratedOntology(Path folder) {

    private static final OboTerms TERMS = new OboTerms(12_500);

    static GeneratedOntology in(Path folder) throws IOException {
        GeneratedOntology ontology = new GeneratedOntology(Files.createDirectories(folder));
        for (Version version : Version.values()) {
            Path done = ontology.file(version, "done");
            if (!Files.exists(done)) {
                ontology.write(version);
                Files.createFile(done);
            }
        }
        return ontology;
    }

    Path file(Version version, String ending) {
        return folder.resolve(version.fileName(ending));
    }

    Set<String> changedIn(Version version) {
        return TERMS.changedIn(version);
    }

    private void write(Version version) throws IOException {
        OBODoc frames = new OBOFormatParser().parse(new StringReader(TERMS.text(version)));
        try (BufferedWriter out = Files.newBufferedWriter(file(version, "obo"))) {
            new OBOFormatWriter().write(frames, out);
        }
        Map<String, PrefixDocumentFormat> formats = Map.of(
                "ttl", new TurtleDocumentFormat(),
                "owl", new RDFXMLDocumentFormat(),
                "ofn", new FunctionalSyntaxDocumentFormat(),
                "owx", new OWLXMLDocumentFormat(),
                "omn", new ManchesterSyntaxDocumentFormat());
        try {
            OWLOntology ontology = new OWLAPIObo2Owl(OWLManager.createOWLOntologyManager()).convert(frames);
            for (Map.Entry<String, PrefixDocumentFormat> entry : formats.entrySet()) {
                PrefixDocumentFormat format = entry.getValue();
                format.setPrefix("obo:", CompactJsonLd.PREFIXES.get("obo"));
                format.setPrefix("oboInOwl:", CompactJsonLd.PREFIXES.get("oboInOwl"));
                ontology.getOWLOntologyManager().setOntologyFormat(ontology, format);
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(file(version, entry.getKey())))) {
                    ontology.saveOntology(format, out);
                }
            }
        } catch (OWLException e) {
            throw new IllegalStateException(e);
        }
        CompactJsonLd.convert(file(version, "ttl"), file(version, "jsonld"));
    }
}
