package org.triptych.query.internal.kinds;

import java.io.IOException;
import java.util.function.Consumer;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Drawable;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.drawing.RdfDiagramSource;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentContent;

/** A file in any syntax of RDF or OWL. It takes every file that no other kind knows. */
public final class RdfFileKind implements SourceKind {

    @Override
    public String id() {
        return "rdf-file";
    }

    @Override
    public String title() {
        return "an RDF or OWL file";
    }

    @Override
    public Match match(SourceAddress address, Use use) {
        return address.isFile() ? Match.IF_NO_OTHER : Match.NO;
    }

    private static RdfDocument documentAt(SourceAddress address) throws InputException {
        return new RdfDocument(address.file(), RdfDocument.DEFAULT_BASE);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return MemorySource.of(documentAt(address), warnings, progress);
    }

    @Override
    public StatementSet statements(SourceAddress address, Progress progress) throws InputException {
        return documentAt(address);
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        progress.begin("Reading " + address.name(), address.file().bytes().length);
        DocumentContent content = RdfDiagramSource.GUARD.contentOf(documentAt(address), progress);
        return new Drawable(
                new RdfDiagramSource(content.statements(), content.prefixes(), progress),
                Arrangement.EMPTY,
                address.path().orElse(null),
                content.warnings());
    }
}
