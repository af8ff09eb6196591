package org.triptych.graph.ui.internal.editor;

import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.triptych.ui.RememberedInput;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** A source that is no file, as the diagram editor's input. The workbench remembers it over a restart by its key. */
public record DrawnSourceInput(String key) implements RememberedInput {

    Optional<SourceHandle> source() {
        return Sources.withKey(key);
    }

    @Override
    public boolean exists() {
        return source().isPresent();
    }

    @Override
    public String getName() {
        return source().map(SourceHandle::name).orElse("Removed source");
    }

    @Override
    public String getToolTipText() {
        return source().map(source -> source.name() + " in " + source.address().name())
                .orElse("");
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == SourceHandle.class ? type.cast(source().orElse(null)) : null;
    }

    @Override
    public String getFactoryId() {
        return "org.triptych.graph.ui.drawnSourceInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("key", key);
    }

    /** Reads what {@link #saveState} wrote. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new DrawnSourceInput(memento.getString("key"));
        }
    }
}
