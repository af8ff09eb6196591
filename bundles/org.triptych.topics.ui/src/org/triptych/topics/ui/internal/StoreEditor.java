package org.triptych.topics.ui.internal;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.triptych.core.FailureReason;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.topics.Identifier;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.FileSession;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceInput;
import org.triptych.ui.UserFailures;

/** The forms and the diagram on a topic store, of which it reads only what is looked at. Edits reach the store when they are saved. */
public final class StoreEditor extends MultiPageEditorPart {
    static final String ID = "org.triptych.topics.ui.storeEditor";

    private final TopicDocument document = new TopicDocument(new BackgroundStoreReader());
    private final StackLayout front = new StackLayout();
    private Notice notice;
    private TopicsPage topics;
    private DiagramPage diagram;
    private BackgroundRunner opening;
    private Identifier pendingTopic;

    /** Reloads the editor on this store, unless it has unsaved edits. */
    static void reloadAll(SourceInput input) {
        Parts.open(page -> {
            if (page.findEditor(input) instanceof StoreEditor editor && !editor.isDirty()) {
                editor.load();
            }
        });
    }

    @Override
    protected void createPages() {
        setPartName(getEditorInput().getName());
        CommandScope scope = CommandScope.ofPart(getSite(), getContainer());
        Composite first = new Composite(getContainer(), SWT.NONE);
        first.setLayout(front);
        notice = new Notice(first);
        document.store().attach(first, document, this::fail);
        topics = new TopicsPage(first, document, null);
        diagram = new DiagramPage(getContainer(), document, topics);
        setPageText(addPage(first), "Topics");
        setPageText(addPage(diagram.control()), "Diagram");
        opening = new BackgroundRunner(first, "Opening a topic store", true);
        document.watch(() -> firePropertyChange(PROP_DIRTY));
        scope.handle(Parts.SHOW_IN_GRAPH, () -> setActivePage(1));
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, this::revert);
        scope.handle(IWorkbenchCommandConstants.FILE_REVERT, this::revert);
        topics.handleEditorCommands(scope, () -> setActivePage(0));
        load();
    }

    private void revert() {
        if (!isDirty() || FileSession.confirmRevert(this)) {
            load();
        }
    }

    private void fail(String reason) {
        if (isDirty()) {
            getEditorSite().getActionBars().getStatusLineManager().setErrorMessage(reason);
        } else {
            notice.showFailure(getPartName() + " cannot be read", reason, this::load);
            Panes.raise(notice.control());
        }
    }

    private void load() {
        Optional<SavedSource> saved = ((SourceInput) getEditorInput()).source();
        diagram.clear();
        document.store().close();
        firePropertyChange(PROP_DIRTY);
        setActivePage(0);
        notice.showBusy("Opening " + getPartName(), () -> {
            opening.abandon();
            fail("Cancelled.");
        });
        Panes.raise(notice.control());
        opening.start(
                0,
                progress -> document.store()
                        .open(
                                saved.orElseThrow(() -> new RefusedException(
                                        FailureReason.NOT_FOUND, "It is no longer in the Sources view.")),
                                progress),
                index -> {
                    topics.forgetIds();
                    document.start(index);
                    Panes.raise(topics.control());
                    Optional.ofNullable(pendingTopic != null ? pendingTopic : topics.lastShown())
                            .ifPresent(this::reveal);
                },
                this::fail);
    }

    /** Now, or as soon as the store is open. */
    void reveal(Identifier topic) {
        pendingTopic = front.topControl == notice.control() ? topic : null;
        if (pendingTopic == null) {
            setActivePage(0);
            document.store()
                    .readAround(
                            topic,
                            false,
                            () -> Optional.ofNullable(document.map().find(topic))
                                    .ifPresent(topics::go));
        }
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        if (front.topControl == topics.control() && page == 1) {
            diagram.open(getPartName());
        }
    }

    @Override
    public boolean isDirty() {
        return document.store().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {}

    @Override
    public void doSave(IProgressMonitor monitor) {
        try {
            document.start(document.store().save());
        } catch (IllegalArgumentException e) {
            monitor.setCanceled(true);
            MessageDialog.openError(
                    getSite().getShell(),
                    "Save Topic Store",
                    Texts.asSentence(UserFailures.describe("Save Topic Store", e))
                            + "\n\nYour changes are still here.");
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (diagram != null && diagram.adapt(type) != null) {
            return diagram.adapt(type);
        }
        return Optional.ofNullable(document.adapt(type)).orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void dispose() {
        document.store().close();
        document.dispose();
        super.dispose();
    }
}
