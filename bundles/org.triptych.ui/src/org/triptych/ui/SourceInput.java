package org.triptych.ui;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;

/** A saved source as an editor's input, which the workbench remembers over a restart. */
public record SourceInput(SourceList list, String id) implements RememberedInput {
    public Optional<SavedSource> source() {
        return list.all().stream().filter(each -> each.id().equals(id)).findFirst();
    }

    @Override
    public boolean exists() {
        return source().isPresent();
    }

    @Override
    public String getName() {
        return source().map(SavedSource::name).orElse("Removed source");
    }

    @Override
    public String getToolTipText() {
        return source().map(SavedSource::address).orElse("");
    }

    @Override
    public String getFactoryId() {
        return "org.triptych.ui.sourceInput";
    }

    @Override
    public void saveState(IMemento memento) {
        Map.of("bundle", list.bundle(), "kind", list.kind(), "source", id).forEach(memento::putString);
    }

    /** Reads what {@link #saveState} wrote. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new SourceInput(
                    new SourceList(memento.getString("bundle"), memento.getString("kind")),
                    memento.getString("source"));
        }
    }
}
