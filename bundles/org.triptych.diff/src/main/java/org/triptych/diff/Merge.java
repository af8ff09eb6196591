package org.triptych.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.internal.merge.ConflictTeller;
import org.triptych.diff.internal.merge.Dispute;
import org.triptych.diff.internal.merge.Drafts;
import org.triptych.diff.internal.merge.Markers;
import org.triptych.diff.internal.merge.StatementMerge;
import org.triptych.diff.internal.merge.Versions;
import org.triptych.diff.tools.Rewriting;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Manuscript;

/**
 * Merges two versions that come from one base, statement by statement. The result is the text of our version, edited
 * no more than it must be, and read back to check that it states the merge.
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

    private final Versions versions;
    private final StatementMerge statements;
    private final List<Conflict> conflicts;

    private Merge(Versions versions, Progress progress) {
        this.versions = versions;
        progress.begin("Merging", 0);
        this.statements = new StatementMerge(versions);
        this.conflicts = new ConflictTeller(versions).tell(statements.clashes());
    }

    /** @throws InputException if a version cannot be read, or its syntax cannot be edited in place */
    public static Merge of(RdfDocument base, RdfDocument ours, RdfDocument theirs, Progress progress)
            throws InputException {
        return new Merge(Versions.read(base, ours, theirs, progress), progress);
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    /** The same choice for every conflict, in a map that the caller may change. */
    public Map<Conflict, Choice> takeAll(Resolution side) {
        Map<Conflict, Choice> choices = new HashMap<>();
        conflicts.forEach(conflict -> choices.put(conflict, side));
        return choices;
    }

    /** The choice that takes neither side's change, and leaves the matter as the base has it. */
    public Choice asInBase(Conflict conflict) {
        return new Choice.Replacement(dispute(conflict).base());
    }

    /** The text to edit. For one literal, {@link Resolution#BOTH} gives our text and then theirs. */
    public Draft draft(Conflict conflict, Resolution start) {
        return drafts(conflict).draft(start);
    }

    /**
     * The choice that an edited {@link #draft} stands for. An empty text of Turtle removes the conflict's statements.
     *
     * @throws InputException with the line and column in the text, if it is wrong
     */
    public Choice typed(Conflict conflict, String text) throws InputException {
        return new Choice.Replacement(drafts(conflict).read(text));
    }

    /**
     * The text with both sides' edits, where they edited different words of one literal. It is only an offer, since the
     * edits may contradict each other: pass it to {@link #typed} to accept it.
     */
    public Optional<String> mergedWords(Conflict conflict) {
        return drafts(conflict).mergedWords();
    }

    private Drafts drafts(Conflict conflict) {
        return new Drafts(
                dispute(conflict), versions.prefixes(), versions.ours().document());
    }

    private Dispute dispute(Conflict conflict) {
        int index = conflict.number() - 1;
        if (index < 0 || index >= conflicts.size() || !conflicts.get(index).equals(conflict)) {
            throw new IllegalArgumentException("the conflict belongs to another merge");
        }
        return statements.dispute(index);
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
            throw new IllegalArgumentException("a conflict marker has at least one character");
        }
        progress.begin("Writing", 0);
        List<Conflict> open = conflicts.stream()
                .filter(conflict -> choice(conflict, choices, null) == null)
                .toList();
        Manuscript changedAlone = versions.changedAlone();
        if (changedAlone != null) {
            TextFile file = changedAlone.document().text();
            return new Result(file.savedAlike(file.savedText()), open, versions.warnings());
        }
        String text = text(choices, Resolution.OURS, progress);
        if (!open.isEmpty()) {
            text = Markers.between(text, text(choices, Resolution.THEIRS, progress), markerSize);
        }
        List<Problem> warnings = new ArrayList<>(versions.warnings());
        warnings.addAll(versions.commentsMissingFrom(text));
        return new Result(versions.ours().document().text().savedAlike(text), open, List.copyOf(warnings));
    }

    private static Choice choice(Conflict conflict, Map<Conflict, ? extends Choice> choices, Choice otherwise) {
        Choice choice = choices.get(conflict);
        return choice == null || choice == Resolution.BOTH && !conflict.allowsBoth() ? otherwise : choice;
    }

    private String text(Map<Conflict, ? extends Choice> choices, Resolution otherwise, Progress progress)
            throws InputException {
        Set<Statement> target = statements.resolve(conflicts.stream()
                .map(conflict -> choice(conflict, choices, otherwise))
                .toList());
        return Rewriting.inPlace(versions.ours(), target, versions.base(), versions.theirs(), progress)
                .orElseThrow(
                        () -> new InputException(
                                versions.ours().document().text().name(),
                                "the text cannot be merged in place: it has graph blocks, entities that hold markup, or another rare form"));
    }
}
