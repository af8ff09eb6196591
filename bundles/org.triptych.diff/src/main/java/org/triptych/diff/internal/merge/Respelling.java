package org.triptych.diff.internal.merge;

import java.util.List;
import java.util.Set;
import org.triptych.rdf.Statement;

/** The base's statements for an axiom, and those that a side wrote in their place with the same meaning. */
record Respelling(List<Statement> former, List<Statement> rewritten) {
    /** Makes the rewrite in a result. It does nothing where a choice took the axiom out. */
    void applyTo(Set<Statement> result) {
        if (result.containsAll(former)) {
            former.forEach(result::remove);
            result.addAll(rewritten);
        }
    }
}
