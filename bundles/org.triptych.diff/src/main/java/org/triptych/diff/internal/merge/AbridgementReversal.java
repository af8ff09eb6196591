package org.triptych.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.triptych.core.TextFile;
import org.triptych.rdf.tools.text.DocumentPieces;

/** Puts the shared runs back into the merge of abridged versions, each in place of its anchor. */
final class AbridgementReversal {
    private final SharedRuns shared;
    private final SavedText ourText;
    private final DocumentPieces ours;
    private final TextFile file;
    private final DocumentPieces merged;

    AbridgementReversal(SharedRuns shared, SavedText ourText, TextFile file, DocumentPieces merged) {
        this.shared = shared;
        this.ourText = ourText;
        this.ours = shared.cuts().ours().pieces();
        this.file = file;
        this.merged = merged;
    }

    /** Empty if an anchor is gone, or if the merge changed a prefix or the like on which a run depends. */
    Optional<String> text() {
        if (!ours.sharesSettingWith(merged) || ours.unreliableAgainst(merged).intersects(shared.pieces())) {
            return Optional.empty();
        }
        Map<Long, Integer> pieces = SharedRuns.uniquePieces(merged);
        Map<Integer, SharedRuns.Run> runAt = new HashMap<>();
        for (SharedRuns.Run run : shared.runs()) {
            Integer anchor = pieces.get(ours.hash(run.anchor()));
            if (anchor == null || !ours.same(run.anchor(), merged, anchor)) {
                return Optional.empty();
            }
            runAt.put(anchor, run);
        }
        Map<String, String> suffixes = labelSuffixes();
        SavedText mergedText = new SavedText(file);
        ByteArrayOutputStream out =
                new ByteArrayOutputStream(shared.cuts().ours().document().text().bytes().length + file.bytes().length);
        int done = 0;
        for (int span = 0; span < merged.bound(); span++) {
            SharedRuns.Run run = runAt.get(span);
            if (run != null) {
                mergedText.copy(done, merged.start(span), out);
                ourText.copy(ours.start(run.first()), ours.end(run.last()), out);
                done = merged.end(span);
            }
            for (int i = 0; i < merged.labelCount(span); i++) {
                int end = merged.labelEnd(span, i);
                mergedText.copy(done, end, out);
                out.writeBytes(
                        suffixes.get(file.text(merged.labelStart(span, i), end)).getBytes(UTF_8));
                done = end;
            }
        }
        mergedText.copy(done, file.bytes().length, out);
        return Optional.of(out.toString(UTF_8));
    }

    /**
     * A suffix for each blank node label of the merged text. The editor did not see the labels in the runs, so it may
     * have chosen one of them.
     */
    private Map<String, String> labelSuffixes() {
        BitSet inRuns = shared.pieces();
        Set<String> taken =
                labels(ours, shared.cuts().ours().document().text(), span -> inRuns.get(ours.pieceOf(span)));
        Set<String> chosen = labels(merged, file, span -> true);
        Map<String, String> suffixes = new HashMap<>();
        for (String label : chosen) {
            String suffix = "";
            for (int number = 2;
                    taken.contains(label + suffix) || !suffix.isEmpty() && chosen.contains(label + suffix);
                    number++) {
                suffix = "_" + number;
            }
            suffixes.put(label, suffix);
        }
        return suffixes;
    }

    private static Set<String> labels(DocumentPieces pieces, TextFile text, IntPredicate spans) {
        Set<String> labels = new HashSet<>();
        IntStream.range(0, pieces.bound()).filter(spans).forEach(span -> {
            for (int i = 0; i < pieces.labelCount(span); i++) {
                labels.add(text.text(pieces.labelStart(span, i), pieces.labelEnd(span, i)));
            }
        });
        return labels;
    }
}
