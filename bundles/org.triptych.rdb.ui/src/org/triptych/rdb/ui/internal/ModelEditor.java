package org.triptych.rdb.ui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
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
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandButton;
import org.triptych.ui.CommandScope;
import org.triptych.ui.FileChoice;
import org.triptych.ui.FileSession;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;
import org.triptych.ui.UserFailures;

/** A database as an ontology. It opens from the model file alone, and connects when rows are first asked for. */
public final class ModelEditor extends MultiPageEditorPart {
    static final String ID = "org.triptych.rdb.ui.editor";
    private static final int ONTOLOGY_DIAGRAM = 3;

    private FileSession fileSession;
    private ModelDocument document;
    private Notice notice;
    private ExplorePage explore;
    private AxiomsPage axioms;
    private SqlPage sql;
    private List<SchemaDiagramPage> diagrams;
    private BackgroundRunner loading;

    private Term pendingTerm;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        fileSession = new FileSession(this, new SessionContent());
        if (file() == null) {
            throw new PartInitException("Only a file on this computer can be edited as a database model.");
        }
        setPartName(input.getName());
    }

    @Override
    protected void createPages() {
        CommandScope scope = CommandScope.ofPart(getSite(), getContainer());
        Composite first = new Composite(getContainer(), SWT.NONE);
        first.setLayout(new StackLayout());
        document = new ModelDocument(first, () -> firePropertyChange(PROP_DIRTY));
        notice = new Notice(first);
        handleCommands(scope);
        List<CommandButton> buttons = Stream.of(
                        DatabaseCommandIds.REFRESH_SCHEMA, DatabaseCommandIds.EXPORT_OWL, DatabaseCommandIds.QUERY_THIS)
                .filter(CommandScope::isDeclared)
                .map(scope::button)
                .toList();
        explore = new ExplorePage(first, document, buttons);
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
            Optional.ofNullable(pendingTerm).ifPresent(this::reveal);
            onView().ifPresent(SchemaDiagramPage::open);
            scope.update();
        });
        fileSession.open(getContainer(), scope);
    }

    private void handleCommands(CommandScope scope) {
        BooleanSupplier hasModel = () -> document.model() != null;
        scope.handle(DatabaseCommandIds.REFRESH_SCHEMA, this::refreshSchema).enabledWhen(hasModel);
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, this::refreshSchema)
                .enabledWhen(hasModel);
        scope.handle(DatabaseCommandIds.EXPORT_OWL, this::export).enabledWhen(hasModel);
        scope.handle(Parts.SHOW_IN_GRAPH, () -> setActivePage(ONTOLOGY_DIAGRAM));
        scope.handle(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, () -> {
            setActivePage(0);
            explore.startSearch();
        });
        scope.handleUndo(document.context);
        scope.publishSelection();
    }

    private LocalFile file() {
        return fileSession.file();
    }

    private void load() {
        LocalFile file = file();
        loading.start(
                0,
                progress -> DatabaseSources.read(file),
                model -> {
                    document.start(model, DatabaseSources.database(file, model.access()));
                    axioms.viewer.getDocument().set(model.axioms());
                    axioms.viewer.getUndoManager().reset();
                    fileSession.loaded();
                },
                reason -> {
                    setActivePage(0);
                    notice.showFailure(file.name() + " cannot be read", reason, fileSession::reload);
                    Panes.raise(notice.control());
                });
    }

    /** Now, or as soon as the ontology is there. */
    void reveal(Term thing) {
        pendingTerm = document.ontology() == null ? thing : null;
        if (pendingTerm == null) {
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

    /** Null if the work was cancelled, or if it failed and the user has been told. */
    private <T> T await(String title, BackgroundRunner.Work<T> work) {
        try {
            return BackgroundRunner.await(title, work);
        } catch (IOException e) {
            UserFailures.show(getSite().getShell(), title, e);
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
        Schema now = await("Refresh the Schema", document.database()::schema);
        if (now != null && now.equals(before.schema())) {
            MessageDialog.openInformation(getSite().getShell(), "Refresh the Schema", "The schema has not changed.");
        } else if (now != null) {
            document.apply("Refresh the Schema", before.with(now));
            Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(ModelEditor.class))
                    .toPath();
            Optional.ofNullable(await(
                            "Refresh the Schema",
                            progress -> List.of(
                                    write(before, folder.resolve(Texts.stem(file().name()) + " before.ttl"), progress),
                                    write(
                                            before.with(now),
                                            folder.resolve(Texts.stem(file().name()) + " now.ttl"),
                                            progress))))
                    .ifPresent(both -> CompareEditors.open(getSite().getPage(), both.get(0), both.get(1)));
        }
    }

    private void export() {
        Model model = document.model();
        FileChoice.toSave(getSite().getShell(), "Export as .owl, .ttl, .ofn or .omn", file().sibling(".owl"))
                .ifPresent(target -> await("Export as OWL", progress -> write(model, target, progress)));
    }

    @Override
    public boolean isDirty() {
        return fileSession != null && fileSession.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        fileSession.save(monitor);
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        fileSession.saveAs();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == FileSession.class) {
            return type.cast(fileSession);
        }
        if (diagrams == null || getContainer().isDisposed()) {
            return super.getAdapter(type);
        }
        if (type == IUndoContext.class) {
            return type.cast(document.context);
        }
        return onView().map(page -> page.view.getAdapter(type)).orElseGet(() -> super.getAdapter(type));
    }

    private final class SessionContent implements FileSession.Content {
        @Override
        public Object state() {
            return document == null ? null : document.model();
        }

        @Override
        public boolean isSame(Object state, Object saved) {
            return state.equals(saved);
        }

        @Override
        public void load() {
            ModelEditor.this.load();
        }

        @Override
        public Optional<Path> askWhereToSave() {
            return FileChoice.toSave(
                    getSite().getShell(), "Save Database Model", file().path().toString());
        }

        @Override
        public Optional<LocalFile> write(LocalFile target, boolean isSaveAs) {
            if (isSaveAs && !Model.isFileName(target.name())) {
                MessageDialog.openError(
                        getSite().getShell(),
                        "Save",
                        "The name of a database model must end in ." + Model.EXTENSION + ".");
                return Optional.empty();
            }
            Model model = document.model();
            return Optional.ofNullable(await("Save", progress -> {
                SafeFile.write(target.path(), model.text().getBytes(UTF_8));
                target.refresh();
                return target;
            }));
        }

        /** A relative address, and the user's trust in any address, go by the model's file. */
        @Override
        public void takeInput(IEditorInput input) {
            boolean isAnotherFile = !input.equals(getEditorInput());
            setInputWithNotify(input);
            setPartName(input.getName());
            if (isAnotherFile && document.model() != null) {
                document.reconnect(
                        DatabaseSources.database(file(), document.model().access()));
            }
        }

        @Override
        public void dirtyStateChanged() {
            firePropertyChange(PROP_DIRTY);
        }
    }
}
