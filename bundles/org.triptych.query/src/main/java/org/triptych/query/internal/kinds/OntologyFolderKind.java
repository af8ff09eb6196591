package org.triptych.query.internal.kinds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diagram.Drawable;
import org.triptych.owl.OntologyFiles;
import org.triptych.owl.Project;
import org.triptych.owl.ProjectFiles;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.StatementSet;

/** A folder of RDF and OWL files. Two of them are compared file by file. It is asked and drawn as the union of its files. */
public final class OntologyFolderKind implements SourceKind {

    @Override
    public String id() {
        return "ontology-folder";
    }

    @Override
    public String title() {
        return "a folder of ontology files";
    }

    @Override
    public Match match(SourceAddress address, Use use) throws IOException {
        boolean holdsOne = address.isFolder()
                && !OntologyFiles.under(ProjectFiles.ON_DISK, folderOf(address), 1)
                        .isEmpty();
        return holdsOne ? Match.IF_NO_OTHER : Match.NO;
    }

    private static Path folderOf(SourceAddress address) throws InputException {
        return address.localPath().toAbsolutePath().normalize();
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        return MemorySource.of(statements(address, progress), warnings, progress);
    }

    @Override
    public StatementSet statements(SourceAddress address, Progress progress) throws InputException {
        Path folder = folderOf(address);
        if (!address.isFolder()) {
            throw new InputException(FailureReason.NOT_FOUND, address.name(), "there is no such folder");
        }
        return Project.onDisk(progress).documents(address.name(), folder, List.of(folder));
    }

    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        progress.begin("Reading " + address.name(), 0);
        return RdfFileKind.drawn(statements(address, progress), null, progress);
    }
}
