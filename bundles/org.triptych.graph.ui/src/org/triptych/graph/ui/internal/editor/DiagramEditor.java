package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.graph.ui.internal.DiagramHost;
import org.triptych.graph.ui.internal.DiagramPane;
import org.triptych.graph.ui.internal.DiagramSelectionProvider;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.graph.ui.internal.model.DiagramSettings;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.FileChoice;
import org.triptych.ui.FileSession;
import org.triptych.ui.LocalFile;
import org.triptych.ui.UserFailures;
import org.triptych.ui.sources.Sources;

/**
 * Draws a file or a stored graph. A diagram file and a stored graph keep their layout, so there every change makes the editor
 * dirty. In any other file only moving and pinning nodes does, and Save asks for a diagram file.
 */
public final class DiagramEditor extends EditorPart {
    private static final String ID = "org.triptych.graph.ui.editor";
    private static final String SAVE_TITLE = "Save Diagram";

    private final DiagramSelectionProvider selection = new DiagramSelectionProvider();
    private DiagramDocument document;
    private FileSession fileSession;
    private DiagramHost host;
    private OverviewPage overview;
    /** The file that the nodes come from; null for a stored graph. */
    private Path sourceFile;

    private String pendingStart;

    public static DiagramEditor open(IWorkbenchPage page, IEditorInput input) throws PartInitException {
        return (DiagramEditor) page.openEditor(input, ID, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        setPartName(input.getName());
        document = DiagramDocument.of(input);
        if (document == null) {
            throw new PartInitException(
                    "Only a file on this computer can be drawn, and " + input.getName() + " is none.");
        }
        fileSession = new FileSession(this, new SessionContent());
        site.setSelectionProvider(selection);
    }

    @Override
    public void createPartControl(Composite parent) {
        CommandScope scope = CommandScope.ofPart(getSite(), parent);
        host = new DiagramHost(parent, false, null);
        host.onRetry(() -> {
            if (document.prepareRetry(parent.getShell())) {
                fileSession.reload();
            }
        });
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, fileSession::revert);
        fileSession.open(parent, scope);
    }

    /** @param kept what to show in place of the saved layout, unless it is empty */
    private void draw(Arrangement kept) {
        showOverview(null);
        host.open(
                getPartName(),
                document::open,
                (opened, progress) -> DiagramSettings.explorer(opened.source(), progress)
                        .open(kept.places().isEmpty() ? opened.saved() : kept),
                pane -> {
                    sourceFile = pane.sourceFile();
                    fileSession.loaded();
                    selection.follow(host);
                    showOverview(pane);
                    pane.session().watch(pane.viewer().getControl(), () -> firePropertyChange(PROP_DIRTY));
                    if (getSite().getPage().getActivePart() == this) {
                        setFocus();
                    }
                    if (pendingStart != null) {
                        startAt(pendingStart);
                    }
                });
    }

    private void showOverview(DiagramPane pane) {
        if (overview != null) {
            overview.show(pane);
        }
    }

    /** Shows only this node and its neighbours: now, or as soon as the diagram is there. */
    public void startAt(String node) {
        pendingStart = host.pane() == null ? node : null;
        if (pendingStart == null) {
            host.pane().startAt(node);
        }
    }

    private DiagramSession session() {
        return host.pane().session();
    }

    @Override
    public boolean isDirty() {
        return fileSession != null && fileSession.isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (fileSession.file() != null) {
            fileSession.save(monitor);
        } else if (saveTo(document, false)) {
            fileSession.markSaved();
            Sources.changed();
        } else {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        fileSession.saveAs();
    }

    private boolean saveTo(DiagramDocument target, boolean overrule) {
        DiagramSession session = session();
        session.cancel();
        Diagram diagram = session.diagram();
        Path drawnFile = sourceFile;
        try {
            BackgroundRunner.await("Saving " + getPartName(), progress -> {
                target.save(session.source(), drawnFile, diagram, overrule, progress);
                return target;
            });
            return true;
        } catch (EditableSource.Clash e) {
            return confirmOverwrite(e) && saveTo(target, true);
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(),
                    SAVE_TITLE,
                    Texts.asSentence(UserFailures.describe(SAVE_TITLE, e))
                            + "\n\nNothing was saved, and your changes are still here.");
            return false;
        } catch (CancellationException e) {
            return false;
        }
    }

    private boolean confirmOverwrite(EditableSource.Clash clash) {
        String question = Texts.asSentence(clash.getMessage())
                + "\n\nNothing was saved, and your changes are still here. Save them over the others?";
        return MessageDialog.open(
                        MessageDialog.WARNING,
                        getSite().getShell(),
                        SAVE_TITLE,
                        question,
                        SWT.NONE,
                        "&Overwrite",
                        "Cancel")
                == 0;
    }

    @Override
    public void setFocus() {
        host.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            overview = new OverviewPage();
            overview.show(host == null ? null : host.pane());
            return type.cast(overview);
        } else if (type == IPropertySheetPage.class) {
            return type.cast(DiagramSelectionProvider.createPage());
        } else if (type == FileSession.class) {
            return type.cast(fileSession);
        } else if (host != null && host.adapt(type) != null) {
            return host.adapt(type);
        }
        return super.getAdapter(type);
    }

    private final class SessionContent implements FileSession.Content {
        @Override
        public Object state() {
            if (host == null || host.pane() == null) {
                return null;
            }
            return document.keepsLayout() ? session().diagram() : session().lastManualChange();
        }

        /** A source that has changed is drawn again with its nodes where they are. */
        @Override
        public void load() {
            boolean keepsPlaces = !document.keepsLayout() && state() != null && !fileSession.hasEdits();
            draw(keepsPlaces ? session().diagram().arrangement() : Arrangement.EMPTY);
        }

        @Override
        public Optional<Path> askWhereToSave() {
            String ending = "." + DiagramFile.EXTENSION;
            LocalFile file = fileSession.file();
            return FileChoice.toSave(
                    getSite().getShell(),
                    SAVE_TITLE,
                    file == null ? Texts.stem(getPartName()) + ending : file.sibling(ending));
        }

        @Override
        public Optional<LocalFile> write(LocalFile target, boolean isSaveAs) {
            FileDiagramDocument diagramFile = new FileDiagramDocument(target.path());
            if (!diagramFile.keepsLayout()) {
                MessageDialog.openError(
                        getSite().getShell(),
                        SAVE_TITLE,
                        "The name of a diagram must end in ." + DiagramFile.EXTENSION + ".");
                return Optional.empty();
            }
            return saveTo(diagramFile, true) ? Optional.of(target) : Optional.empty();
        }

        @Override
        public void takeInput(IEditorInput input) {
            Path former = document.file();
            Path next = fileSession.file().path();
            if (!next.equals(former)) {
                document = DiagramDocument.of(input);
                boolean sourceWasMoved = former.equals(sourceFile) && !document.keepsLayout();
                sourceFile = sourceWasMoved ? next : sourceFile;
                Optional.ofNullable(host.pane()).ifPresent(pane -> pane.setSourceFile(sourceFile));
            }
            setInputWithNotify(input);
            setPartName(input.getName());
        }

        @Override
        public void dirtyStateChanged() {
            firePropertyChange(PROP_DIRTY);
        }

        @Override
        public boolean canSaveInPlace() {
            return document.keepsLayout();
        }

        @Override
        public List<Path> otherFiles() {
            return Stream.ofNullable(sourceFile).toList();
        }

        @Override
        public boolean reloadsWhileHidden() {
            return false;
        }
    }
}
