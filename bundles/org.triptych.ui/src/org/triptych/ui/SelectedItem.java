package org.triptych.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IEditorInput;
import org.triptych.rdf.Iri;
import org.triptych.ui.sources.SourceHandle;

/**
 * A selected row or node as other plug-ins see it. It adapts to its value's own type, to the {@link Iri} of the entity that
 * it stands for, and to the file ({@link Path}) or the source that its editor shows.
 *
 * <p>It does not adapt to a workspace resource, since every menu for files would then appear on it.
 *
 * @param entity null unless it stands for one
 * @param input null outside an editor
 */
public record SelectedItem(Object value, Iri entity, IEditorInput input) implements IAdaptable {
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        if (type == Iri.class) {
            return type.cast(entity);
        }
        if (type == LocalFile.class) {
            return type.cast(file());
        }
        if (type == Path.class) {
            return file() == null ? null : type.cast(file().path());
        }
        if (type == SourceInput.class || type == SourceHandle.class) {
            return Adapters.adapt(input, type);
        }
        return Platform.getAdapterManager().getAdapter(this, type);
    }

    private LocalFile file() {
        return Optional.ofNullable(LocalFile.of(input)).orElseGet(() -> Adapters.adapt(input, LocalFile.class));
    }
}
