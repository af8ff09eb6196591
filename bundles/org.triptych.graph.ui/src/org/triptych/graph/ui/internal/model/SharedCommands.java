package org.triptych.graph.ui.internal.model;

import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.triptych.ui.Undoable;

/** GEF's commands as steps in the undo history of the editor around the diagram. */
final class SharedCommands extends CommandStack {
    private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
    private final IUndoContext context;
    private final Runnable changed;

    @FunctionalInterface
    private interface HistoryCall {
        void run() throws ExecutionException;
    }

    SharedCommands(IUndoContext context, Runnable changed) {
        this.context = context;
        this.changed = changed;
    }

    private static void run(HistoryCall call) {
        try {
            call.run();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void execute(Command command) {
        if (command != null && command.canExecute()) {
            command.execute();
            history.add(Undoable.of(
                    command.getLabel(),
                    context,
                    () -> {
                        command.undo();
                        changed.run();
                    },
                    () -> {
                        command.redo();
                        changed.run();
                    }));
            changed.run();
        }
    }

    @Override
    public boolean canUndo() {
        return history.canUndo(context);
    }

    @Override
    public boolean canRedo() {
        return history.canRedo(context);
    }

    @Override
    public void undo() {
        run(() -> history.undo(context, null, null));
        changed.run();
    }

    @Override
    public void redo() {
        run(() -> history.redo(context, null, null));
        changed.run();
    }
}
