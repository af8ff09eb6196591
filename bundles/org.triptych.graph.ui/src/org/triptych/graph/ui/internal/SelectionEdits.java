package org.triptych.graph.ui.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.triptych.core.tools.Counts;
import org.triptych.diagram.EditableSource;
import org.triptych.diagram.Element;
import org.triptych.diagram.Link;
import org.triptych.graph.ui.internal.gef.DiagramViewer;
import org.triptych.graph.ui.internal.model.DiagramSession;

/** The edits of the selection that need no tool. */
record SelectionEdits(DiagramViewer viewer) {
    /** Null unless exactly one is selected. */
    Element single() {
        List<Element> selected = viewer.selected();
        return selected.size() == 1 ? selected.get(0) : null;
    }

    /** A vertex takes its edges along, also those that are not on view. */
    void delete() {
        DiagramSession session = viewer.session();
        Set<Element> deleted = new LinkedHashSet<>(viewer.selected());
        viewer.selectedNodes().forEach(node -> deleted.addAll(session.diagram().linksAt(node)));
        long edges = deleted.stream().filter(Link.class::isInstance).count();
        EditableSource.Terms terms = session.editable().terms();
        if (session.edit("Delete", source -> source.delete(deleted))) {
            session.say("Deleted " + Counts.of(deleted.size() - edges, terms.node(), terms.nodes()) + " and "
                    + Counts.of(edges, terms.link(), terms.links()) + ".");
        }
    }

    boolean isDirected() {
        return single() instanceof Link link && link.directed();
    }

    void reverse() {
        Link link = (Link) single();
        viewer.session().edit("Reverse", source -> source.reconnect(link, link.to(), link.from(), true));
    }

    void toggleDirected() {
        Link link = (Link) single();
        viewer.session()
                .edit("Change Direction", source -> source.reconnect(link, link.from(), link.to(), !link.directed()));
    }

    void setAttribute() {
        Element element = single();
        InputDialog dialog = new InputDialog(
                viewer.getControl().getShell(),
                "Set Attribute",
                "Enter name = value. With no value, the attribute is removed.",
                "",
                text -> text.matches("(?s)\\s*[^=\\s][^=]*=.*") ? null : "");
        if (dialog.open() == Window.OK) {
            String[] parts = dialog.getValue().split("=", 2);
            viewer.session()
                    .edit(
                            "Set Attribute",
                            source -> source.set(
                                    element, parts[0].strip(), parts[1].isBlank() ? null : parts[1].strip()));
        }
    }
}
