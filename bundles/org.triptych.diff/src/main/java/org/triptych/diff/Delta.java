package org.triptych.diff;

import java.util.List;
import org.triptych.rdf.Statement;

/**
 * The statements that turn one version into the other, in a stable order, each with the line where it first stands.
 *
 * <p>Blank nodes are labelled {@code b1}, {@code b2} and so on. A node that was edited has the same label on both sides.
 *
 * @param kept what is unchanged in the blank-node structures that were edited, with lines of the old version
 */
public record Delta(List<Statement> removed, List<Statement> added, List<Statement> kept) {

    public Delta {
        removed = List.copyOf(removed);
        added = List.copyOf(added);
        kept = List.copyOf(kept);
    }

    public boolean isEmpty() {
        return removed.isEmpty() && added.isEmpty();
    }
}
