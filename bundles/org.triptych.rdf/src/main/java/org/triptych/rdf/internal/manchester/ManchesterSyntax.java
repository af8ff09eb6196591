package org.triptych.rdf.internal.manchester;

import java.util.regex.Pattern;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.internal.outline.OwlSyntax;
import org.triptych.rdf.internal.owl.AxiomStatements;
import org.triptych.rdf.internal.owl.EntityKinds;
import org.triptych.rdf.internal.pieces.Cutter;
import org.triptych.rdf.internal.pieces.UncertainScanException;
import org.triptych.rdf.internal.syntax.FileStart;

/** OWL's Manchester syntax. */
public final class ManchesterSyntax extends OwlSyntax {

    private static final Pattern START = Pattern.compile("(Prefix|Ontology):(\\s|\\z)");

    public ManchesterSyntax() {
        super(Syntax.MANCHESTER, new ManchesterNotation());
    }

    @Override
    public boolean recognizes(FileStart fileStart) {
        return fileStart.startsWith(START);
    }

    @Override
    public void read(RdfDocument document, StatementSink sink, Progress progress) throws InputException {
        ManchesterParser.parseDocument(
                document, new AxiomStatements(document.text().name(), sink), FrameListener.NONE, progress);
    }

    @Override
    public Cutter cut(RdfDocument document, Progress progress) throws UncertainScanException, InputException {
        return new ManchesterCutter(document, progress);
    }

    /** The frame that holds an entity's axioms also declares it. */
    @Override
    public boolean isImplied(Statement statement) {
        return super.isImplied(statement) || EntityKinds.isDeclaration(statement);
    }
}
