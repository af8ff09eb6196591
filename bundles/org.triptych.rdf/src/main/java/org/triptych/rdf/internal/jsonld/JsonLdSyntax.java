package org.triptych.rdf.internal.jsonld;

import java.io.IOException;
import java.util.Optional;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.Literal;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.FileStart;
import org.triptych.rdf.internal.syntax.InPlaceEditor;
import org.triptych.rdf.internal.syntax.OutputDocument;
import org.triptych.rdf.internal.syntax.SyntaxDescriptor;

/** JSON-LD. */
public final class JsonLdSyntax implements SyntaxDescriptor {

    @Override
    public Syntax syntax() {
        return Syntax.JSON_LD;
    }

    /** It has a base direction, but no triple terms. */
    @Override
    public boolean holdsRdf12(Statement statement) {
        return statement.object() instanceof Literal;
    }

    @Override
    public boolean recognizes(FileStart fileStart) {
        return fileStart.isJson();
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        JsonLdReader.read(document, sink, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return new JsonLdCutter(document, progress);
    }

    @Override
    public Optional<InPlaceEditor> editor() {
        return Optional.of(new JsonLdEditor());
    }

    @Override
    public void write(OutputDocument output) throws IOException {
        JsonLdWriter.write(output);
    }
}
