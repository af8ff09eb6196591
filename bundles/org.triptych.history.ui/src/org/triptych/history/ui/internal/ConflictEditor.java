package org.triptych.history.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.TextFile;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.history.ConflictedFile;
import org.triptych.history.ConflictedFile.Stage;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.UserFailures;

/**
 * One file in conflict, open in the three-way editor. Each save writes it into the work tree, and marks it as resolved unless
 * conflicts are open. It goes on working when the view that opened it has been closed.
 */
final class ConflictEditor implements IPartListener2 {

    private static final int RETRY_MILLIS = 100;
    private static final Map<Path, ConflictEditor> OPEN = new HashMap<>();

    private final IWorkbenchPage page;
    private final Path file;
    private final LazyRepository repository;
    private final Consumer<String> outcomes;
    private StageCopies copies;
    private IWorkbenchPartReference editor;
    private boolean isMarking;

    private ConflictEditor(IWorkbenchPage page, Path file, Consumer<String> outcomes) {
        this.page = page;
        this.file = file;
        this.outcomes = outcomes;
        repository = new LazyRepository(file);
    }

    /** @param outcomes hears in a sentence what became of each save */
    static void open(IWorkbenchPage page, Path file, Consumer<String> outcomes) {
        ConflictEditor known = OPEN.get(file);
        if (known == null) {
            new ConflictEditor(page, file, outcomes).open();
        } else {
            known.page.activate(known.editor.getPart(true));
        }
    }

    private void open() {
        try {
            copies = BackgroundRunner.await("Reading the three versions", progress -> new StageCopies(find()));
        } catch (IOException | CancellationException e) {
            repository.close();
            UserFailures.show(shell(), "Open " + file.getFileName(), e);
            return;
        }
        IEditorPart before = page.getActiveEditor();
        CompareEditors.merge(
                page, copies.of(Stage.BASE), copies.of(Stage.OURS), copies.of(Stage.THEIRS), file, this::saved);
        if (page.getActiveEditor() == before) {
            release();
            return;
        }
        editor = page.getReference(page.getActiveEditor());
        OPEN.put(file, this);
        page.addPartListener(this);
    }

    private ConflictedFile find() throws InputException {
        return ConflictedFile.in(repository.get()).stream()
                .filter(each -> each.file().equals(file))
                .findFirst()
                .orElseThrow(() ->
                        new InputException(FailureReason.NOT_FOUND, file.toString(), "it is no longer in conflict"));
    }

    private Shell shell() {
        return page.getWorkbenchWindow().getShell();
    }

    /** The user waits for this, since the save may be the last thing before the workbench closes. */
    private void saved() {
        String name = file.getFileName().toString();
        isMarking = true;
        try {
            boolean isResolved =
                    BackgroundRunner.await("Marking " + name + " as resolved", progress -> markIfSettled());
            outcomes.accept(
                    isResolved
                            ? name + " is saved, and marked as resolved."
                            : name + " is saved with conflict markers. Settle its open conflicts, and save it again.");
        } catch (IOException | CancellationException e) {
            UserFailures.show(shell(), name + " is saved, but not marked as resolved", e);
        } finally {
            isMarking = false;
        }
    }

    private boolean markIfSettled() throws InputException {
        TextFile text = TextFile.read(file, file.toString());
        try {
            text.refuseConflictMarkers();
        } catch (InputException stillOpen) {
            return false;
        }
        copies.file().markResolved();
        return true;
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (part == editor) {
            OPEN.remove(file);
            page.removePartListener(this);
            // After a save that the closing asked for, and whose report is waiting in the same queue.
            Display.getCurrent().asyncExec(this::release);
        }
    }

    private void release() {
        if (isMarking) {
            Display.getCurrent().timerExec(RETRY_MILLIS, this::release);
            return;
        }
        BackgroundRunner.close(copies);
        repository.close();
    }
}
