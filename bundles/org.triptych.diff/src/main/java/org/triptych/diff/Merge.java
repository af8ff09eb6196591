package org.triptych.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diff.internal.merge.ConflictTeller;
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

    /** @throws InputException if a version cannot be read, or is not RDF/XML, Turtle, N-Triples, N-Quads or functional syntax */
    public static Merge of(RdfDocument base, RdfDocument ours, RdfDocument theirs, Progress progress)
            throws InputException {
        return new Merge(Versions.read(base, ours, theirs, progress), progress);
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    /** @param choices a conflict without one is left open */
    public Result result(Map<Conflict, Resolution> choices, Progress progress) throws InputException {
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
            text = Markers.between(text, text(choices, Resolution.THEIRS, progress));
        }
        List<Problem> warnings = new ArrayList<>(versions.warnings());
        warnings.addAll(versions.commentsMissingFrom(text));
        return new Result(versions.ours().document().text().savedAlike(text), open, List.copyOf(warnings));
    }

    private static Resolution choice(Conflict conflict, Map<Conflict, Resolution> choices, Resolution otherwise) {
        Resolution choice = choices.get(conflict);
        return choice == null || choice == Resolution.BOTH && !conflict.allowsBoth() ? otherwise : choice;
    }

    private String text(Map<Conflict, Resolution> choices, Resolution otherwise, Progress progress)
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
