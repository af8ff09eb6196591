package org.triptych.query.internal.kinds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Drawable;
import org.triptych.owl.Project;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.tools.drawing.RdfDiagramSource;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.ImportLookup;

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

    @Override
    public Set<String> options(SourceAddress address) {
        return Set.of(SourceAddress.IMPORTS);
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        RdfDocument document = statements(address, progress);
        boolean withImports = address.options().containsKey(SourceAddress.IMPORTS);
        return MemorySource.of(withImports ? new WithImports(document) : document, warnings, progress);
    }

    @Override
    public RdfDocument statements(SourceAddress address, Progress progress) throws InputException {
        return new RdfDocument(address.file(), RdfDocument.DEFAULT_BASE)
                .withImports(address.importResolver().orElseGet(() -> Project.onDisk(progress)::importsOf));
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        progress.begin("Reading " + address.name(), address.file().bytes().length);
        return drawn(statements(address, progress), address.path().orElse(null), progress);
    }

    static Drawable drawn(StatementSet ontology, Path file, Progress progress) throws InputException {
        DocumentContent content = RdfDiagramSource.GUARD.contentOf(ontology, progress);
        ImportLookup imports = new ImportLookup(ontology);
        List<Statement> imported = imports.labelsAndTypesFor(content.statements());
        return new Drawable(
                new RdfDiagramSource(content.statements(), content.prefixes(), imported, progress),
                Arrangement.EMPTY,
                file,
                Stream.concat(content.warnings().stream(), imports.notes().stream())
                        .toList());
    }
}
