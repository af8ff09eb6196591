package org.triptych.diff.ui.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.triptych.compare.ChangeDiagramSource;
import org.triptych.diff.Comparison;
import org.triptych.diff.EntityChange;
import org.triptych.graph.ui.DiagramView;

/** The listed entities and their neighbours in both versions, as one diagram. It is drawn when it is first looked at. */
final class GraphPage {
    private final DiagramView view;
    private AtomicReference<ChangeDiagramSource> source = new AtomicReference<>();
    private Comparison comparison;
    private List<EntityChange> entities;
    private boolean isOpen;
    private boolean isDrawn;

    /** @param chosen hears the IRI of the node that the user selects */
    GraphPage(Composite parent, Consumer<String> chosen) {
        view = new DiagramView(parent, null, node -> chosen.accept(node.id()));
    }

    Control control() {
        return view.control();
    }

    /** @param whole null to let go of it */
    void show(Comparison whole, List<EntityChange> listed) {
        source = whole == comparison ? source : new AtomicReference<>();
        comparison = whole;
        entities = listed;
        isDrawn = false;
        view.clear();
        setOpen(isOpen);
    }

    void setOpen(boolean open) {
        isOpen = open;
        if (isOpen && !isDrawn && comparison != null) {
            isDrawn = true;
            Comparison whole = comparison;
            List<EntityChange> listed = entities;
            AtomicReference<ChangeDiagramSource> kept = source;
            view.show(
                    "changes",
                    progress -> {
                        if (kept.get() == null) {
                            kept.set(new ChangeDiagramSource(whole, progress));
                        }
                        return kept.get();
                    },
                    changes -> changes.around(listed));
        }
    }

    void select(EntityChange entity) {
        view.select(entity.iri() == null ? null : entity.iri().value());
    }
}
