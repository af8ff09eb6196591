package org.triptych.history.ui.internal;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.triptych.core.Problem;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Texts;
import org.triptych.history.Commit;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Colour;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Icons;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.PartSelections;
import org.triptych.ui.Parts;
import org.triptych.ui.SearchBox;

/** The commits that changed what a file, a folder or one entity states. */
public final class HistoryView extends ViewPart {

    private static final String ID = "org.triptych.history.ui.history";
    private static final int LINK_PAUSE_MILLIS = 250;
    private static final int PROGRESS_MILLIS = 300;
    private static final int HEADER_WIDTH = 250;

    private final Set<Problem> notes = new LinkedHashSet<>();
    private final Runnable progressTimer = this::showProgress;
    private Composite root;
    private Composite header;
    private CLabel title;
    private Text entityBox;
    private StyledText notesText;
    private Notice notice;
    private CommitsPane commits;
    private BackgroundRunner reading;
    private LazyRepository repository;
    private HistorySubject subject;
    private ProblemsStack problems;
    private boolean isLinked;

    /** Null unless a history is being read. */
    private CountedProgress progress;

    static HistoryView open(IWorkbenchPage page) throws PartInitException {
        if (isOnView(page)) {
            return (HistoryView) page.showView(ID);
        }
        Parts.zoomOut(page);
        IViewReference known = page.findViewReference(ID);
        if (known != null) {
            page.setPartState(known, IWorkbenchPage.STATE_RESTORED);
        }
        HistoryView view = (HistoryView) page.showView(ID);
        view.problems.minimise();
        return view;
    }

    static boolean isOnView(IWorkbenchPage page) {
        return page.findView(ID) instanceof HistoryView view && page.isPartVisible(view);
    }

    /** Gives the room back to the stack of the Problems view, since another view is about to open in it. */
    static void giveWay(IWorkbenchPage page) {
        if (page.findView(ID) instanceof HistoryView view && view.problems.restore()) {
            page.setPartState(page.getReference(view), IWorkbenchPage.STATE_MINIMIZED);
        }
    }

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        problems = new ProblemsStack(site.getPage());
        if (memento != null) {
            isLinked = Boolean.TRUE.equals(memento.getBoolean("linked"));
            if (memento.getString("path") != null) {
                subject = new HistorySubject(Path.of(memento.getString("path")), memento.getString("entity"));
            }
        }
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putBoolean("linked", isLinked);
        if (subject != null) {
            memento.putString("path", subject.path().toString());
            memento.putString("entity", subject.entity());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        root = new Composite(parent, SWT.NONE);
        CommandScope scope = CommandScope.ofPart(getSite(), root);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Panes.paintAsPage(root);
        Timeline timeline = createHeader();
        notesText = Panes.plainText(root, SWT.V_SCROLL);
        notesText.setAlwaysShowScrollBars(false);
        notesText.setMargins(8, 0, 8, 2);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 2 * notesText.getLineHeight())
                .applyTo(notesText);
        Composite body = new Composite(root, SWT.NONE);
        StackLayout pages = new StackLayout();
        pages.marginHeight = 1;
        body.setLayout(pages);
        body.addPaintListener(event -> {
            event.gc.setBackground(Colour.RULE.get());
            event.gc.fillRectangle(0, 0, body.getSize().x, 1);
        });
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(body);
        notice = new Notice(body, 12);
        commits = new CommitsPane(
                body,
                getSite().getPage(),
                scope,
                timeline,
                entity -> show(subject.withEntity(entity.value())),
                this::addNotes);
        reading = new BackgroundRunner(root, "Reading the history", true);
        fillToolBar(scope);
        PartSelections.listen(getSite().getPage(), root, this::follow);
        root.addDisposeListener(event -> {
            closeRepository();
            event.display.asyncExec(problems::restore);
        });
        Notice.setShown(header, false);
        Notice.setShown(notesText, false);
        notice.showHint(
                "No history is on view",
                "Select an ontology file or a folder in a git repository, and choose Ontology Versions > Show Ontology History from its context menu. Or turn on Link with Editor.");
        Panes.raise(notice.control());
        if (subject != null) {
            read(subject, LINK_PAUSE_MILLIS);
        }
    }

    private Timeline createHeader() {
        header = new Composite(root, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(8, 2)
                .applyTo(header);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
        title = new CLabel(header, SWT.NONE);
        title.setMargins(2, 1, 0, 1);
        title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.fillDefaults().hint(HEADER_WIDTH, SWT.DEFAULT).applyTo(title);
        Timeline timeline = new Timeline(header, (entry, beside) -> {
            commits.choose(entry, beside);
            commits.setFocus();
        });
        GridDataFactory.fillDefaults()
                .span(1, 2)
                .grab(true, false)
                .hint(100, 56)
                .applyTo(timeline.control());
        entityBox = SearchBox.createBox(header, () -> {});
        entityBox.setMessage("Entity by label or id");
        entityBox.addListener(SWT.DefaultSelection, event -> showTypedEntity());
        entityBox.addTraverseListener(event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                showTypedEntity();
            }
        });
        GridDataFactory.fillDefaults().hint(HEADER_WIDTH - 60, SWT.DEFAULT).applyTo(entityBox);
        return timeline;
    }

    private void fillToolBar(CommandScope scope) {
        String link = IWorkbenchCommandConstants.NAVIGATE_TOGGLE_LINK_WITH_EDITOR;
        scope.handle(link, () -> {
                    isLinked = !isLinked;
                    follow(getSite().getPage().getActiveEditor());
                    scope.update();
                })
                .checkedWhen(() -> isLinked);
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, () -> show(subject))
                .enabledWhen(() -> subject != null);
        IToolBarManager bar = getViewSite().getActionBars().getToolBarManager();
        bar.add(scope.button(HistoryCommandIds.OPEN_COMMIT));
        bar.add(scope.button(HistoryCommandIds.COMPARE_COMMITS));
        bar.add(scope.button(HistoryCommandIds.COMPARE_WITH_WORK_TREE));
        bar.add(new Separator());
        bar.add(scope.button(IWorkbenchCommandConstants.FILE_REFRESH)
                .withIcon(Icons.descriptor(Icons.class, "refresh")));
        bar.add(scope.button(link)
                .named("Link with Editor")
                .withIcon(
                        PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ELCL_SYNCED)));
    }

    /** A comparison of revisions is not followed, since it would replace the history that it was opened from. */
    private void follow(IWorkbenchPart part) {
        if (!isLinked || part == null || part == this || !getSite().getPage().isPartVisible(this)) {
            return;
        }
        if (part instanceof IEditorPart editor
                && RevisionEditors.placeOf(editor.getEditorInput()).isPresent()) {
            return;
        }
        HistorySubject.shownIn(part)
                .filter(other -> !other.equals(subject) && !isSameFileInEditor(other, part))
                .filter(other -> WorkTreeProbe.isInRepository(other.path()))
                .ifPresent(other -> read(other, LINK_PAUSE_MILLIS));
    }

    /** A click into the text of the file keeps the entity that was chosen in its outline. */
    private boolean isSameFileInEditor(HistorySubject other, IWorkbenchPart part) {
        return part instanceof IEditorPart && subject != null && other.equals(subject.withEntity(null));
    }

    private void showTypedEntity() {
        String typed = entityBox.getText().strip();
        if (typed.isEmpty() && subject.entity() == null) {
            return;
        }
        // A label may fit several entities, so the one on view is not looked up again.
        if (typed.equals(entityBox.getData())) {
            show(subject);
        } else {
            show(subject.withEntity(typed.isEmpty() ? null : typed));
        }
    }

    void show(HistorySubject other) {
        read(other, 0);
    }

    private void read(HistorySubject other, int delayMillis) {
        List<Commit> selected = commits.selectedCommits();
        subject = other;
        commits.clear();
        closeRepository();
        LazyRepository opened = new LazyRepository(other.path());
        repository = opened;
        setTitleText(other.name());
        showEntity(Objects.toString(other.entity(), ""));
        Notice.setShown(header, true);
        notes.clear();
        addNotes(List.of());
        CountedProgress counted = new CountedProgress();
        progress = counted;
        showProgress();
        turnTo(notice.control());
        reading.start(
                delayMillis,
                job -> ShownHistory.read(other, opened.get(), counted.reportingTo(job)),
                history -> showHistory(history, selected),
                this::fail);
    }

    private void setTitleText(String text) {
        title.setText(LegacyActionTools.escapeMnemonics(text));
        title.setToolTipText(LegacyActionTools.escapeMnemonics(subject.path().toString()));
    }

    private void showEntity(String name) {
        entityBox.setText(name);
        entityBox.setData(name.isEmpty() ? null : name);
    }

    private void showProgress() {
        if (progress != null && !root.isDisposed()) {
            notice.showBusy(progress.text().isEmpty() ? "Reading the history" : progress.text(), () -> {
                reading.abandon();
                fail("Cancelled.");
            });
            root.getDisplay().timerExec(PROGRESS_MILLIS, progressTimer);
        }
    }

    private void showHistory(ShownHistory history, List<Commit> selected) {
        progress = null;
        int count = history.log().entries().size();
        setTitleText(subject.name() + ": " + Counts.of(count, "commit", "commits"));
        if (history.hasEntity() && entityBox.getText().equals(entityBox.getData())) {
            showEntity(history.label());
        }
        addNotes(history.log().notes());
        if (count > 0) {
            commits.show(history, selected);
            turnTo(commits.control());
        } else if (history.hasEntity()) {
            notice.showHint(
                    "No commit changed this entity in " + subject.name(),
                    "It may not be committed yet, or another file may describe it. The history of a folder looks in all of its files.");
        } else {
            notice.showHint(
                    "No commit changed what " + subject.name() + " states",
                    "Commits that change only order, prefixes or layout are not listed.");
        }
    }

    private void fail(String message) {
        progress = null;
        String advice = subject.entity() == null
                ? ""
                : " Empty the box above to see the history of all of " + subject.name() + ".";
        notice.showFailure("The history was not read", Texts.asSentence(message) + advice, () -> show(subject));
        turnTo(notice.control());
    }

    /** The focus would otherwise stay in the hidden page, where no key works. */
    private void turnTo(Control page) {
        Panes.raise(page);
        boolean isActive =
                getSite().getPage().getActivePart() == this && root.getDisplay().getActiveShell() == root.getShell();
        if (isActive && !entityBox.isFocusControl()) {
            setFocus();
        }
    }

    private void addNotes(List<Problem> more) {
        notes.addAll(more);
        String count = notes.size() > 1 ? Counts.of(notes.size()) + " warnings: " : "Warning: ";
        notesText.setText(notes.stream().map(Problem::toString).collect(Collectors.joining("\n", count, "")));
        // Several warnings get a line each, so that a long one does not hide the next.
        notesText.setWordWrap(notes.size() == 1);
        notesText.setToolTipText(RowTable.wrapped(notesText.getText()));
        notesText.setStyleRange(new StyleRange(0, notesText.getCharCount(), Colour.CHANGED.get(), null));
        Notice.setShown(notesText, !notes.isEmpty());
        root.layout(true, true);
    }

    private void closeRepository() {
        if (repository != null) {
            repository.close();
        }
    }

    @Override
    public void setFocus() {
        if (!commits.setFocus()) {
            notice.control().setFocus();
        }
    }

    /** The commands on a file act on the one whose history is on view. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == LocalFile.class && subject != null
                ? type.cast(new LocalFile(subject.path()))
                : super.getAdapter(type);
    }
}
