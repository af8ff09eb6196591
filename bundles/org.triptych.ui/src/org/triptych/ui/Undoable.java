package org.triptych.ui;

import java.util.Objects;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Makes a step of the workbench's undo history of two lambdas. */
public final class Undoable {
    private Undoable() {}

    /** A step for a change that has been made already, so executing it does nothing. */
    public static IUndoableOperation of(String label, IUndoContext context, Runnable undo, Runnable redo) {
        IUndoableOperation step = new AbstractOperation(Objects.requireNonNullElse(label, "")) {
            @Override
            public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
                return Status.OK_STATUS;
            }

            @Override
            public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
                undo.run();
                return Status.OK_STATUS;
            }

            @Override
            public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
                redo.run();
                return Status.OK_STATUS;
            }
        };
        step.addContext(context);
        return step;
    }
}
