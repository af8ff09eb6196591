package org.triptych.rdf.internal.turtle;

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

/**
 * Turtle, TriG, N-Triples or N-Quads. One parser reads all four; which it is decides how text is edited and written.
 */
public record TurtleSyntax(Syntax syntax) implements SyntaxDescriptor {

    @Override
    public boolean recognizes(FileStart fileStart) throws InputException {
        return fileStart.xmlRoot().isEmpty() && TurtleSniffer.syntaxOf(fileStart) == syntax;
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        if (document.text().isStreamed()) {
            StreamedTurtleReader.read(document, sink, progress);
        } else {
            new TurtleParser(document.text(), document.base(), sink, progress).parseDocument();
        }
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return cut(document, SpanReuse.NONE, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, SpanReuse known, Progress progress)
            throws UncertainScanException, InputException {
        return new TurtleCutter(document, known, progress);
    }

    @Override
    public Optional<InPlaceEditor> editor() {
        return Optional.of(new TreeInPlaceEditor(new TurtleTreeSyntax(syntax)));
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
        if (syntax.isLineBased()) {
            TurtleWriter.writeLines(output);
        } else {
            TurtleWriter.writeBlocks(output);
        }
    }
}
