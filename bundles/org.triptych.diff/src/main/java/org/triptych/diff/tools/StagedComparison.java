package org.triptych.diff.tools;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.Delta;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.statements.FastRoute;
import org.triptych.diff.internal.statements.FullRoute;
import org.triptych.diff.internal.statements.RouteResult;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.DocumentContent;
import org.triptych.rdf.tools.text.DocumentPieces;

/** The steps of a comparison one by one, for a caller that may find the delta too large to be worth working out. */
public record StagedComparison(
        RdfDocument oldDocument, RdfDocument newDocument, Consumer<Problem> warnings, Progress progress) {
    private static final int SAMPLED_PIECES = 1_000;

    /** The delta, if the fast route finds it. It does where most of the text is unchanged. */
    public Optional<Delta> quickDelta() {
        try {
            return new FastRoute(false, false, progress)
                    .compare(oldDocument, newDocument)
                    .map(this::deltaOf);
        } catch (InputException e) {
            // The full path finds the first error of the whole file, with its column.
            return Optional.empty();
        }
    }

    public Delta fullDelta() throws InputException {
        return deltaOf(new FullRoute(false, progress).compare(oldDocument, newDocument));
    }

    private Delta deltaOf(RouteResult result) {
        result.warnings().forEach(warnings);
        return result.delta();
    }

    /**
     * About what share of the old statements a {@link PortableDelta} would take out, from an even sample of the old text.
     * 0 if that cannot be told.
     */
    public double outgoingShare() throws InputException {
        List<Optional<DocumentPieces>> cuts = Task.both(
                () -> DocumentPieces.cut(oldDocument, progress), () -> DocumentPieces.cut(newDocument, progress));
        if (cuts.stream().anyMatch(Optional::isEmpty)) {
            return 0;
        }
        DocumentPieces before = cuts.get(0).orElseThrow();
        DocumentPieces after = cuts.get(1).orElseThrow();
        int[] pieces = before.all().stream().toArray();
        BitSet sample = new BitSet();
        for (int i = 0; i < SAMPLED_PIECES && pieces.length > 0; i++) {
            sample.set(pieces[(int) ((long) i * pieces.length / SAMPLED_PIECES)]);
        }
        DocumentContent olds = new DocumentContent();
        DocumentContent news = new DocumentContent();
        try {
            before.read(sample, olds, Progress.NONE);
            Set<Iri> entities = olds.statements().stream()
                    .map(BlankGraph::entityOf)
                    .filter(Objects::nonNull)
                    .collect(Collectors.toSet());
            BitSet counterparts = after.about(entities);
            counterparts.or(after.annotating(entities));
            after.read(counterparts, news, Progress.NONE);
        } catch (InputException e) {
            return 0;
        }
        // A structure that names no entity cannot be looked up on the other side.
        List<Statement> known = new ArrayList<>(PortableDelta.ground(olds.statements()));
        PortableDelta.structures(olds.statements()).stream()
                .filter(structure -> structure.stream().anyMatch(statement -> BlankGraph.entityOf(statement) != null))
                .forEach(known::addAll);
        return known.isEmpty()
                ? 0
                : (double) Overlap.of(known, news.statements(), progress)
                                .oldOnly()
                                .size()
                        / known.size();
    }
}
