package org.triptych.diagram;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;

/**
 * A source that a diagram can change. Making, applying and reverting an edit is quick enough for the UI thread, given
 * elements that the source has handed out. Nothing is stored before {@link #save}.
 */
public interface EditableSource extends DiagramSource {
    /**
     * One step of the undo history.
     *
     * @param put the elements that are new or different after it
     */
    record Edit(List<Element> put, List<Element> gone, Runnable apply, Runnable revert) {}

    /** Another user has changed what was edited here. Nothing was saved. */
    final class Clash extends TriptychException {
        private static final long serialVersionUID = 1L;

        public Clash(String message) {
            super(FailureReason.CONFLICT, message);
        }
    }

    /** What its nodes and links are called, and whether they have attributes and a direction to set. */
    record Terms(String node, String nodes, String link, String links, boolean areGraph) {}

    default Terms terms() {
        return new Terms("vertex", "vertices", "edge", "edges", true);
    }

    Edit create();

    Edit connect(String from, String to);

    Edit reconnect(Link link, String from, String to, boolean directed);

    Edit rename(Element element, String label);

    /** @param value null to remove the attribute */
    Edit set(Element element, String attribute, String value);

    /** @param elements with each node, all of its links */
    Edit delete(Collection<Element> elements);

    /**
     * Stores all edits and the layout, or nothing.
     *
     * @param overrule whether these edits win where another user's clash with them
     */
    void save(Diagram diagram, boolean overrule, Progress progress) throws IOException;
}
