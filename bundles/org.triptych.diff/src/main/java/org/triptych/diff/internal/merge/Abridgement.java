package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.text.DocumentPieces;

/**
 * The three versions without the text that they share and that the merge does not need. This is the merge's fast path.
 *
 * <p>Each {@link SharedRuns run} of such text is cut down to one of its pieces, the anchor. If each side edited one of
 * 50,000 classes, the abridged versions hold those two, the entities that their changes mention, and an anchor for each
 * stretch in between. They are documents like any other, and merge in the ordinary way. Since editors keep what they
 * need not change, each anchor is found again in the result, and is replaced by its run.
 *
 * <p>Beyond one scan of each file, the cost depends only on how much changed.
 */
public final class Abridgement {
    /** With less of our text left out than this, it is as quick to merge it all. */
    private static final double WORTHWHILE_SHARE = 0.3;

    private static final int WORTHWHILE_BYTES = 1 << 18;

    private final ThreeWay<RdfDocument> whole;

    /** These three are null if nothing is left out. */
    private final SharedRuns shared;

    private final SavedText ourText;
    private final ThreeWay<AbridgedDocument> abridged;

    private Abridgement(
            ThreeWay<RdfDocument> whole, SharedRuns shared, SavedText ourText, ThreeWay<AbridgedDocument> abridged) {
        this.whole = whole;
        this.shared = shared;
        this.ourText = ourText;
        this.abridged = abridged;
    }

    /** Leaves nothing out. */
    public static Abridgement none(ThreeWay<RdfDocument> documents) {
        return new Abridgement(documents, null, null, null);
    }

    /**
     * Empty where abridging is not certain, or not worthwhile.
     *
     * @param isForced whether to go on even where the whole merge would be as quick
     * @throws InputException if changed text cannot be parsed
     */
    public static Optional<Abridgement> of(ThreeWay<RdfDocument> documents, boolean isForced, Progress progress)
            throws InputException {
        TextFile file = documents.ours().text();
        // What an editor writes depends on an encoding that lacks characters, and an abridged text has no encoding.
        if (!isForced && file.bytes().length < WORTHWHILE_BYTES
                || !file.charset().name().startsWith("UTF-")) {
            return Optional.empty();
        }
        Optional<ThreeWay<DocumentPieces>> pieces = cut(documents, progress);
        if (pieces.isEmpty()) {
            return Optional.empty();
        }
        SharedRuns shared = new SharedRuns(documents, pieces.get(), progress);
        if (!isForced && pieces.get().ours().size(shared.pieces()) < WORTHWHILE_SHARE * file.bytes().length) {
            return Optional.empty();
        }
        ThreeWay<SharedRuns.CutVersion> cuts = shared.cuts();
        SavedText ourText = new SavedText(file);
        ThreeWay<AbridgedDocument> abridged = new ThreeWay<>(
                new AbridgedDocument(
                        cuts.base(), shared, SavedText.inMemory(documents.base().text())),
                new AbridgedDocument(cuts.ours(), shared, ourText),
                new AbridgedDocument(
                        cuts.theirs(),
                        shared,
                        SavedText.inMemory(documents.theirs().text())));
        boolean isFaithful = abridged.base().preservesPiecesOf(cuts.base())
                && abridged.ours().preservesPiecesOf(cuts.ours())
                && abridged.theirs().preservesPiecesOf(cuts.theirs());
        return isFaithful ? Optional.of(new Abridgement(documents, shared, ourText, abridged)) : Optional.empty();
    }

    private static Optional<ThreeWay<DocumentPieces>> cut(ThreeWay<RdfDocument> documents, Progress progress)
            throws InputException {
        if (documents.stream().map(RdfDocument::syntax).distinct().count() > 1) {
            return Optional.empty();
        }
        progress.begin(
                "Scanning",
                documents.stream()
                        .mapToLong(document -> document.text().bytes().length)
                        .sum());
        List<DocumentPieces> cuts = Task.both(
                        () -> List.of(DocumentPieces.cut(documents.base(), progress)),
                        () -> Task.both(
                                () -> DocumentPieces.cut(documents.ours(), progress),
                                () -> DocumentPieces.cut(documents.theirs(), progress)))
                .stream()
                .flatMap(List::stream)
                .flatMap(Optional::stream)
                .toList();
        return cuts.size() == 3 && cuts.stream().allMatch(cuts.get(0)::sharesSettingWith)
                ? Optional.of(new ThreeWay<>(cuts.get(0), cuts.get(1), cuts.get(2)))
                : Optional.empty();
    }

    ThreeWay<RdfDocument> whole() {
        return whole;
    }

    /** The documents to merge. */
    ThreeWay<RdfDocument> documents() {
        return shared == null ? whole : abridged.map(AbridgedDocument::document);
    }

    /** The line in the whole version for a line of one of the {@link #documents}. */
    int line(RdfDocument document, int line) {
        if (shared == null) {
            return line;
        }
        return abridged.stream()
                .filter(version -> version.document() == document)
                .findFirst()
                .orElseThrow()
                .lineInWhole(line);
    }

    /** What the text that was left out says of some entities. */
    List<Statement> inSharedTextAbout(Set<Iri> subjects) throws InputException {
        List<Statement> statements = new ArrayList<>();
        if (shared != null && !subjects.isEmpty()) {
            DocumentPieces ours = shared.cuts().ours().pieces();
            BitSet chosen = ours.about(subjects);
            chosen.and(shared.pieces());
            ours.read(chosen, statements::add, Progress.NONE);
        }
        statements.removeIf(statement -> !subjects.contains(statement.subject()));
        return statements;
    }

    /** Those of some entities that the text that was left out mentions. It takes a parse of all that text. */
    Set<Iri> mentionedInSharedText(Set<Iri> entities) throws InputException {
        Set<Iri> mentioned = new HashSet<>();
        if (shared != null && !entities.isEmpty()) {
            shared.cuts()
                    .ours()
                    .pieces()
                    .read(
                            shared.pieces(),
                            statement -> DeclarationChanges.mentions(statement)
                                    .filter(entities::contains)
                                    .forEach(mentioned::add),
                            Progress.NONE);
        }
        return mentioned;
    }

    /** The whole text for a merge of the {@link #documents}. Empty if the runs cannot be put back with certainty. */
    Optional<String> restore(String merged) throws InputException {
        if (shared == null) {
            return Optional.of(merged);
        }
        RdfDocument document = AbridgedDocument.withText(whole.ours(), merged);
        return DocumentPieces.cut(document, Progress.NONE)
                .flatMap(pieces -> new AbridgementReversal(shared, ourText, document.text(), pieces).text());
    }
}
