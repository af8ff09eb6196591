package org.triptych.graph.ui.internal.editor;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.triptych.graph.ui.internal.sources.SavedDatabase;
import org.triptych.ui.RememberedInput;

/**
 * A stored graph, as the workbench remembers it over a restart.
 *
 * @param database the id of its entry in the Sources view
 */
public record GraphInput(String database, String graph) implements RememberedInput {
    @Override
    public boolean exists() {
        return SavedDatabase.find(database).isPresent();
    }

    @Override
    public String getName() {
        return graph;
    }

    @Override
    public String getToolTipText() {
        return graph
                + SavedDatabase.find(database)
                        .map(found -> " in " + found.source().name())
                        .orElse("");
    }

    @Override
    public String getFactoryId() {
        return "org.triptych.graph.ui.graphInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("database", database);
        memento.putString("graph", graph);
    }

    /** Reads what {@link #saveState} wrote. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new GraphInput(memento.getString("database"), memento.getString("graph"));
        }
    }
}
