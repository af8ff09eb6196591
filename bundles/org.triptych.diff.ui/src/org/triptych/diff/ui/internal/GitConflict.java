package org.triptych.diff.ui.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TextFile;

/**
 * A conflicting file in EGit's Merge Tool.
 *
 * <p>In two of the tool's three modes the left side is not our version, but git's merge of the texts, in which lines may
 * have merged that contradict each other. So the three versions come from git's index.
 *
 * <p>That would lose what the user has done to the file since. It counts as edited unless it is what a merge of the
 * index's versions gives, as text or by statements. Then the two sides of its conflict markers are merged instead. An
 * edit outside the markers is in both, so it stays, and so does a conflict that was settled.
 */
record GitConflict(ICompareInput input, EGitRevision index, Path file) {
    private static final String DROPPED = "Its edits are not in this merge, and saving replaces them.";

    /** Of all that EGit compares, only the Merge Tool sets a conflict against the index. */
    static Optional<GitConflict> of(ICompareInput input) {
        if ((input.getKind() & Differencer.DIRECTION_MASK) != Differencer.CONFLICTING) {
            return Optional.empty();
        }
        return EGitRevision.of(input.getRight())
                .filter(EGitRevision::isInIndex)
                .flatMap(index -> index.workTreeFile().map(file -> new GitConflict(input, index, file)));
    }

    private String name() {
        return file.getFileName().toString();
    }

    PreparedMerge prepare(CompareConfiguration labels, Progress progress) throws IOException {
        List<TextFile> stages = List.of(
                index.stage(EGitRevision.BASE_STAGE, "base/" + name()),
                index.stage(EGitRevision.OUR_STAGE, "ours/" + name()),
                index.stage(EGitRevision.THEIR_STAGE, "theirs/" + name()));
        List<String> titles = List.of(
                baseTitle(stages.get(0), labels),
                index.titleOf("HEAD"),
                ComparedVersion.labelled(input.getRight(), labels.getRightLabel(input))
                        .title());
        TextFile saved;
        try {
            saved = TextFile.read(file, name());
        } catch (InputException e) {
            return startingOver(fromStages(stages, titles, progress), "cannot be read (" + e.getMessage() + ")");
        }
        MarkedText marked = MarkedText.of(saved.savedText());
        if (isMergedAsText(marked, stages)) {
            return fromStages(stages, titles, progress).withMarkersOf(marked);
        }
        PreparedMerge fresh;
        try {
            fresh = fromStages(stages, titles, progress).withMarkersOf(marked);
        } catch (InputException e) {
            // The user may have mended in the file what one version has wrong.
            return fromEdits(saved, marked, stages.get(0), titles, progress);
        }
        if (isResultOf(fresh, marked, progress)) {
            return fresh;
        }
        if (wantsHead()) {
            return startingOver(fresh, "was edited after git merged it");
        }
        try {
            return fromEdits(saved, marked, stages.get(0), titles, progress);
        } catch (InputException e) {
            return startingOver(fresh, "was edited after git merged it, and cannot be read (" + e.getMessage() + ")");
        }
    }

    /** EGit names one merge base. With several, and in a revert, git has put another version into the index. */
    private String baseTitle(TextFile base, CompareConfiguration labels) throws InputException {
        ComparedVersion named = ComparedVersion.labelled(input.getAncestor(), labels.getAncestorLabel(input));
        boolean isNamed = Arrays.equals(base.bytes(), named.text(base.name()).bytes());
        return isNamed ? named.title() : "as in git's index";
    }

    /** The mode "HEAD" asks for a start from our last commit. */
    private boolean wantsHead() {
        return EGitRevision.of(input.getLeft()).filter(EGitRevision::isInIndex).isPresent();
    }

    /** Of a file that is binary to git, such as a gzipped one, it leaves our version. */
    private boolean isMergedAsText(MarkedText marked, List<TextFile> stages) throws InputException {
        return marked.hasSidesOf(MarkedText.of(stages.get(1).savedText()))
                || marked.hasSidesOf(MarkedText.of(index.mergedAsText(stages.get(0), stages.get(1), stages.get(2))));
    }

    private boolean isResultOf(PreparedMerge fresh, MarkedText marked, Progress progress) {
        try {
            byte[] result = fresh.merge().result(Map.of(), progress).bytes();
            return marked.hasSidesOf(MarkedText.of(TextFile.read(new ByteArrayInputStream(result), name(), null)
                    .savedText()));
        } catch (InputException | RefusedException e) {
            // Then no merge driver can have written it.
            return false;
        }
    }

    private PreparedMerge fromStages(List<TextFile> stages, List<String> titles, Progress progress)
            throws InputException {
        PreparedMerge merge = PreparedMerge.of(stages, titles, progress);
        if (stages.get(1).bytes().length == 0 || stages.get(2).bytes().length == 0) {
            return merge.withNote(
                    name(),
                    "one side has deleted or emptied the file, which counts as removing every statement."
                            + " Saving does not delete it.");
        }
        return merge;
    }

    private PreparedMerge startingOver(PreparedMerge fresh, String why) {
        return fresh.withNote(name(), "the file " + why + ". " + DROPPED).droppingEdits();
    }

    private PreparedMerge fromEdits(
            TextFile saved, MarkedText marked, TextFile base, List<String> titles, Progress progress)
            throws InputException {
        String note = marked.hasMarkers()
                ? "the file was edited after git merged it. The edits are kept, and only what stands between conflict"
                        + " markers is merged."
                : "the file was edited and has no conflict markers, so it counts as the finished merge. Nothing more"
                        + " is taken from either side.";
        return PreparedMerge.of(
                        List.of(
                                base,
                                MarkedText.asFile(marked.ours(), saved, "ours/" + name()),
                                MarkedText.asFile(marked.theirs(), saved, "theirs/" + name())),
                        List.of(titles.get(0), titles.get(1) + ", with edits", titles.get(2) + ", with edits"),
                        progress)
                .withMarkersOf(marked)
                .withNote(name(), note + " To start over, use the Merge Tool's mode HEAD.");
    }
}
