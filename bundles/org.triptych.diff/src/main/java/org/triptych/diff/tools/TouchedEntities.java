package org.triptych.diff.tools;

import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.internal.entities.EntityChangeBuilder;
import org.triptych.diff.internal.statements.FastRoute;
import org.triptych.diff.internal.statements.FullRoute;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;

/** Tells which entities differ between two versions, without wording the changes. It takes about half of a comparison's time. */
public final class TouchedEntities {

    private TouchedEntities() {}

    /** Also those that were only rewritten. The empty IRI stands for axioms without a named subject. */
    public static Set<Iri> between(RdfDocument older, RdfDocument newer, Progress progress) throws InputException {
        Optional<RouteResult> byText;
        try {
            byText = new FastRoute(false, true, progress).compare(older, newer);
        } catch (InputException e) {
            // The full route finds the first error of the whole file, with its column.
            byText = Optional.empty();
        }
        return EntityChangeBuilder.entitiesIn(
                byText.isPresent() ? byText.get() : new FullRoute(false, progress).compare(older, newer));
    }
}
