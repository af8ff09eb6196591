package org.triptych.diff.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.diff.Choice;
import org.triptych.diff.Conflict;
import org.triptych.diff.Merge;
import org.triptych.diff.Resolution;
import org.triptych.diff.tools.VerifiedRewriter;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.ImportLookup;

/** The merge of three documents, whole or abridged: from their statements to the conflicts and the result's text. */
public final class DocumentMerge {
    private final MergeVersions versions;
    private final StatementMerge statements;
    private final List<Conflict> conflicts;

    /** Without imports. */
    public DocumentMerge(Abridgement text, Progress progress) throws InputException {
        this(text, text.whole().map(ImportLookup::new), progress);
    }

    public DocumentMerge(Abridgement text, ThreeWay<ImportLookup> imports, Progress progress) throws InputException {
        versions = MergeVersions.read(text, imports, progress);
        progress.begin("Merging", 0);
        statements = new StatementMerge(versions);
        conflicts = ConflictDescriber.describeAll(statements.conflicts(), versions);
    }

    public List<Conflict> conflicts() {
        return conflicts;
    }

    public ResolutionDrafts drafts(Conflict conflict) {
        int index = conflict.number() - 1;
        if (index < 0 || index >= conflicts.size() || !conflicts.get(index).equals(conflict)) {
            throw new IllegalArgumentException("the conflict belongs to another merge");
        }
        return new ResolutionDrafts(
                statements.versionsOf(index),
                versions.prefixes(),
                versions.ours().document());
    }

    /**
     * Empty if the text cannot be edited in place.
     *
     * @param choices one for each conflict, or null where it stays open
     */
    public Optional<Merge.Result> result(List<Choice> choices, int markerSize, Progress progress)
            throws InputException {
        progress.begin("Writing", 0);
        List<Conflict> open = conflicts.stream()
                .filter(conflict -> choices.get(conflict.number() - 1) == null)
                .toList();
        List<Problem> warnings = new ArrayList<>(versions.warnings());
        TextFile changedAlone = changedAlone();
        if (changedAlone != null) {
            return Optional.of(new Merge.Result(saved(changedAlone), open, List.copyOf(warnings)));
        }
        Set<Statement> target = statements.resolve(choices, Resolution.OURS);
        List<String> edited = new ArrayList<>();
        List<String> whole = new ArrayList<>();
        for (Set<Statement> side :
                open.isEmpty() ? List.of(target) : List.of(target, statements.resolve(choices, Resolution.THEIRS))) {
            Optional<String> text =
                    VerifiedRewriter.inPlace(versions.ours(), side, versions.base(), versions.theirs(), progress);
            Optional<String> restored = text.isEmpty() ? text : versions.text().restore(text.get());
            if (restored.isEmpty()) {
                return Optional.empty();
            }
            edited.add(text.get());
            whole.add(restored.get());
        }
        warnings.addAll(versions.commentsMissingFrom(String.join("\n", edited)));
        warnings.addAll(new MergeWarnings(versions, statements, target).find());
        String text = open.isEmpty()
                ? whole.get(0)
                : ConflictMarkers.between(
                        whole.get(0), whole.get(1), Texts.newlineOf(edited.get(0)), open.size(), markerSize);
        byte[] bytes = versions.text().whole().ours().text().savedAlike(text);
        warnings.addAll(versions.imports().ours().notes());
        return Optional.of(new Merge.Result(bytes, open, List.copyOf(warnings)));
    }

    /** If only one side changed its text, that side, which is then the merge as it stands; else null. */
    private TextFile changedAlone() throws InputException {
        ThreeWay<TextFile> files = versions.text().whole().map(RdfDocument::text);
        if (sameText(files.theirs(), files.base()) || sameText(files.theirs(), files.ours())) {
            return files.ours();
        }
        boolean oursIsUntouched =
                sameText(files.ours(), files.base()) && Arrays.equals(saved(files.ours()), saved(files.base()));
        return oursIsUntouched ? files.theirs() : null;
    }

    /** The file's bytes in the encoding and with the line ends that it was saved with. */
    private static byte[] saved(TextFile file) throws InputException {
        return file.savedAlike(file.savedText());
    }

    private static boolean sameText(TextFile one, TextFile other) {
        return Arrays.equals(one.bytes(), other.bytes());
    }
}
