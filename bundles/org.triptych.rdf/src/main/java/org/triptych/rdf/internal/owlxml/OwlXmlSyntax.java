package org.triptych.rdf.internal.owlxml;

import java.io.IOException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.OwlReader;
import org.triptych.rdf.internal.syntax.Opening;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;
import org.triptych.rdf.internal.write.OwlWriter;
import org.triptych.rdf.tools.Vocabulary;

/** OWL/XML. */
public final class OwlXmlSyntax implements SyntaxDescriptor {

    @Override
    public Syntax syntax() {
        return Syntax.OWL_XML;
    }

    @Override
    public boolean recognizes(Opening opening) throws InputException {
        return opening.xmlRoot()
                .filter(root -> !root.usesRdf()
                        && root.name().equals("Ontology")
                        && root.namespace().equals(Vocabulary.OWL))
                .isPresent();
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new OwlReader(document, sink, progress).read();
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        OwlWriter.write(output, syntax());
    }
}
