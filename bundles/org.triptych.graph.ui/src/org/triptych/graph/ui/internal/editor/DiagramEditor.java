package org.triptych.graph.ui.internal.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IAction;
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
import org.triptych.diagram.DiagramExplorer;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.sources.DiagramFile;
import org.triptych.graph.ui.internal.DiagramHost;
import org.triptych.graph.ui.internal.DiagramPane;
import org.triptych.graph.ui.internal.DiagramSelectionProvider;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.Actions;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.FileChoice;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Parts;
import org.triptych.ui.Sources;

/**
 * Draws a file or a stored graph. Where the layout has a place to be kept, every change is one to save. Looking around in
 * any other file is not: there only moving and pinning are, and Save asks for a diagram file.
 */
public final class DiagramEditor extends EditorPart {
    private static final String ID = "org.triptych.graph.ui.editor";

    private final DiagramSelectionProvider inspector = new DiagramSelectionProvider();
    private DiagramDocument drawing;
    private DiagramHost host;
    private GuidePage guide;
    private Object saved;
    private String start;

    public static DiagramEditor open(IWorkbenchPage page, IEditorInput input) throws PartInitException {
        return (DiagramEditor) page.openEditor(input, ID, true, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        take(input, DiagramDocument.of(input));
        if (drawing == null) {
            throw new PartInitException(
                    "Only a file on this computer can be drawn, and " + input.getName() + " is none.");
        }
        site.setSelectionProvider(inspector);
    }

    private void take(IEditorInput input, DiagramDocument next) {
        drawing = next;
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        host = new DiagramHost(parent, false, null);
        host.beforeRetry(() -> drawing.prepareRetry(parent.getShell()));
        IAction reloading = Actions.of("Refresh", null, this::reloadAfterAsking);

        Parts.handle(
                getSite(),
                Map.of(
                        IWorkbenchCommandConstants.FILE_REFRESH,
                        reloading,
                        IWorkbenchCommandConstants.FILE_REVERT,
                        reloading));
        parent.addListener(SWT.Activate, event -> parent.getDisplay().asyncExec(this::followFile));
        load(Arrangement.EMPTY);
    }

    /** @param kept what to show in place of the saved layout, unless it is empty */
    private void load(Arrangement kept) {
        showGuide(null);
        host.open(
                getPartName(),
                drawing::open,
                (opened, progress) -> new DiagramExplorer(opened.source(), progress)
                        .open(kept.places().isEmpty() ? opened.saved() : kept),
                pane -> {
                    saved = state();
                    inspector.follow(pane.viewer());
                    showGuide(pane);
                    pane.session().watch(pane.viewer().getControl(), () -> firePropertyChange(PROP_DIRTY));
                    if (getSite().getPage().getActivePart() == this) {
                        setFocus();
                    }
                    if (start != null) {
                        startAt(start);
                    }
                });
        firePropertyChange(PROP_DIRTY);
    }

    private void showGuide(DiagramPane pane) {
        if (guide != null) {
            guide.show(pane);
        }
    }

    /** A file that has changed is drawn again with the nodes where they are, unless that would lose work. */
    private void followFile() {
        if (!host.control().isDisposed() && host.pane() != null && !isDirty() && drawing.isStale()) {
            reloadAfterAsking();
        }
    }

    private void reloadAfterAsking() {
        if (!isDirty()
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Read Again",
                        "Read " + getPartName() + " again, and lose the changes that are not saved?")) {
            load(
                    drawing.keepsLayout() || host.pane() == null || isDirty()
                            ? Arrangement.EMPTY
                            : session().diagram().arrangement());
        }
    }

    /** Now, or as soon as the diagram is there. */
    public void startAt(String node) {
        start = host.pane() == null ? node : null;
        if (start == null) {
            host.pane().startAt(node);
        }
    }

    private DiagramSession session() {
        return host.pane().session();
    }

    private Object state() {
        return drawing.keepsLayout() ? session().diagram() : session().handiwork();
    }

    @Override
    public boolean isDirty() {
        return host != null && host.pane() != null && state() != saved;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        boolean done = drawing.keepsLayout() ? write(drawing, false) : writeElsewhere();
        monitor.setCanceled(!done);
    }

    @Override
    public void doSaveAs() {
        if (host.pane() != null) {
            writeElsewhere();
        }
    }

    /** A stored graph stays the editor's input, as the file could not take its edits. */
    private boolean writeElsewhere() {
        String name = Texts.stem(getPartName()) + "." + DiagramFile.EXTENSION;
        return FileChoice.toSave(
                        getSite().getShell(),
                        "Save Diagram",
                        drawing.file() == null
                                ? name
                                : drawing.file().resolveSibling(name).toString())
                .filter(this::saveAs)
                .isPresent();
    }

    private boolean saveAs(Path file) {
        FileDiagramDocument target = new FileDiagramDocument(file);
        if (!target.keepsLayout()) {
            MessageDialog.openError(
                    getSite().getShell(),
                    "Save Diagram",
                    "The name of a diagram must end in ." + DiagramFile.EXTENSION + ".");
            return false;
        }
        boolean done = write(target, true);
        if (done && drawing.file() != null) {
            take(new LocalFile(file).input(), target);
            markSaved();
        }
        return done;
    }

    private void markSaved() {
        saved = state();
        firePropertyChange(PROP_DIRTY);
    }

    private boolean write(DiagramDocument target, boolean overrule) {
        DiagramSession session = session();
        session.cancel();
        Diagram diagram = session.diagram();
        Path sourceFile = host.pane().sourceFile();
        try {
            BackgroundRunner.await("Saving " + getPartName(), progress -> {
                target.save(session.source(), sourceFile, diagram, overrule, progress);
                return target;
            });
        } catch (EditableSource.Clash e) {
            return MessageDialog.open(
                                    MessageDialog.WARNING,
                                    getSite().getShell(),
                                    "Save Diagram",
                                    Texts.asSentence(e.getMessage())
                                            + "\n\nNothing was saved, and your changes are still here. Save them over the others?",
                                    SWT.NONE,
                                    "&Overwrite",
                                    "Cancel")
                            == 0
                    && write(target, true);
        } catch (IOException e) {
            MessageDialog.openError(
                    getSite().getShell(),
                    "Save Diagram",
                    Texts.asSentence(e.getMessage()) + "\n\nNothing was saved, and your changes are still here.");
            return false;
        } catch (CancellationException e) {
            return false;
        }
        if (target == drawing) {
            markSaved();
            Sources.changed();
        }
        return true;
    }

    @Override
    public void setFocus() {
        host.setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            guide = new GuidePage();
            guide.show(host == null ? null : host.pane());
            return type.cast(guide);
        } else if (type == IPropertySheetPage.class) {
            return type.cast(DiagramSelectionProvider.createPage());
        } else if (host != null && host.adapt(type) != null) {
            return host.adapt(type);
        }
        return super.getAdapter(type);
    }
}
