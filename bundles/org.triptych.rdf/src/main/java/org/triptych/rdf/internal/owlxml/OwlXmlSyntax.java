package org.triptych.rdf.internal.owlxml;

import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.outline.OwlSyntax;
import org.triptych.rdf.internal.owl.AxiomListener;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.Namespaces;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.tools.Vocabulary;
import org.triptych.rdf.tools.XmlInput;

/** OWL/XML. */
public final class OwlXmlSyntax extends OwlSyntax {

    public OwlXmlSyntax() {
        super(Syntax.OWL_XML, new OwlXmlNotation());
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public boolean recognizes(FileStart fileStart) throws InputException {
        return fileStart
                .xmlRoot()
                .filter(root ->
                        root.name().equals("Ontology") && root.namespace().equals(Vocabulary.OWL))
                .filter(root -> !root.usesRdf())
                .isPresent();
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        AxiomListener listener = new AxiomStatements(document.text().name(), sink);
        new OwlXmlParser(new XmlInput(document.text(), progress), document.base(), new Namespaces(), listener).parse();
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return new OwlXmlCutter(document, progress);
    }
}
