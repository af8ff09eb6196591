package org.triptych.topics.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.TextFile;
import org.triptych.topics.Identifier;
import org.triptych.topics.Topic;
import org.triptych.topics.TopicFile;
import org.triptych.topics.TopicFormat;
import org.triptych.topics.TopicIndex;
import org.triptych.topics.TopicMap;
import org.triptych.topics.tools.TopicDiagramSource;
import org.triptych.ui.Actions;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.FileChoice;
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

    /** Either a map with its catalogue, or the fault in the text. */
    private record Loaded(TextFile text, TopicFile file, TopicIndex catalogue, Problem fault) {}

    private final TopicDocument document = new TopicDocument(null);
    private final TopicProblemMarkers markers = new TopicProblemMarkers();
    private final IResourceChangeListener resourceListener = event -> {
        if (this.file
                .inWorkspace()
                .filter(known -> event.getDelta() != null && event.getDelta().findMember(known.getFullPath()) != null)
                .isPresent()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::followFile);
        }
    };
    private volatile LocalFile file;
    private Notice notice;
    private TopicsPage topics;
    private DiagramPage diagram;
    private SourcePage source;
    private BackgroundRunner loading;
    private BackgroundRunner checking;
    private Loaded loaded;
    private TopicMap saved;
    private String stamp;
    private String declined;
    private boolean isAsking;
    private Identifier wanted;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        super.init(site, input);
        file = LocalFile.of(input);
        if (file == null) {
            throw new PartInitException(
                    "Only a file on this computer can be edited as a topic map, and " + input.getName() + " is none.");
        }
        setPartName(input.getName());
    }

    @Override
    protected void createPages() {
        Composite first = new Composite(getContainer(), SWT.NONE);
        first.setLayout(new StackLayout());
        notice = new Notice(first);
        topics = new TopicsPage(first, document, () -> file.path());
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
        Parts.handle(
                getSite(),
                Map.of(Parts.SHOW_IN_GRAPH, Actions.of("Show in Graph", null, () -> setActivePage(DIAGRAM))));
        topics.handleCommands(getSite(), () -> setActivePage(TOPICS), () -> {
            if (!isDirty() || confirm("Read " + file.name() + " again, and lose the changes that are not saved?")) {
                load();
            }
        });
        getContainer().addListener(SWT.Activate, event -> first.getDisplay().asyncExec(this::followFile));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
        load();
    }

    private boolean confirm(String question) {
        isAsking = true;
        boolean answer = MessageDialog.openQuestion(getSite().getShell(), "Topic Map", question);
        isAsking = false;
        return answer;
    }

    private void load() {
        LocalFile read = file;
        stamp = read.stamp();
        loaded = null;
        saved = null;
        diagram.clear();
        firePropertyChange(PROP_DIRTY);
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
                this::take,
                this::fail);
    }

    private void fail(String reason) {
        notice.showFailure(file.name() + " cannot be read", reason, this::load);
    }

    private void take(Loaded result) {
        loaded = result;
        if (result.fault != null) {
            checking.abandon();
            fail(result.fault
                    + "\n\nThe Source page shows the place. To mend it, choose Open With > Text Editor on the file.");
            markers.show(file, List.of(new TopicProblemMarkers.Note(IMarker.SEVERITY_ERROR, result.fault, null)));
            return;
        }
        saved = result.file.map();
        topics.forgetIds();
        document.start(result.catalogue);
        if (topics.shown() == null && saved.identity().reifier() != null) {
            topics.go(saved.identity().reifier());
        }
        Panes.raise(topics.control());
        Optional.ofNullable(wanted).ifPresent(this::reveal);
        if (getSite().getPage().getActivePart() == this) {
            pageChange(getActivePage());
        }
    }

    /** Now, or as soon as the map has been read. */
    void reveal(Identifier topic) {
        wanted = saved == null ? topic : null;
        if (saved != null && document.map().find(topic) != null) {
            setActivePage(TOPICS);
            topics.go(document.map().find(topic));
        }
    }

    private void check() {
        TopicIndex catalogue = document.catalogue();
        TopicFile read = loaded.file;
        checking.start(
                CHECKING_PAUSE_MILLIS,
                progress -> TopicProblemMarkers.of(read, catalogue),
                notes -> markers.show(file, notes),
                reason -> markers.show(file, List.of()));
    }

    /** Unsaved work is never dropped without asking, and one change is asked about once. */
    private void followFile() {
        if (getContainer().isDisposed()
                || isAsking
                || !Files.exists(file.path())
                || file.stamp().equals(stamp)
                || file.stamp().equals(declined)) {
            return;
        }
        declined = file.stamp();
        if (!isDirty()
                || confirm(file.name()
                        + " has changed on disk. Read it again, and lose the changes that are not saved?")) {
            load();
        }
    }

    @Override
    protected void pageChange(int page) {
        super.pageChange(page);
        if (page == SOURCE) {
            showSource();
        } else if (page == DIAGRAM && saved != null) {
            diagram.open(file.name());
        } else if (saved != null) {
            topics.setFocus();
        }
    }

    private void showSource() {
        Topic topic = topics.shown() == null ? null : document.map().topic(topics.shown());
        if (isDirty()) {
            source.showUnsaved(
                    document.map(), loaded.file.format().isWritable() ? loaded.file.format() : TopicFormat.XTM, topic);
        } else if (loaded != null && loaded.fault != null) {
            source.show(
                    loaded.text,
                    loaded.fault.toString(),
                    loaded.fault.source().equals(file.name()) ? loaded.fault.line() : 0);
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
        } else if (loaded != null && !isDirty()) {
            source.show(
                    loaded.text, marker.getAttribute(IMarker.MESSAGE, ""), marker.getAttribute(IMarker.LINE_NUMBER, 0));
        }
    }

    @Override
    public boolean isDirty() {
        return saved != null && document.map() != saved;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        boolean mayWrite = !Files.exists(file.path())
                || file.stamp().equals(stamp)
                || confirm(file.name() + " has changed on disk since it was read. Overwrite those changes?");
        monitor.setCanceled(!mayWrite || !save(file, loaded.file.format()));
    }

    @Override
    public void doSaveAs() {
        String name = saved == null
                ? null
                : FileChoice.toSave(getSite().getShell(), "Save as .xtm, .ltm or .jtm", file.sibling(".xtm"))
                        .map(Path::toString)
                        .orElse(null);
        if (name != null) {
            TopicFormat.forFileName(name)
                    .filter(format -> format != TopicFormat.CANONICAL)
                    .ifPresentOrElse(
                            format -> save(new LocalFile(Path.of(name)), format),
                            () -> MessageDialog.openError(
                                    getSite().getShell(),
                                    "Save Topic Map",
                                    "The name must end in .xtm, .ltm or .jtm, perhaps with .gz after that."));
        }
    }

    private boolean save(LocalFile target, TopicFormat format) {
        TopicMap map = document.map();
        isAsking = true;
        TopicMapSave.Saved result =
                new TopicMapSave(getSite().getShell(), map, loaded.file).to(target, format, target.equals(file));
        isAsking = false;
        if (result != null) {
            file = result.file();
            stamp = file.stamp();
            saved = map;
            loaded = new Loaded(result.again().text(), result.again(), null, null);
            setInputWithNotify(file.input());
            setPartName(file.name());
            firePropertyChange(PROP_DIRTY);
            check();
            if (getActivePage() == SOURCE) {
                showSource();
            }
        }
        return result != null;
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
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resourceListener);
        if (file != null) {
            markers.show(file, List.of());
        }
        document.dispose();
        super.dispose();
    }
}
