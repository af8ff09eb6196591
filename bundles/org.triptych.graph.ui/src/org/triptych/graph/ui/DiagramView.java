package org.triptych.graph.ui;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.diagram.Element;
import org.triptych.diagram.Node;
import org.triptych.graph.ui.internal.DiagramHost;
import org.triptych.graph.ui.internal.DiagramPane;
import org.triptych.graph.ui.internal.model.DiagramSettings;
import org.triptych.ui.BackgroundRunner;

/** A diagram inside another editor, view or dialog, with its tool bar, search, overview and legend. */
public final class DiagramView {
    /** Gives the ids of the nodes to show, off the UI thread. */
    @FunctionalInterface
    public interface Choice<S> {
        Collection<String> in(S source) throws IOException;
    }

    private final DiagramHost host;
    private final Consumer<Node> chosen;
    private String wanted;

    /**
     * @param history where its steps go; null for a history of its own
     * @param chosen hears when the user selects one node
     */
    public DiagramView(Composite parent, IUndoContext history, Consumer<Node> chosen) {
        host = new DiagramHost(parent, true, history);
        this.chosen = chosen;
    }

    public Control control() {
        return host.control();
    }

    public void setFocus() {
        host.setFocus();
    }

    /** Call it when the source has changed. */
    public void refresh() {
        Optional.ofNullable(host.pane()).ifPresent(pane -> pane.session().refresh());
    }

    /** What an editor around it adapts to: the diagram on view, and GEF's viewer. Null for another type, or while there is none. */
    public <T> T getAdapter(Class<T> type) {
        return host.adapt(type);
    }

    /** Removes the diagram, and closes its source. */
    public void clear() {
        host.clear();
    }

    /** Lays out some nodes of a source. The view closes the source when it is done with it. */
    public <S extends DiagramSource> void show(String title, BackgroundRunner.Work<S> source, Choice<S> choice) {
        AtomicReference<S> read = new AtomicReference<>();
        host.open(
                title,
                progress -> {
                    read.set(source.run(progress));
                    return new Drawable(read.get());
                },
                (opened, progress) -> DiagramSettings.explorer(opened.source(), progress)
                        .exactly(Diagram.EMPTY, choice.in(read.get())),
                pane -> {
                    pane.viewer().addSelectionChangedListener(event -> {
                        List<Element> selected = pane.viewer().selected();
                        if (selected.size() == 1
                                && selected.get(0) instanceof Node node
                                && !node.id().equals(wanted)) {
                            wanted = node.id();
                            chosen.accept(node);
                        }
                    });
                    select(wanted);
                });
    }

    /**
     * Selects a node and brings it on screen, now or once the diagram is there. One that is not on view is added with its neighbours.
     *
     * @param node null for none
     */
    public void select(String node) {
        wanted = node;
        DiagramPane pane = host.pane();
        if (pane != null && node == null) {
            pane.viewer().deselectAll();
        } else if (pane != null && !pane.viewer().selectedNodes().equals(Set.of(node))) {
            pane.reveal(node);
        }
    }
}
