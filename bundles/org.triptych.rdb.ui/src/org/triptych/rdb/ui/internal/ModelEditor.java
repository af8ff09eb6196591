package org.triptych.rdb.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.osgi.framework.FrameworkUtil;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.tools.Texts;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.rdb.Model;
import org.triptych.rdb.Ontology;
import org.triptych.rdb.Schema;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.ui.Actions;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CodeText;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;

/** A database as an ontology. It opens from the model file alone, and connects when rows are first asked for. */
public final class ModelEditor extends MultiPageEditorPart {
    static final String ID = "org.triptych.rdb.ui.editor";
    private static final int ONTOLOGY_DIAGRAM = 3;

    private LocalFile file;
    private ModelDocument document;
    private Notice notice;
    private ExplorePage explore;
    private AxiomsPage axioms;
    private SqlPage sql;
    private List<SchemaDiagramPage> diagrams;
    private BackgroundRunner loading;
    private Model saved;
    private String stamp;
    private Term wanted;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        file = LocalFile.of(input);
        if (file == null) {
            throw new PartInitException("Only a file on this computer can be edited as a database model.");
        }
        setPartName(input.getName());
    }

    @Override
    protected void createPages() {
        Composite first = new Composite(getContainer(), SWT.NONE);
        first.setLayout(new StackLayout());
        document = new ModelDocument(first, () -> firePropertyChange(PROP_DIRTY));
        notice = new Notice(first);
        IAction refreshing = ExplorePage.action("Refresh the Schema", "refresh", this::refreshSchema);
        explore = new ExplorePage(
                first,
                document,
                List.of(
                        refreshing,
                        ExplorePage.action("Export as OWL...", "export", this::export),
                        new DatabaseSources().queryable(file).querying()));
        axioms = new AxiomsPage(getContainer(), document);
        diagrams = Stream.of(true, false)
                .map(showsSchema -> new SchemaDiagramPage(getContainer(), document, showsSchema, explore::go))
                .toList();
        sql = new SqlPage(getContainer(), document);
        setPageText(addPage(first), "Explore");
        setPageText(addPage(axioms.control), "Axioms");
        setPageText(addPage(diagrams.get(0).view.control()), "Schema Diagram");
        setPageText(addPage(diagrams.get(1).view.control()), "Ontology Diagram");
        setPageText(addPage(sql.control), "SQL");
        loading = new BackgroundRunner(first, "Reading a database model", false);
        document.watch(() -> {
            Panes.raise(explore.control);
            Optional.ofNullable(wanted).ifPresent(this::reveal);
            onView().ifPresent(SchemaDiagramPage::open);
        });
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        Parts.handle(
                getSite(),
                Map.of(
                        Parts.SHOW_IN_GRAPH,
                        Actions.of("Show in Graph", null, () -> setActivePage(ONTOLOGY_DIAGRAM)),
                        IWorkbenchCommandConstants.EDIT_UNDO,
                        inText(ITextOperationTarget.UNDO, () -> step(() -> history.undo(document.context, null, null))),
                        IWorkbenchCommandConstants.EDIT_REDO,
                        inText(ITextOperationTarget.REDO, () -> step(() -> history.redo(document.context, null, null))),
                        IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST,
                        inText(ISourceViewer.CONTENTASSIST_PROPOSALS, () -> {}),
                        IWorkbenchCommandConstants.FILE_REFRESH,
                        refreshing,
                        IWorkbenchCommandConstants.FILE_REVERT,
                        Actions.of("Revert", null, this::load),
                        IWorkbenchCommandConstants.NAVIGATE_BACKWARD_HISTORY,
                        explore.back,
                        IWorkbenchCommandConstants.NAVIGATE_FORWARD_HISTORY,
                        explore.forward,
                        IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE,
                        Actions.of("Find", null, () -> {
                            setActivePage(0);
                            explore.startSearch();
                        })));
        getContainer().addListener(SWT.Activate, event -> {
            if (!isDirty() && Files.exists(file.path()) && !file.stamp().equals(stamp)) {
                load();
            }
        });
        load();
    }

    private static void step(Callable<IStatus> undoing) {
        SafeRunner.run(() -> undoing.call());
    }

    /** On a page with text, it is that operation. */
    private IAction inText(int operation, Runnable otherwise) {
        return Actions.of(
                "",
                null,
                () -> Stream.of(axioms.viewer, sql.viewer)
                        .filter(viewer -> viewer.getControl().isVisible())
                        .findFirst()
                        .ifPresentOrElse(viewer -> CodeText.perform(viewer, operation), otherwise));
    }

    private void load() {
        stamp = file.stamp();
        loading.start(
                0,
                progress -> DatabaseSources.read(file),
                model -> {
                    saved = model;
                    document.start(model, DatabaseSources.database(file, model.access()));
                    axioms.viewer.getDocument().set(model.axioms());
                    axioms.viewer.getUndoManager().reset();
                },
                reason -> {
                    // Saving must not take what could not be read for what is shown.
                    stamp = "";
                    setActivePage(0);
                    notice.showFailure(file.name() + " cannot be read", reason, this::load);
                    Panes.raise(notice.control());
                });
    }

    /** Now, or as soon as the ontology is there. */
    void reveal(Term thing) {
        wanted = document.ontology() == null ? thing : null;
        if (wanted == null) {
            setActivePage(0);
            explore.go(thing);
        }
    }

    private Optional<SchemaDiagramPage> onView() {
        return diagrams.stream()
                .filter(each -> getActivePage() >= 0 && each.view.control() == getControl(getActivePage()))
                .findFirst();
    }

    @Override
    protected void pageChange(int page) {
        if (document.ontology() == null && page != 0) {
            setActivePage(0);
            return;
        }
        super.pageChange(page);
        onView().ifPresent(SchemaDiagramPage::open);
    }

    /** Null if it failed, which the user has then been told. */
    private <T> T await(String title, BackgroundRunner.Work<T> work) {
        try {
            return BackgroundRunner.await(title, work);
        } catch (IOException e) {
            MessageDialog.openError(getSite().getShell(), title, e.getMessage());
            return null;
        } catch (CancellationException e) {
            return null;
        }
    }

    private static Path write(Model model, Path target, Progress progress) throws IOException {
        Syntax syntax = Syntax.requiredFor(target.toString());
        SafeFile.writeAsNamed(target, out -> new Ontology(model).write(syntax, out, progress));
        new LocalFile(target).refresh();
        return target;
    }

    private void refreshSchema() {
        Model before = document.model();
        Schema now = before == null ? null : await("Refresh the Schema", document.database()::schema);
        if (now != null && now.equals(before.schema())) {
            MessageDialog.openInformation(getSite().getShell(), "Refresh the Schema", "The schema has not changed.");
        } else if (now != null) {
            document.apply("Refresh the Schema", before.with(now));
            Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ModelEditor.class))
                    .toPath();
            Optional.ofNullable(await(
                            "Refresh the Schema",
                            progress -> List.of(
                                    write(before, folder.resolve(Texts.stem(file.name()) + " before.ttl"), progress),
                                    write(
                                            before.with(now),
                                            folder.resolve(Texts.stem(file.name()) + " now.ttl"),
                                            progress))))
                    .ifPresent(both -> CompareEditors.open(getSite().getPage(), both.get(0), both.get(1)));
        }
    }

    private void export() {
        Model model = document.model();
        FileChoice.toSave(getSite().getShell(), "Export as .owl, .ttl, .ofn or .omn", file.sibling(".owl"))
                .ifPresent(target -> await("Export as OWL", progress -> write(model, target, progress)));
    }

    @Override
    public boolean isDirty() {
        return saved != null && document.model() != null && !document.model().equals(saved);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Model model = document.model();
        boolean mayWrite = !Files.exists(file.path())
                || file.stamp().equals(stamp)
                || MessageDialog.openQuestion(
                        getSite().getShell(),
                        "Save",
                        file.name() + " has changed on disk since it was read. Overwrite those changes?");
        String written = !mayWrite
                ? null
                : await("Save", progress -> {
                    SafeFile.write(file.path(), model.text().getBytes(UTF_8));
                    file.refresh();
                    return file.stamp();
                });
        monitor.setCanceled(written == null);
        if (written != null) {
            stamp = written;
            saved = model;
            firePropertyChange(PROP_DIRTY);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {}

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IUndoContext.class && document != null
                ? type.cast(document.context)
                : Optional.ofNullable(diagrams)
                        .flatMap(made -> getContainer().isDisposed() ? Optional.empty() : onView())
                        .map(each -> each.view.getAdapter(type))
                        .orElseGet(() -> super.getAdapter(type));
    }
}
