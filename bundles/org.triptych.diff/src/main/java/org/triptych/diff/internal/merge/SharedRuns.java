package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.diff.internal.blanks.BlankGraph;
import org.triptych.diff.internal.meaning.AxiomForms;
import org.triptych.diff.tools.Overlap;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.text.DocumentPieces;

/**
 * Finds the runs of text that a merge can leave out: spans that all three versions have, in the same order and with the
 * same text between them, and that no rule needs. The rules need all that is said about an entity that a changed
 * statement mentions, and the annotations on the axioms of one that it describes.
 */
final class SharedRuns {
    /**
     * Consecutive spans, numbered as in our version.
     *
     * @param anchor the one that stands for them all: a piece of its own, without blank node labels
     */
    record Run(int first, int last, int anchor) {}

    /**
     * One version, cut into pieces.
     *
     * @param spanOfOurs for each of our spans the same one in this version, or -1
     */
    record CutVersion(RdfDocument document, DocumentPieces pieces, int[] spanOfOurs) {}

    private final ThreeWay<CutVersion> cuts;
    private final DocumentPieces ours;

    /** Our pieces that lie in runs. */
    private final BitSet shared;

    private final List<Run> runs;

    SharedRuns(ThreeWay<RdfDocument> documents, ThreeWay<DocumentPieces> pieces, Progress progress)
            throws InputException {
        ours = pieces.ours();
        Map<Long, Integer> ourPieces = uniquePieces(ours);
        List<int[]> spans = Task.both(() -> match(ourPieces, pieces.base()), () -> match(ourPieces, pieces.theirs()));
        cuts = new ThreeWay<>(
                new CutVersion(documents.base(), pieces.base(), spans.get(0)),
                new CutVersion(
                        documents.ours(), ours, IntStream.range(0, ours.bound()).toArray()),
                new CutVersion(documents.theirs(), pieces.theirs(), spans.get(1)));
        shared = new BitSet();
        ours.all().stream()
                .filter(piece -> spans.get(0)[piece] >= 0 && spans.get(1)[piece] >= 0)
                .forEach(shared::set);
        keepWhatRulesNeed(progress);
        List<Run> found = findRuns();
        while (keepRunsWithoutAnchor(found)) {
            found = findRuns();
        }
        runs = found;
    }

    ThreeWay<CutVersion> cuts() {
        return cuts;
    }

    List<Run> runs() {
        return runs;
    }

    BitSet pieces() {
        return (BitSet) shared.clone();
    }

    /**
     * The pieces by their hashes. A piece that is written twice could not be told from its copy, and so is left out
     * here.
     */
    static Map<Long, Integer> uniquePieces(DocumentPieces pieces) {
        Map<Long, Integer> byHash = new HashMap<>(2 * pieces.bound());
        pieces.all().stream().forEach(piece -> byHash.merge(pieces.hash(piece), piece, (one, other) -> -1));
        byHash.values().removeIf(piece -> piece < 0);
        return byHash;
    }

    /** For each of our spans the same one in another version, or -1. */
    private int[] match(Map<Long, Integer> ourPieces, DocumentPieces other) {
        int[] spans = new int[ours.bound()];
        Arrays.fill(spans, -1);
        BitSet unreliable = ours.unreliableAgainst(other);
        uniquePieces(other).forEach((hash, piece) -> {
            Integer own = ourPieces.get(hash);
            if (own != null && !unreliable.get(own) && ours.same(own, other, piece)) {
                int theirSpan = piece;
                for (int span = own; span >= 0; span = ours.nextSpan(span)) {
                    spans[span] = theirSpan;
                    theirSpan = other.nextSpan(theirSpan);
                }
            }
        });
        return spans;
    }

    private List<Statement> changedPieces(CutVersion cut) throws InputException {
        BitSet changed = cut.pieces.all();
        shared.stream().forEach(piece -> changed.clear(cut.spanOfOurs[piece]));
        List<Statement> statements = new ArrayList<>();
        cut.pieces.read(changed, statements::add, Progress.NONE);
        return statements;
    }

    private void keepWhatRulesNeed(Progress progress) throws InputException {
        List<Statement> former = changedPieces(cuts.base());
        List<Overlap> changes = Task.both(
                () -> Overlap.of(former, changedPieces(cuts.ours()), progress),
                () -> Overlap.of(former, changedPieces(cuts.theirs()), progress));
        Set<Iri> mentioned = new HashSet<>();
        Set<Iri> described = new HashSet<>();
        for (Overlap change : changes) {
            Stream.concat(change.oldOnly().stream(), change.newOnly().stream()).forEach(statement -> {
                DeclarationChanges.mentions(statement).forEach(mentioned::add);
                described.add(BlankGraph.entityOf(statement));
                AxiomForms.flipped(statement).map(BlankGraph::entityOf).ifPresent(described::add);
            });
        }
        described.remove(null);
        shared.andNot(ours.about(mentioned));
        shared.andNot(ours.annotating(described));
        shared.andNot(ours.defining());
    }

    private List<Run> findRuns() {
        List<CutVersion> others = List.of(cuts.base(), cuts.theirs());
        List<Run> found = new ArrayList<>();
        int first = 0;
        while (first < ours.bound()) {
            int last = first;
            if (shared.get(ours.pieceOf(first))) {
                while (continuesAfter(last, others)) {
                    last++;
                }
                int anchor = IntStream.rangeClosed(first, last)
                        .filter(span ->
                                ours.labelCount(span) == 0 && ours.pieceOf(span) == span && ours.nextSpan(span) < 0)
                        .findFirst()
                        .orElse(-1);
                found.add(new Run(first, last, anchor));
            }
            first = last + 1;
        }
        return found;
    }

    private boolean continuesAfter(int span, List<CutVersion> others) {
        int next = span + 1;
        if (next == ours.bound()
                || !shared.get(ours.pieceOf(next))
                || !ours.settingOf(span).equals(ours.settingOf(next))) {
            return false;
        }
        byte[] text = cuts.ours().document.text().bytes();
        for (CutVersion other : others) {
            int there = other.spanOfOurs[span];
            if (other.spanOfOurs[next] != there + 1
                    || !Arrays.equals(
                            text,
                            ours.end(span),
                            ours.start(next),
                            other.document.text().bytes(),
                            other.pieces.end(there),
                            other.pieces.start(there + 1))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Stops leaving out the runs that have no anchor, and returns whether there were any. Their pieces may reach into
     * other runs, which must then be found anew.
     */
    private boolean keepRunsWithoutAnchor(List<Run> found) {
        List<Run> withoutAnchor = found.stream().filter(run -> run.anchor < 0).toList();
        withoutAnchor.forEach(
                run -> IntStream.rangeClosed(run.first, run.last).forEach(span -> shared.clear(ours.pieceOf(span))));
        return !withoutAnchor.isEmpty();
    }
}
