package org.triptych.topics.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.triptych.topics.Catalogue;
import org.triptych.topics.TopicMap;
import org.triptych.ui.Undoable;

/** The map that all pages of one editor show, with its one undo history. */
final class TopicDocument {
    private static final int UNDO_STEPS = 200;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile Catalogue catalogue = new Catalogue(TopicMap.EMPTY);

    TopicDocument() {
        history.setLimit(context, UNDO_STEPS);
    }

    IUndoContext context() {
        return context;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    TopicMap map() {
        return catalogue.map();
    }

    void watch(Runnable listener) {
        listeners.add(listener);
    }

    /** Forgets the history. */
    void start(Catalogue read) {
        history.dispose(context, true, true, false);
        show(read);
    }

    void dispose() {
        history.dispose(context, true, true, true);
    }

    private void show(Catalogue next) {
        catalogue = next;
        listeners.forEach(Runnable::run);
    }

    /** For one who records the step themselves. */
    void set(TopicMap map) {
        show(new Catalogue(map));
    }

    void apply(String label, TopicMap after) {
        TopicMap before = map();
        set(after);
        history.add(Undoable.of(label, context, () -> set(before), () -> set(after)));
    }
}
