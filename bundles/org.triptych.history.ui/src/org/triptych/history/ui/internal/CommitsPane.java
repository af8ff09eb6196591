package org.triptych.history.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.history.Commit;
import org.triptych.history.LogEntry;
import org.triptych.history.ui.internal.RevisionEditors.Revision;
import org.triptych.rdf.Iri;
import org.triptych.ui.ClipboardText;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Tabs;

/** A history that has been read: its commits on the left, and on the right the selected one's changes, or the blame. */
final class CommitsPane implements BlamePane.Listener {

    private static final int CHANGES = 0;
    private static final int BLAME = 1;
    private static final int[] FOR_CHANGES = {52, 48};
    private static final int[] FOR_BLAME = {44, 56};

    private final IWorkbenchPage page;
    private final CommandScope scope;
    private final Timeline timeline;
    private final Consumer<List<Problem>> notes;
    private final SashForm control;
    private final RowTable<LogEntry> commits;
    private final Tabs details;
    private final CommitChangesPane changes;
    private final BlamePane blame;
    private ShownHistory history;
    private boolean isWideForBlame;

    /** @param scope the view's, which gets the commands on commits */
    CommitsPane(
            Composite parent,
            IWorkbenchPage page,
            CommandScope scope,
            Timeline timeline,
            Consumer<Iri> followEntity,
            Consumer<List<Problem>> notes) {
        this.page = page;
        this.scope = scope;
        this.timeline = timeline;
        this.notes = notes;
        control = new SashForm(parent, SWT.HORIZONTAL);
        commits = new RowTable<>(control, SWT.MULTI);
        addColumns();
        details = new Tabs(control, SWT.TOP);
        changes = new CommitChangesPane(details.folder, followEntity);
        blame = new BlamePane(details.folder, this);
        details.add("Changes", changes.control());
        details.add("Blame", blame.control());
        control.setWeights(FOR_CHANGES);
        commits.onSelection(this::selectionChanged);
        commits.onOpen(() -> scope.run(HistoryCommandIds.OPEN_COMMIT));
        commits.table().addListener(SWT.KeyDown, event -> {
            // GTK's own handling of Enter would select one row first.
            if (event.character == SWT.CR && countSelected() == 2) {
                event.doit = false;
                scope.run(HistoryCommandIds.COMPARE_COMMITS);
            }
        });
        handleCommands();
    }

    private void addColumns() {
        commits.addWideColumn(
                "Message", 70, entry -> RowTable.plain(entry.commit().subject()));
        commits.addWideColumn(
                "Author", 30, entry -> RowTable.quiet(entry.commit().author()));
        commits.addColumn("Date", CommitTexts.WIDE_DAY, entry -> RowTable.quiet(CommitTexts.day(entry.commit())));
        commits.addColumn("Statements", "+000 −000", CommitsPane::size);
        commits.setToolTips(entry -> CommitTexts.byline(entry.commit()) + "\n" + CommitTexts.size(entry) + "\n\n"
                + entry.commit().message());
    }

    private static StyledString size(LogEntry entry) {
        StyledString text = new StyledString();
        if (entry.added() > 0) {
            text.append("+" + Counts.of(entry.added()) + " ", Colour.ADDED.styler());
        }
        if (entry.removed() > 0) {
            text.append("−" + Counts.of(entry.removed()), Colour.REMOVED.styler());
        }
        return text;
    }

    private void handleCommands() {
        scope.handle(
                        HistoryCommandIds.OPEN_COMMIT,
                        () -> open(commits.selected().get(0).commit()))
                .enabledWhen(() -> countSelected() == 1);
        scope.handle(HistoryCommandIds.COMPARE_COMMITS, this::compareTwo).enabledWhen(() -> countSelected() == 2);
        scope.handle(HistoryCommandIds.COMPARE_WITH_WORK_TREE, this::compareWithWorkTree)
                .enabledWhen(() -> countSelected() == 1);
        CommandScope focused = CommandScope.whileFocused(commits.table());
        focused.handle(IWorkbenchCommandConstants.EDIT_COPY, this::copyIds).enabledWhen(() -> countSelected() > 0);
        focused.contextMenu("org.triptych.history.ui.commits", commits.table(), menu -> {
            menu.add(scope.menuItem(HistoryCommandIds.OPEN_COMMIT));
            menu.add(scope.menuItem(HistoryCommandIds.COMPARE_COMMITS));
            menu.add(scope.menuItem(HistoryCommandIds.COMPARE_WITH_WORK_TREE));
            menu.add(new Separator());
            menu.add(focused.menuItem(IWorkbenchCommandConstants.EDIT_COPY, "Copy Commit &Id"));
        });
    }

    private int countSelected() {
        return commits.table().getSelectionCount();
    }

    Control control() {
        return control;
    }

    boolean setFocus() {
        return commits.table().setFocus();
    }

    /** Lets go of the history, whose repository is about to close. */
    void clear() {
        history = null;
        commits.show(List.of());
        timeline.show(List.of());
        blame.clear();
        selectionChanged();
    }

    /** @param wanted the commits to select if they are listed, in place of the newest */
    void show(ShownHistory shown, List<Commit> wanted) {
        history = shown;
        List<LogEntry> entries = shown.log().entries();
        commits.show(entries);
        timeline.show(entries);
        List<LogEntry> kept = wanted.stream()
                .flatMap(commit -> shown.entryOf(commit).stream())
                .toList();
        commits.select(kept.isEmpty() ? entries.subList(0, 1) : kept);
        selectionChanged();
        details.turnTo(shown.hasEntity() ? BLAME : CHANGES);
        shareWidth(shown.hasEntity());
        if (shown.hasEntity()) {
            blame.show(shown);
        }
    }

    /** Leaves the sash where the user put it, until the kind of history changes. */
    private void shareWidth(boolean forBlame) {
        if (forBlame != isWideForBlame) {
            isWideForBlame = forBlame;
            control.setWeights(forBlame ? FOR_BLAME : FOR_CHANGES);
        }
    }

    List<Commit> selectedCommits() {
        return commits.selected().stream().map(LogEntry::commit).toList();
    }

    /** @param beside whether the first of the selected commits stays selected, to be compared with this one */
    void choose(LogEntry entry, boolean beside) {
        List<LogEntry> chosen = new ArrayList<>(List.of(entry));
        if (beside) {
            commits.first().ifPresent(chosen::add);
        }
        commits.select(chosen);
        selectionChanged();
    }

    private void selectionChanged() {
        List<LogEntry> selected = commits.selected();
        timeline.select(selected);
        blame.mark(selected);
        details.folder
                .getItem(CHANGES)
                .setText(
                        selected.size() == 1
                                ? "Changes in " + selected.get(0).commit().shortId()
                                : "Changes");
        if (selected.size() == 1) {
            changes.show(history, selected.get(0));
        } else if (selected.size() == 2) {
            changes.showHint(
                    "Two commits are selected",
                    "Press Enter, or choose Compare Selected Commits, to see what changed from one to the other.");
        } else {
            changes.showHint("Select one commit to see its changes", "Select two to compare them.");
        }
        scope.update();
    }

    @Override
    public void select(Commit commit) {
        commits.select(history.entryOf(commit).stream().toList());
        selectionChanged();
    }

    /** Shows all that the commit changed in the file, also in an entity's history. */
    @Override
    public void open(Commit commit) {
        RevisionEditors editors = new RevisionEditors(page, history.subject()).paths(history.pathsAround(commit));
        if (commit.isCommitted()) {
            editors.open(Revision.before(commit), Revision.of(commit));
        } else {
            editors.open(Revision.LAST_COMMIT, Revision.WORK_TREE);
        }
    }

    @Override
    public void note(List<Problem> more) {
        notes.accept(more);
    }

    private void compareTwo() {
        List<LogEntry> two = commits.selected();
        editors()
                .paths(history.pathsIn(two))
                .open(Revision.of(two.get(1).commit()), Revision.of(two.get(0).commit()));
    }

    private void compareWithWorkTree() {
        LogEntry entry = commits.selected().get(0);
        editors().paths(history.pathsSince(entry)).open(Revision.of(entry.commit()), Revision.WORK_TREE);
    }

    private RevisionEditors editors() {
        RevisionEditors editors = new RevisionEditors(page, history.subject());
        return history.hasEntity() ? editors.only(history.label(), history.iris()) : editors;
    }

    private void copyIds() {
        ClipboardText.copy(
                control,
                selectedCommits().stream().map(Commit::id).collect(Collectors.joining(System.lineSeparator())));
    }
}
