package org.triptych.rdf.internal.rdfxml;

import java.io.IOException;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.edit.TreeInPlaceEditor;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.SpanReuse;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.tools.XmlInput;

/** RDF/XML. */
public final class RdfXmlSyntax implements SyntaxDescriptor {

    @Override
    public Syntax syntax() {
        return Syntax.RDF_XML;
    }

    @Override
    public boolean isXml() {
        return true;
    }

    @Override
    public boolean recognizes(FileStart fileStart) throws InputException {
        return fileStart.xmlRoot().filter(RdfXmlSyntax::couldBeRdf).isPresent();
    }

    /** The root may be a lone node. Then it has a vocabulary's namespace, or RDF's is declared. */
    private static boolean couldBeRdf(FileStart.XmlRoot root) {
        boolean embedsRdf = root.name().equalsIgnoreCase("html") || root.name().equals("svg");
        return !embedsRdf && (root.declaresRdf() || root.namespace().endsWith("#"));
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new RdfXmlParser(new XmlInput(document.text(), progress), document.base(), sink).parse();
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return cut(document, SpanReuse.NONE, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        return new RdfXmlCutter(document, known, progress);
    }

    @Override
    public Optional<InPlaceEditor> editor() {
        return Optional.of(new TreeInPlaceEditor(new RdfXmlTreeSyntax()));
    }

    @Override
    public boolean canStream() {
        return true;
    }

    @Override
    public boolean holdsRdf12(Statement statement) {
        return true;
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        RdfXmlWriter.write(output);
    }
}
