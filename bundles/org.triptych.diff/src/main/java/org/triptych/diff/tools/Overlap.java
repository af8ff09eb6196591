package org.triptych.diff.tools;

import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.internal.statements.OverlapFinder;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/**
 * What is left of two sets of statements once equal statements and isomorphic structures cancel out, one for one.
 * Blank nodes keep their labels.
 *
 * @param oldMatches for each node of a cancelled structure on the new side, its node on the old
 */
public record Overlap(List<Statement> oldOnly, List<Statement> newOnly, Map<Blank, Blank> oldMatches) {
    public static Overlap of(Iterable<Statement> olds, Iterable<Statement> news, Progress progress)
            throws InputException {
        return OverlapFinder.find(olds, news, Overlap::new, progress);
    }

    public boolean isComplete() {
        return oldOnly.isEmpty() && newOnly.isEmpty();
    }
}
