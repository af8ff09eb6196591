package org.triptych.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.diff.internal.merge.Abridgement;
import org.triptych.diff.internal.merge.DocumentMerge;
import org.triptych.diff.internal.merge.ThreeWay;
import org.triptych.rdf.Blank;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.ImportLookup;

/**
 * Merges two versions that come from one base, statement by statement.
 *
 * <p>The merge keeps what neither side removed, and adds what either side added. If ours adds a label to a class and
 * theirs adds a parent, the result has both, even where they edited the same line. Rules then find the changes that
 * cannot both hold, such as two new labels in one language; each is a {@link Conflict}. The result is the text of our
 * version, edited no more than it must be, and read back to check that it states the merge.
 *
 * <p>The three versions are held in memory. Of large files, only the text near the changes is parsed.
 */
public final class Merge {
    /** The length of git's conflict markers, unless the attribute {@code conflict-marker-size} sets another. */
    public static final int MARKER_SIZE = 7;

    /**
     * The merged file.
     *
     * @param bytes in our version's encoding and line ends. Never gzipped. The array is not copied.
     * @param open the conflicts that stand in it between git's conflict markers
     */
    public record Result(byte[] bytes, List<Conflict> open, List<Problem> warnings) {}

    private final ThreeWay<RdfDocument> documents;
    private final ThreeWay<ImportLookup> imports;
    private final DocumentMerge merge;
    private final boolean isAbridged;

    private Merge(
            ThreeWay<RdfDocument> documents, ThreeWay<ImportLookup> imports, DocumentMerge merge, boolean isAbridged) {
        this.imports = imports;
        this.documents = documents;
        this.merge = merge;
        this.isAbridged = isAbridged;
    }

    /**
     * Of large files, text that all three share is only scanned, so not every error in it is found. The versions' imports give labels to the conflicts.
     *
     * @throws InputException if a version cannot be read, or its syntax cannot be edited in place
     */
    public static Merge of(RdfDocument base, RdfDocument ours, RdfDocument theirs, Progress progress)
            throws InputException {
        ThreeWay<RdfDocument> given = new ThreeWay<>(base, ours, theirs);
        ThreeWay<ImportLookup> imports = given.map(ImportLookup::new);
        // The result is read back without imports to check it, so the versions must be read in the same way.
        ThreeWay<RdfDocument> documents = given.map(document -> document.withImports(null));
        Optional<DocumentMerge> abridged = abridged(documents, imports, progress);
        return abridged.isPresent()
                ? new Merge(documents, imports, abridged.get(), true)
                : new Merge(
                        documents, imports, new DocumentMerge(Abridgement.none(documents), imports, progress), false);
    }

    private static Optional<DocumentMerge> abridged(
            ThreeWay<RdfDocument> documents, ThreeWay<ImportLookup> imports, Progress progress) {
        try {
            Optional<Abridgement> text = Abridgement.of(documents, false, progress);
            return text.isEmpty() ? Optional.empty() : Optional.of(new DocumentMerge(text.get(), imports, progress));
        } catch (InputException e) {
            // The whole merge finds the first error of the whole file, with its line.
            return Optional.empty();
        }
    }

    public List<Conflict> conflicts() {
        return merge.conflicts();
    }

    /** The same choice for every conflict, in a map that the caller may change. */
    public Map<Conflict, Choice> takeAll(Resolution side) {
        Map<Conflict, Choice> choices = new HashMap<>();
        conflicts().forEach(conflict -> choices.put(conflict, side));
        return choices;
    }

    /** The choice that takes neither side's change, and keeps the statements of the base. */
    public Choice asInBase(Conflict conflict) {
        return new Choice.Replacement(merge.drafts(conflict).base());
    }

    /** The text to edit. For one literal, {@link Resolution#BOTH} gives our text and then theirs. */
    public ResolutionDraft draft(Conflict conflict, Resolution start) {
        return merge.drafts(conflict).draft(start);
    }

    /**
     * The choice that an edited {@link #draft} stands for. An empty text of Turtle removes the conflict's statements.
     *
     * @throws InputException with the line and column in the text, if it is wrong
     */
    public Choice typed(Conflict conflict, String text) throws InputException {
        return new Choice.Replacement(merge.drafts(conflict).read(text));
    }

    /**
     * The text with both sides' edits, where they edited different words of one literal. It is only an offer, since the
     * edits may contradict each other: pass it to {@link #typed} to accept it.
     */
    public Optional<String> mergedWords(Conflict conflict) {
        return merge.drafts(conflict).mergedWords();
    }

    /** @param choices a conflict without one is left open */
    public Result result(Map<Conflict, Resolution> choices, Progress progress) throws InputException {
        return result(choices, MARKER_SIZE, progress);
    }

    /**
     * @param choices a conflict without one is left open
     * @param markerSize how many characters each conflict marker has
     */
    public Result result(Map<Conflict, ? extends Choice> choices, int markerSize, Progress progress)
            throws InputException {
        if (markerSize < 1) {
            throw new RefusedException("a conflict marker has at least one character");
        }
        List<Choice> chosen = new ArrayList<>();
        for (Conflict conflict : conflicts()) {
            Choice choice = choices.get(conflict);
            chosen.add(choice == Resolution.BOTH && !conflict.allowsBoth() ? null : choice);
        }
        Optional<Result> result = merge.result(chosen, markerSize, progress);
        if (result.isEmpty() && isAbridged) {
            result = wholeResult(chosen, markerSize, progress);
        }
        return result.orElseThrow(() -> new InputException(
                FailureReason.UNSUPPORTED,
                documents.ours().text().name(),
                "the text cannot be merged in place: it has a rare form, or "
                        + documents.ours().syntax().title() + " cannot state the result"));
    }

    /** Merges again without abridging. Empty if that finds other conflicts, which the choices would not fit. */
    private Optional<Result> wholeResult(List<Choice> choices, int markerSize, Progress progress)
            throws InputException {
        DocumentMerge whole = new DocumentMerge(Abridgement.none(documents), imports, progress);
        Function<Conflict, List<Object>> identity = conflict -> List.of(conflict.shortName(), conflict.reason());
        if (!whole.conflicts().stream()
                .map(identity)
                .toList()
                .equals(conflicts().stream().map(identity).toList())) {
            return Optional.empty();
        }
        List<Choice> renamed = choices.stream().map(Merge::withFreshBlankNodes).toList();
        return whole.result(renamed, markerSize, progress)
                .map(result -> new Result(
                        result.bytes(),
                        result.open().stream()
                                .map(conflict -> conflicts().get(conflict.number() - 1))
                                .toList(),
                        result.warnings()));
    }

    /**
     * The choices were made for the abridged versions. In the whole versions the same labels would mean other blank
     * nodes.
     */
    private static Choice withFreshBlankNodes(Choice choice) {
        if (choice instanceof Choice.Replacement replacement) {
            return new Choice.Replacement(replacement.statements().stream()
                    .map(statement -> statement.mapBlanks(node -> new Blank("chosen-" + node.label())))
                    .toList());
        }
        return choice;
    }
}
