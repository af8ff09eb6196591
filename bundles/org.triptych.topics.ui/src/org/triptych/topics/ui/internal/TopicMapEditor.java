package org.triptych.topics.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.topics.Identifier;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.tools.TopicDiagramSource;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.FileChoice;
import org.triptych.ui.FileSession;
import org.triptych.ui.LocalFile;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.Parts;

/** Topics, diagram and source of one map. */
public final class TopicMapEditor extends MultiPageEditorPart implements IGotoMarker {
    static final String ID = "org.triptych.topics.ui.editor";
    private static final int TOPICS = 0;
    private static final int DIAGRAM = 1;
    private static final int SOURCE = 2;
    private static final int CHECKING_PAUSE_MILLIS = 300;

    /** Either a map with its index, or the fault in the text. */
    private record Loaded(TextFile text, TopicFile file, TopicIndex index, Problem fault) {}

    private final TopicDocument document = new TopicDocument(null);
    private final TopicProblemMarkers markers = new TopicProblemMarkers();
    private FileSession fileSession;
    private Notice notice;
    private TopicsPage topics;
    private DiagramPage diagram;
    private SourcePage source;
    private BackgroundRunner loading;
    private BackgroundRunner checking;
    private Loaded loaded;

    private Identifier pendingTopic;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        fileSession = new FileSession(this, new SessionContent());
        if (file() == null) {
            throw new PartInitException(
                    "Only a file on this computer can be edited as a topic map, and " + input.getName() + " is none.");
        }
        setPartName(input.getName());
    }

    @Override
    protected void createPages() {
        CommandScope scope = CommandScope.ofPart(getSite(), getContainer());
        Composite first = new Composite(getContainer(), SWT.NONE);
        first.setLayout(new StackLayout());
        notice = new Notice(first);
        topics = new TopicsPage(first, document, () -> file().path());
        diagram = new DiagramPage(getContainer(), document, topics);
        source = new SourcePage(getContainer());
        setPageText(addPage(first), "Topics");
        setPageText(addPage(diagram.control()), "Diagram");
        setPageText(addPage(source.control()), "Source");
        loading = new BackgroundRunner(first, "Reading a topic map", true);
        checking = new BackgroundRunner(first, "Checking a topic map", false);
        document.watch(() -> {
            firePropertyChange(PROP_DIRTY);
            check();
            if (getActivePage() == SOURCE) {
                showSource();
            }
        });
        scope.handle(Parts.SHOW_IN_GRAPH, () -> setActivePage(DIAGRAM));
        scope.handle(IWorkbenchCommandConstants.FILE_REFRESH, fileSession::revert);
        topics.handleEditorCommands(scope, () -> setActivePage(TOPICS));
        fileSession.open(getContainer(), scope);
    }

    private LocalFile file() {
        return fileSession.file();
    }

    private boolean hasMap() {
        return loaded != null && loaded.file != null;
    }

    private void load() {
        LocalFile read = file();
        loaded = null;
        diagram.clear();
        setActivePage(TOPICS);
        notice.showBusy("Reading " + read.name(), () -> {
            loading.abandon();
            fail("Cancelled.");
        });
        Panes.raise(notice.control());
        loading.start(
                0,
                progress -> {
                    TextFile text = TextFile.read(read.path(), read.name());
                    try {
                        TopicFile map = TopicFile.read(text, progress);
                        return new Loaded(text, map, new TopicIndex(map.map()), null);
                    } catch (InputException e) {
                        return new Loaded(text, null, null, e.problem());
                    }
                },
                this::showLoaded,
                this::fail);
    }

    private void fail(String reason) {
        notice.showFailure(file().name() + " cannot be read", reason, fileSession::reload);
    }

    private void showLoaded(Loaded result) {
        loaded = result;
        if (result.fault != null) {
            checking.abandon();
            fail(result.fault
                    + "\n\nThe Source page shows the place. To mend it, choose Open With > Text Editor on the file.");
            markers.show(file(), List.of(new TopicProblemMarkers.Note(IMarker.SEVERITY_ERROR, result.fault, null)));
            return;
        }
        TopicId ownTopic = result.file.map().identity().reifier();
        topics.forgetIds();
        document.hold(result.index);
        fileSession.loaded();
        document.start(result.index);
        if (topics.shown() == null && ownTopic != null) {
            topics.go(ownTopic);
        }
        Panes.raise(topics.control());
        Optional.ofNullable(pendingTopic).ifPresent(this::reveal);
        if (getSite().getPage().getActivePart() == this) {
            pageChange(getActivePage());
        }
    }

    /** Now, or as soon as the map has been read. */
    void reveal(Identifier topic) {
        pendingTopic = hasMap() ? null : topic;
        if (hasMap() && document.map().find(topic) != null) {
            setActivePage(TOPICS);
            topics.go(document.map().find(topic));
        }
    }

    private void check() {
        TopicIndex index = document.index();
        TopicFile read = loaded.file;
        checking.start(
                CHECKING_PAUSE_MILLIS,
                progress -> TopicProblemMarkers.of(read, index),
                notes -> markers.show(file(), notes),
                reason -> markers.show(
                        file(),
                        List.of(new TopicProblemMarkers.Note(
                                IMarker.SEVERITY_WARNING,
                                new Problem(file().name(), 0, 0, "The map was not checked: " + reason),
                                null))));
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        if (page == SOURCE) {
            showSource();
        } else if (page == DIAGRAM && hasMap()) {
            diagram.open(file().name());
        } else if (hasMap()) {
            topics.setFocus();
        }
    }

    private void showSource() {
        Topic topic = topics.shown() == null ? null : document.map().topic(topics.shown());
        if (fileSession.hasEdits()) {
            source.showUnsaved(
                    document.map(), loaded.file.format().isWritable() ? loaded.file.format() : TopicFormat.XTM, topic);
        } else if (loaded != null && loaded.fault != null) {
            source.show(
                    loaded.text,
                    loaded.fault.toString(),
                    loaded.fault.source().equals(file().name()) ? loaded.fault.line() : 0);
        } else if (loaded != null) {
            source.show(
                    loaded.text,
                    loaded.file.format().title() + ", read-only",
                    topic == null ? 0 : loaded.file.lineOf(topic));
        }
    }

    @Override
    public void gotoMarker(IMarker marker) {
        Topic topic = TopicDiagramSource.topicOf(document.map(), marker.getAttribute(TopicProblemMarkers.TOPIC, ""));
        setActivePage(topic == null ? SOURCE : TOPICS);
        if (topic != null) {
            topics.go(topic.id());
        } else if (loaded != null && !fileSession.hasEdits()) {
            source.show(
                    loaded.text, marker.getAttribute(IMarker.MESSAGE, ""), marker.getAttribute(IMarker.LINE_NUMBER, 0));
        }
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
        fileSession.save(monitor);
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
        if (diagram != null && diagram.adapt(type) != null) {
            return diagram.adapt(type);
        }
        return Optional.ofNullable(document.adapt(type)).orElseGet(() -> super.getAdapter(type));
    }

    @Override
    public void dispose() {
        if (fileSession != null && file() != null) {
            markers.show(file(), List.of());
        }
        document.dispose();
        super.dispose();
    }

    private final class SessionContent implements FileSession.Content {
        @Override
        public Object state() {
            return hasMap() ? document.map() : null;
        }

        @Override
        public void load() {
            TopicMapEditor.this.load();
        }

        @Override
        public Optional<Path> askWhereToSave() {
            return FileChoice.toSave(getSite().getShell(), "Save as .xtm, .ltm or .jtm", file().sibling(".xtm"));
        }

        @Override
        public Optional<LocalFile> write(LocalFile target, boolean isSaveAs) {
            TopicFormat format =
                    isSaveAs ? TopicFormat.forFileName(target.name()).orElse(null) : loaded.file.format();
            if (format == null || isSaveAs && format == TopicFormat.CANONICAL) {
                MessageDialog.openError(
                        getSite().getShell(),
                        "Save Topic Map",
                        "The name must end in .xtm, .ltm or .jtm, perhaps with .gz after that.");
                return Optional.empty();
            }
            TopicMapSave.Saved saved = new TopicMapSave(getSite().getShell(), document.map(), loaded.file)
                    .to(target, format, target.equals(file()));
            if (saved == null) {
                return Optional.empty();
            }
            loaded = new Loaded(saved.again().text(), saved.again(), null, null);
            return Optional.of(saved.file());
        }

        @Override
        public void takeInput(IEditorInput input) {
            setInputWithNotify(input);
            setPartName(input.getName());
            if (hasMap()) {
                check();
            }
        }

        @Override
        public void dirtyStateChanged() {
            firePropertyChange(PROP_DIRTY);
            if (getActivePage() == SOURCE) {
                showSource();
            }
        }
    }
}
