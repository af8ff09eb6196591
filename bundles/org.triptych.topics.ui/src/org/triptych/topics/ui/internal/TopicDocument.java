package org.triptych.topics.ui.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jface.dialogs.MessageDialog;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Draft;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;
import org.triptych.ui.Undoable;
import org.triptych.ui.UserFailures;

/** The map that all pages of one editor show, with its one undo history. */
final class TopicDocument {
    private static final int UNDO_STEPS = 200;

    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context = new ObjectUndoContext(this);
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private volatile TopicIndex index = new TopicIndex(TopicMap.EMPTY);

    private final BackgroundStoreReader store;

    /** @param store null for a file, whose map is there whole */
    TopicDocument(BackgroundStoreReader store) {
        this.store = store;
        history.setLimit(context, UNDO_STEPS);
    }

    IUndoContext context() {
        return context;
    }

    TopicIndex index() {
        return index;
    }

    TopicMap map() {
        return index.map();
    }

    void watch(Runnable listener) {
        listeners.add(listener);
    }

    /** Shows a map that has just been read, and forgets the undo history. */
    void start(TopicIndex read) {
        history.dispose(context, true, true, false);
        show(read);
    }

    void dispose() {
        history.dispose(context, true, true, true);
    }

    private void show(TopicIndex next) {
        hold(next);
        announce();
    }

    /** Replaces the map without telling the listeners. It may be called on any thread. */
    void hold(TopicIndex next) {
        index = next;
    }

    void announce() {
        listeners.forEach(Runnable::run);
    }

    /** Null for a file. */
    BackgroundStoreReader store() {
        return store;
    }

    /** What the map would be after an edit, which may be run several times. */
    TopicMap changed(UnaryOperator<TopicMap> edit) {
        return store == null ? edit.apply(map()) : store.edit(edit);
    }

    TopicMap edited(Consumer<Draft> edit) {
        return changed(map -> applied(edit, map));
    }

    /** Applies an edit. In a store, it refuses one that makes two associations equal: the store would take the merged one for removed, and drop its transactions. */
    TopicMap applied(Consumer<Draft> edit, TopicMap before) {
        if (store == null) {
            return before.edit(edit);
        }
        AtomicInteger drafted = new AtomicInteger();
        TopicMap after = before.edit(
                edit.andThen(draft -> drafted.set(draft.associations().size())));
        if (drafted.get() == before.associations().size()
                && after.associations().size() < drafted.get()
                && before.topics().stream().allMatch(topic -> after.topic(topic.id()) != null)) {
            throw new RefusedException(FailureReason.ALREADY_EXISTS, "that association is there already");
        }
        return after;
    }

    /** What an editor adapts to; null for another type. */
    <T> T adapt(Class<T> type) {
        if (type == TopicMap.class) {
            return type.cast(map());
        }
        return type == IUndoContext.class ? type.cast(context) : null;
    }

    /** Replaces the map without a step in the history, for a caller that records its own. */
    void set(TopicMap map) {
        if (store == null) {
            show(new TopicIndex(map));
            return;
        }
        try {
            store.restore(map);
            announce();
        } catch (IllegalArgumentException e) {
            MessageDialog.openError(
                    null, "Topic Store", Texts.asSentence(UserFailures.describe("Editing a topic store", e)));
        }
    }

    void apply(String label, TopicMap after) {
        TopicMap before = map();
        set(after);
        history.add(Undoable.of(label, context, () -> set(before), () -> set(after)));
    }
}
