package org.triptych.graph.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.scene.Scene;
import org.triptych.diagram.sources.Opened;
import org.triptych.graph.ui.internal.model.DiagramSession;
import org.triptych.ui.BackgroundRunner;
import org.triptych.ui.Notice;
import org.triptych.ui.Panes;

/** Where a diagram appears once it is read, and until then its progress or failure. It closes the sources that it opens. */
public final class DiagramHost {
    /** Chooses and places the first nodes, off the UI thread. */
    @FunctionalInterface
    public interface Start {
        Diagram of(Opened opened, Progress progress) throws IOException;
    }

    private record Loaded(Opened opened, Scene scene, long size) {}

    private final Composite control;
    private final Notice notice;
    private final BackgroundRunner loading;
    private final boolean guided;
    private final IUndoContext history;
    private CompletableFuture<Void> over = new CompletableFuture<>();
    private BooleanSupplier retryPreparation = () -> true;
    private DiagramPane pane;

    /**
     * @param guided whether overview and legend start beside the canvas
     * @param history of the editor around it; may be null */
    public DiagramHost(Composite parent, boolean guided, IUndoContext history) {
        this.history = history;
        this.guided = guided;
        control = new Composite(parent, SWT.NONE);
        control.setLayout(new StackLayout());
        notice = new Notice(control);
        loading = new BackgroundRunner(control, "Drawing a diagram", true);
        control.addDisposeListener(event -> over.complete(null));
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
        return pane == null
                ? null
                : type == Diagram.class
                        ? type.cast(pane.session().diagram())
                        : type == GraphicalViewer.class ? type.cast(pane.viewer()) : null;
    }

    public void setFocus() {
        (pane == null ? notice.control() : pane.viewer().getControl()).setFocus();
    }

    public void clear() {
        loading.abandon();
        if (pane != null) {
            pane.control().dispose();
            pane = null;
        }
        over.complete(null);
        over = new CompletableFuture<>();
    }

    public void open(String title, BackgroundRunner.Work<Opened> opening, Start start, Consumer<DiagramPane> done) {
        boolean hadFocus = Panes.holdsFocus(control);
        clear();
        Consumer<String> failed = reason -> notice.showFailure(title + " could not be drawn", reason, () -> {
            if (retryPreparation.getAsBoolean()) {
                open(title, opening, start, done);
            }
        });
        notice.showBusy("Drawing " + title, () -> {
            clear();
            failed.accept("Cancelled.");
        });
        raise(notice.control(), hadFocus);
        CompletableFuture<Void> end = over;
        loading.start(
                0,
                progress -> {
                    Opened opened = opening.run(progress);
                    end.thenRun(() -> BackgroundRunner.close(opened.source()::close));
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
                            guided);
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

    /** @param preparation runs when the user asks to try again, and tells whether to go on */
    public void beforeRetry(BooleanSupplier preparation) {
        retryPreparation = preparation;
    }

    private void raise(Control page, boolean withFocus) {
        Panes.raise(page);
        if (withFocus) {
            setFocus();
        }
    }
}
