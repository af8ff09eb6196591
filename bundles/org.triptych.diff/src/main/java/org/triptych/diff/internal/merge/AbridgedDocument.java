package org.triptych.diff.internal.merge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.text.DocumentPieces;

/** One version with each shared run cut down to its anchor. */
final class AbridgedDocument {
    private final RdfDocument document;

    /** From each of these lines on, how many lines were cut out before. */
    private final NavigableMap<Integer, Integer> linesCut = new TreeMap<>(Map.of(0, 0));

    private final long[] keptHashes;

    /** @param saved the version's text */
    AbridgedDocument(SharedRuns.CutVersion cut, SharedRuns shared, SavedText saved) throws InputException {
        TextFile file = cut.document().text();
        DocumentPieces pieces = cut.pieces();
        int[] spans = cut.spanOfOurs();
        List<SharedRuns.Run> runs = new ArrayList<>(shared.runs());
        runs.sort(Comparator.comparingInt(run -> spans[run.first()]));
        BitSet kept = pieces.all();
        shared.pieces().stream().forEach(piece -> kept.clear(spans[piece]));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int done = 0;
        int cutSoFar = 0;
        for (SharedRuns.Run run : runs) {
            int start = pieces.start(spans[run.first()]);
            int anchor = spans[run.anchor()];
            saved.copy(done, start, text);
            saved.copy(pieces.start(anchor), pieces.end(anchor), text);
            kept.set(anchor);
            done = pieces.end(spans[run.last()]);
            int anchorLines = file.lineAt(pieces.end(anchor)) - file.lineAt(pieces.start(anchor));
            cutSoFar += file.lineAt(done) - file.lineAt(start) - anchorLines;
            linesCut.put(file.lineAt(done) - cutSoFar, cutSoFar);
        }
        saved.copy(done, file.bytes().length, text);
        document = withText(cut.document(), text.toString(UTF_8));
        keptHashes = hashes(pieces, kept);
    }

    /** A document with another text, but the same name, path and base. */
    static RdfDocument withText(RdfDocument model, String text) throws InputException {
        return new RdfDocument(
                TextFile.of(text, model.text().name(), model.text().path().orElse(null)), model.base());
    }

    private static long[] hashes(DocumentPieces pieces, BitSet chosen) {
        return chosen.stream().mapToLong(pieces::hash).sorted().toArray();
    }

    RdfDocument document() {
        return document;
    }

    /**
     * Whether this text cuts into just the pieces that were kept, under the same prefixes and base, so that they mean
     * what they did.
     */
    boolean preservesPiecesOf(SharedRuns.CutVersion whole) {
        return document.syntax() == whole.document().syntax()
                && DocumentPieces.cut(document, Progress.NONE)
                        .filter(pieces -> pieces.sharesSettingWith(whole.pieces())
                                && Arrays.equals(hashes(pieces, pieces.all()), keptHashes))
                        .isPresent();
    }

    int lineInWhole(int line) {
        return line + linesCut.floorEntry(line).getValue();
    }
}
