package org.triptych.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorInput;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.Syntax;
import org.triptych.ui.LocalFile;
import org.triptych.ui.SourceInput;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.Sources;

/** Adapts rows of the Sources view, files and editor inputs to the {@link SourceHandle} of what they show. */
public final class SourceAdapterFactory implements IAdapterFactory {

    @Override
    public Class<?>[] getAdapterList() {
        return new Class<?>[] {SourceHandle.class};
    }

    @Override
    public <T> T getAdapter(Object adaptable, Class<T> type) {
        return type == SourceHandle.class ? type.cast(sourceOf(adaptable).orElse(null)) : null;
    }

    private static Optional<SourceHandle> sourceOf(Object adaptable) {
        if (adaptable instanceof SourceNode node) {
            return node.source();
        }
        if (adaptable instanceof SourceInput saved) {
            return Sources.withKey(saved.id());
        }
        return fileOf(adaptable).filter(SourceAdapterFactory::isNamedAsSource).map(Sources::ofFile);
    }

    private static Optional<Path> fileOf(Object adaptable) {
        if (adaptable instanceof IFile file) {
            return Optional.ofNullable(file.getLocation()).map(location -> location.toPath());
        }
        if (adaptable instanceof IEditorInput input) {
            return Optional.ofNullable(LocalFile.of(input))
                    .or(() -> Optional.ofNullable(Adapters.adapt(input, LocalFile.class)))
                    .map(LocalFile::path);
        }
        return Optional.empty();
    }

    /** This runs on the UI thread, so it goes by the name and reads nothing. */
    private static boolean isNamedAsSource(Path file) {
        if (Syntax.forFileName(file.toString()).isPresent()) {
            return true;
        }
        boolean hasProvider = Sources.providers().stream()
                .anyMatch(provider -> provider.ofFile(file).isPresent());
        return hasProvider || Sources.registry().kinds().stream().anyMatch(kind -> claims(kind, file));
    }

    private static boolean claims(SourceKind kind, Path file) {
        try {
            return kind.match(SourceAddress.of(file), SourceKind.Use.QUERY) == SourceKind.Match.YES;
        } catch (IOException e) {
            // It is offered all the same, and opening it says what is wrong.
            return true;
        }
    }
}
