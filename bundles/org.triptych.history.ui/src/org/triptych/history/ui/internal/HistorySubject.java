package org.triptych.history.ui.internal;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPart;
import org.triptych.rdf.Iri;
import org.triptych.ui.LocalFile;
import org.triptych.ui.PartSelections;
import org.triptych.ui.SelectedItem;
import org.triptych.ui.sources.SourceHandle;

/**
 * What a history is of.
 *
 * @param path a file or a folder
 * @param entity an IRI, or an id or a label as the user typed it; null for all entities
 */
record HistorySubject(Path path, String entity) {

    /** What a command in this part acts on: its selection, or what it shows, or else the active editor's file. */
    static Optional<HistorySubject> forCommandIn(IWorkbenchPart part) {
        if (part == null) {
            return Optional.empty();
        }
        Optional<HistorySubject> own = shownIn(part);
        if (own.isPresent() || part instanceof IEditorPart || PartSelections.firstIn(part) != null) {
            return own;
        }
        return Optional.ofNullable(part.getSite().getPage().getActiveEditor()).flatMap(HistorySubject::shownIn);
    }

    /** The part's selection, or else what the part shows as a whole. */
    static Optional<HistorySubject> shownIn(IWorkbenchPart part) {
        Object selected = PartSelections.firstIn(part);
        String entity = Optional.ofNullable(Adapters.adapt(selected, Iri.class))
                .map(Iri::value)
                .orElse(null);
        return pathOf(selected)
                .or(() -> pathOf(part instanceof IEditorPart editor ? editor.getEditorInput() : part))
                .map(path -> new HistorySubject(path, entity));
    }

    private static Optional<Path> pathOf(Object element) {
        Object holder = element instanceof SelectedItem item ? item.input() : element;
        if (holder instanceof IEditorInput input) {
            Optional<Path> own = Optional.ofNullable(LocalFile.of(input))
                    .map(LocalFile::path)
                    .or(() -> RevisionEditors.placeOf(input));
            if (own.isPresent()) {
                return own;
            }
        }
        return Optional.ofNullable(Adapters.adapt(holder, LocalFile.class))
                .map(LocalFile::path)
                .or(() -> Optional.ofNullable(Adapters.adapt(holder, IResource.class))
                        .filter(resource -> resource.getType() != IResource.ROOT)
                        .map(IResource::getLocation)
                        .map(IPath::toPath))
                .or(() -> Optional.ofNullable(Adapters.adapt(holder, SourceHandle.class))
                        .flatMap(SourceHandle::file));
    }

    String name() {
        return Objects.toString(path.getFileName(), path.toString());
    }

    HistorySubject withEntity(String other) {
        return new HistorySubject(path, other);
    }
}
