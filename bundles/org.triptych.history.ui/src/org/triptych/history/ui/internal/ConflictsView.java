package org.triptych.history.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ViewPart;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.history.ConflictedFile;
import org.triptych.history.ConflictedFile.Stage;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;
import org.triptych.ui.UserFailures;

/** The files in conflict of a running merge, rebase or cherry-pick. While it is on view, it follows what git does. */
public final class ConflictsView extends ViewPart {

    static final String ID = "org.triptych.history.ui.conflicts";
    private static final int POLL_MILLIS = 2_000;

    private record Listing(Path workTree, List<ConflictedFile> files) {
        List<String> lines() {
            return files.stream().map(file -> file.path() + " " + stateOf(file)).toList();
        }
    }

    private final Runnable pollTimer = this::poll;
    private Composite root;
    private Notice notice;
    private RowTable<ConflictedFile> table;
    private CommandScope scope;
    private BackgroundRunner reading;
    private LazyRepository repository;
    private Path place;
    private Listing listing;
    private String outcome = "";

    static ConflictsView open(IWorkbenchPage page) throws PartInitException {
        Parts.zoomOut(page);
        HistoryView.giveWay(page);
        return (ConflictsView) page.showView(ID);
    }

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        if (memento != null && memento.getString("path") != null) {
            place = Path.of(memento.getString("path"));
        }
    }

    @Override
    public void saveState(IMemento memento) {
        if (place != null) {
            memento.putString("path", place.toString());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        scope = CommandScope.ofPart(getSite(), root);
        root.setLayout(new StackLayout());
        Panes.paintAsPage(root);
        notice = new Notice(root, 12);
        table = new RowTable<>(root, SWT.SINGLE);
        Icons icons = new Icons(ConflictsView.class, root);
        table.setImages(file -> icons.get("conflict"));
        table.addWideColumn("File", 28, file -> RowTable.plain(file.path()));
        table.addColumn("Conflict", "Deleted by them", file -> RowTable.plain(stateOf(file)));
        table.addWideColumn("What to Do", 72, file -> RowTable.quiet(adviceOn(file)));
        table.setToolTips(file -> file.file() + "\n" + adviceOn(file));
        table.onSelection(scope::update);
        table.onOpen(() -> scope.run(HistoryCommandIds.OPEN_CONFLICT));
        handleCommands();
        reading = new BackgroundRunner(root, "Listing the files in conflict", false);
        root.addDisposeListener(event -> closeRepository());
        notice.showHint(
                "No repository is on view",
                "Select a file or a folder in a git repository, and choose Ontology Versions > Show Merge Conflicts from its context menu.");
        Panes.raise(notice.control());
        if (place != null) {
            show(place);
        }
    }

    private void handleCommands() {
        BooleanSupplier hasFile = () -> table.first()
                .filter(file -> file.has(Stage.OURS) || file.has(Stage.THEIRS))
                .isPresent();
        scope.handle(HistoryCommandIds.OPEN_CONFLICT, () -> table.first().ifPresent(this::openFile))
                .enabledWhen(hasFile);
        scope.handle(HistoryCommandIds.MARK_RESOLVED, () -> table.first().ifPresent(this::markResolved))
                .enabledWhen(hasFile);
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, this::read).enabledWhen(() -> place != null);
        scope.contextMenu(ID, table.table(), menu -> {
            menu.add(scope.menuItem(HistoryCommandIds.OPEN_CONFLICT, "&Open"));
            menu.add(scope.menuItem(HistoryCommandIds.MARK_RESOLVED, "&Mark as Resolved"));
        });
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(scope.button(HistoryCommandIds.MARK_RESOLVED));
        bar.add(scope.button(IWorkbenchCommandConstants.FILE_REFRESH)
                .withIcon(Icons.descriptor(Icons.class, "refresh")));
    }

    private static boolean hasBothSides(ConflictedFile file) {
        return file.has(Stage.OURS) && file.has(Stage.THEIRS);
    }

    /** In the words of {@code git status}. */
    private static String stateOf(ConflictedFile file) {
        if (hasBothSides(file)) {
            return file.has(Stage.BASE) ? "Both modified" : "Both added";
        }
        if (!file.has(Stage.BASE)) {
            return file.has(Stage.OURS) ? "Added by us" : "Added by them";
        }
        if (file.has(Stage.OURS)) {
            return "Deleted by them";
        }
        return file.has(Stage.THEIRS) ? "Deleted by us" : "Both deleted";
    }

    private static String adviceOn(ConflictedFile file) {
        if (!file.has(Stage.OURS) && !file.has(Stage.THEIRS)) {
            return "Remove it with 'git rm'.";
        }
        if (!hasBothSides(file)) {
            return "Keep it with Mark as Resolved, or remove it with 'git rm'.";
        }
        return file.isOntology()
                ? "Double-click to merge it. Saving marks it as resolved."
                : "Not an ontology. Edit it, then choose Mark as Resolved.";
    }

    private void openFile(ConflictedFile file) {
        if (file.isOntology() && hasBothSides(file)) {
            ConflictEditor.open(getSite().getPage(), file.file(), this::report);
        } else {
            new LocalFile(file.file()).refresh();
            Parts.open(page -> IDE.openInternalEditorOnFileStore(
                    page, EFS.getLocalFileSystem().getStore(file.file().toUri())));
        }
    }

    private void markResolved(ConflictedFile file) {
        try {
            report(BackgroundRunner.await("Marking " + file.path() + " as resolved", progress -> {
                file.markResolved();
                return file.file().getFileName() + " is marked as resolved.";
            }));
        } catch (IOException | CancellationException e) {
            UserFailures.show(getSite().getShell(), "Mark as Resolved", e);
        }
    }

    private void report(String sentence) {
        if (!root.isDisposed()) {
            outcome = sentence;
            read();
        }
    }

    /** @param other any file or folder in the repository */
    void show(Path other) {
        closeRepository();
        place = other;
        repository = new LazyRepository(other);
        outcome = "";
        showNoFiles();
        notice.showHint("Listing the files in conflict", "");
        read();
    }

    private void showNoFiles() {
        listing = null;
        table.show(List.of());
        setContentDescription("");
        Panes.raise(notice.control());
        scope.update();
    }

    private void poll() {
        if (root.isDisposed()) {
            return;
        }
        if (root.isVisible()) {
            read();
        } else {
            root.getDisplay().timerExec(POLL_MILLIS, pollTimer);
        }
    }

    private void read() {
        LazyRepository opened = repository;
        root.getDisplay().timerExec(-1, pollTimer);
        reading.start(
                0,
                progress -> new Listing(opened.get().workTree(), ConflictedFile.in(opened.get())),
                this::list,
                message -> {
                    showNoFiles();
                    notice.showFailure("The files in conflict were not listed", Texts.asSentence(message), this::read);
                });
    }

    private void list(Listing now) {
        root.getDisplay().timerExec(POLL_MILLIS, pollTimer);
        String name = Objects.toString(now.workTree.getFileName(), now.workTree.toString());
        setContentDescription(name + ": " + Counts.of(now.files.size(), "file", "files") + " in conflict. " + outcome);
        if (listing != null && listing.lines().equals(now.lines())) {
            return;
        }
        listing = now;
        String selected = table.first().map(ConflictedFile::path).orElse("");
        table.show(now.files);
        table.select(Stream.concat(now.files.stream().filter(file -> file.path().equals(selected)), now.files.stream())
                .limit(1)
                .toList());
        notice.showHint(
                "No file is in conflict",
                "If a merge is under way, finish it with 'git commit'; a rebase goes on with 'git rebase --continue'. When git stops at a conflict, the files appear here.");

        Panes.raise(now.files.isEmpty() ? notice.control() : table.control());
        if (getSite().getPage().getActivePart() == this && root.getDisplay().getActiveShell() == root.getShell()) {
            setFocus();
        }
        scope.update();
    }

    private void closeRepository() {
        if (repository != null) {
            repository.close();
        }
    }

    @Override
    public void setFocus() {
        if (!table.table().setFocus()) {
            notice.control().setFocus();
        }
    }

    /** The commands on a file act on the selected one, or else on the whole repository. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == LocalFile.class && listing != null) {
            return type.cast(
                    new LocalFile(table.first().map(ConflictedFile::file).orElse(listing.workTree)));
        }
        return super.getAdapter(type);
    }
}
