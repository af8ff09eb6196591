package org.triptych.rdf.internal.jsonld;

import java.io.IOException;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.syntax.Opening;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;

/** JSON-LD. */
public final class JsonLdSyntax implements SyntaxDescriptor {

    @Override
    public Syntax syntax() {
        return Syntax.JSON_LD;
    }

    @Override
    public boolean recognizes(Opening opening) {
        return opening.isJson();
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        new JsonLdReader(document.text(), document.base(), sink, progress).read();
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        new JsonLdWriter(output.out(), output::label).write(output.byGraph());
    }
}
