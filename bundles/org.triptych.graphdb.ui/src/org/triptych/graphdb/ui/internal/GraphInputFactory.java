package org.triptych.graphdb.ui.internal;

import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.triptych.graph.ui.DiagramEditors;

/** Restores the editors of stored graphs that a workspace has saved by database and graph, and not by a source's key. */
public final class GraphInputFactory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
        return DiagramEditors.inputOf(SavedDatabase.keyOf(memento.getString("database"), memento.getString("graph")));
    }
}
