package org.triptych.graph.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.Element;
import org.triptych.diagram.Node;
import org.triptych.diagram.scene.Scene;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.rdf.Iri;
import org.triptych.rdf.tools.Iris;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.CommandScope;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;
import org.triptych.ui.SelectedItem;

/** Where a diagram appears once it is read. Until then it shows the progress, or the failure. It closes the sources that it opens. */
public final class DiagramHost {
    /** Chooses and places the first nodes, off the UI thread. */
    @FunctionalInterface
    public interface Start {
        Diagram of(Drawable opened, Progress progress) throws IOException;
    }

    private record Loaded(Drawable opened, Scene scene, long size) {}

    private final Composite control;
    private final Notice notice;
    private final BackgroundRunner loading;
    private final boolean hasOverview;
    private final CommandScope scope;
    private final Menu menu;
    private final IUndoContext history;
    /** Completes when the present source is no longer needed, even if it is still being opened. */
    private CompletableFuture<Void> released = new CompletableFuture<>();

    private Runnable retry;
    private DiagramPane pane;

    /**
     * @param hasOverview whether the overview and the legend are beside the canvas at first
     * @param history of the editor around it; may be null */
    public DiagramHost(Composite parent, boolean hasOverview, IUndoContext history) {
        this.history = history;
        this.hasOverview = hasOverview;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        notice = new Notice(control);
        loading = new BackgroundRunner(control, "Drawing a diagram", true);
        control.addDisposeListener(event -> released.complete(null));
        scope = CommandScope.whileVisible(control);
        // A registered menu lives as long as its part, so all canvases that this host will have share one.
        menu = scope.contextMenu(DiagramCommandIds.CONTEXT_MENU, control, this::fillContextMenu);
        control.setMenu(null);
    }

    public Control control() {
        return control;
    }

    /** Null while there is no diagram. */
    public DiagramPane pane() {
        return pane;
    }

    /** The diagram on view, or GEF's viewer; else null. */
    public <T> T adapt(Class<T> type) {
        if (pane != null && type == Diagram.class) {
            return type.cast(pane.session().diagram());
        }
        return pane != null && type == GraphicalViewer.class ? type.cast(pane.viewer()) : null;
    }

    public void setFocus() {
        (pane == null ? notice.control() : pane.viewer().getControl()).setFocus();
    }

    public void clear() {
        loading.abandon();
        if (pane != null) {
            pane.control().dispose();
            pane = null;
            scope.select(List.of());
        }
        released.complete(null);
        released = new CompletableFuture<>();
    }

    public void open(String title, BackgroundRunner.Work<Drawable> opening, Start start, Consumer<DiagramPane> done) {
        boolean hadFocus = Panes.holdsFocus(control);
        clear();
        Consumer<String> failed = reason -> notice.showFailure(
                title + " could not be drawn", reason, retry != null ? retry : () -> open(title, opening, start, done));
        notice.showBusy("Drawing " + title, () -> {
            clear();
            failed.accept("Cancelled.");
        });
        raise(notice.control(), hadFocus);
        CompletableFuture<Void> sourceReleased = released;
        loading.start(
                0,
                progress -> {
                    Drawable opened = opening.run(progress);
                    sourceReleased.thenRun(() -> BackgroundRunner.close(opened.source()::close));
                    return new Loaded(
                            opened,
                            new Scene(start.of(opened, progress)),
                            opened.source().size());
                },
                loaded -> {
                    pane = new DiagramPane(
                            control,
                            owner -> new DiagramSession(
                                    owner, loaded.opened.source(), loaded.scene, loaded.size, history),
                            title,
                            loaded.opened.sourceFile(),
                            hasOverview);
                    offerMenuAndSelection(pane.viewer());
                    List<Problem> warnings = loaded.opened.warnings();
                    if (!warnings.isEmpty()) {
                        pane.session()
                                .say((warnings.size() > 1
                                                ? "First of " + Counts.of(warnings.size()) + " warnings: "
                                                : "")
                                        + warnings.get(0));
                    }
                    raise(pane.control(), Panes.holdsFocus(control));
                    done.accept(pane);
                },
                failed);
    }

    /** Replaces what Try Again does, which is to repeat the last {@link #open}. */
    public void onRetry(Runnable handler) {
        retry = handler;
    }

    /** What other plug-ins see of a selected element. A node whose id is an IRI stands for that entity. */
    public SelectedItem itemOf(Element element) {
        boolean isEntity = element instanceof Node
                && Iris.isAbsolute(element.id())
                && element.id().chars().noneMatch(Iris::isForbidden);
        return scope.item(element, isEntity ? new Iri(element.id()) : null);
    }

    private void offerMenuAndSelection(DiagramViewer viewer) {
        Control canvas = viewer.getControl();
        canvas.setMenu(menu);
        // A control disposes of the menu that it has at its end.
        canvas.addDisposeListener(event -> canvas.setMenu(null));
        viewer.addSelectionChangedListener(event ->
                scope.select(viewer.selected().stream().map(this::itemOf).toList()));
    }

    private void fillContextMenu(IMenuManager manager) {
        pane.fillContextMenu(manager);
        scope.addIfEnabled(manager, CommandScope.COPY_IRI, null);
    }

    private void raise(Control page, boolean withFocus) {
        Panes.raise(page);
        if (withFocus) {
            setFocus();
        }
    }
}
