package org.triptych.history.ui.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.triptych.ui.Parts;

/** Runs the commands that start from a file, a folder or an entity in a git repository. */
public final class RepositoryHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        HistorySubject.forCommandIn(HandlerUtil.getActivePart(event))
                .ifPresent(subject -> Parts.open(page -> run(event.getCommand().getId(), subject, page)));
        return null;
    }

    private static void run(String commandId, HistorySubject subject, IWorkbenchPage page) throws PartInitException {
        HistorySubject whole = subject.withEntity(null);
        switch (commandId) {
            case HistoryCommandIds.COMPARE_WITH_LAST_COMMIT ->
                compare(page, whole, RevisionEditors.Revision.LAST_COMMIT);
            case HistoryCommandIds.COMPARE_WITH_REFERENCE -> {
                ReferenceDialog dialog =
                        new ReferenceDialog(page.getWorkbenchWindow().getShell(), whole);
                dialog.choose()
                        .map(chosen ->
                                new RevisionEditors.Revision(chosen.commit().id(), chosen.name()))
                        .ifPresent(revision -> compare(page, whole, revision));
            }
            case HistoryCommandIds.SHOW_HISTORY -> HistoryView.open(page).show(whole);
            case HistoryCommandIds.SHOW_ENTITY_HISTORY -> HistoryView.open(page).show(subject);
            case HistoryCommandIds.SHOW_CONFLICTS -> ConflictsView.open(page).show(subject.path());
            default -> throw new IllegalArgumentException("no handler for " + commandId);
        }
    }

    private static void compare(IWorkbenchPage page, HistorySubject subject, RevisionEditors.Revision older) {
        new RevisionEditors(page, subject).open(older, RevisionEditors.Revision.WORK_TREE);
    }
}
