package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IEditableContent;
import org.eclipse.compare.IResourceProvider;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.triptych.core.Progress;
import org.triptych.core.SafeFile;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Gzip;
import org.triptych.rdf.RdfDocument;
import org.triptych.ui.LocalFile;
import org.triptych.ui.OverwriteGuard;

/** The three versions of a merge as the compare framework hands them in, and the way back for the result. Ours is its left side. */
final class MergeTarget {
    private final ICompareInput input;
    private final CompareConfiguration configuration;
    private final Consumer<Boolean> setDirty;
    /** Null outside EGit's Merge Tool. */
    private final GitConflict conflict;

    private OverwriteGuard guard;
    private boolean isSaved;

    MergeTarget(ICompareInput input, CompareConfiguration configuration, Consumer<Boolean> setDirty) {
        this.input = input;
        this.configuration = configuration;
        this.setDirty = setDirty;
        conflict = GitConflict.of(input).orElse(null);
    }

    /**
     * An ancestor alone makes no merge: EGit also passes one when it compares diverged branches. And topic maps cannot be
     * merged.
     */
    static boolean isMerge(ICompareInput input) {
        if (GitConflict.of(input).isPresent()) {
            return !isTopicMap(input.getRight());
        }
        ITypedElement ancestor = input.getAncestor();
        // Should another EGit hide its revisions from us, a merge could not be saved there.
        boolean isFromEGit = EGitRevision.of(ancestor).isPresent()
                || input.getClass().getName().startsWith("org.eclipse.egit.");
        return ancestor != null && !isTopicMap(ancestor) && !isFromEGit;
    }

    private static boolean isTopicMap(ITypedElement element) {
        return String.valueOf(element.getName()).matches("(?i).*\\.[xlcj]tmm?(\\.gz)?");
    }

    ComparisonPanel.Version base() {
        return version(input.getAncestor(), configuration.getAncestorLabel(input), "base/");
    }

    ComparisonPanel.Version ours() {
        return version(input.getLeft(), configuration.getLeftLabel(input), "ours/");
    }

    ComparisonPanel.Version theirs() {
        return version(input.getRight(), configuration.getRightLabel(input), "theirs/");
    }

    private ComparisonPanel.Version version(ITypedElement element, String label, String folder) {
        ITypedElement other = element == input.getLeft() ? input.getRight() : input.getLeft();
        return ComparedVersion.labelled(element, label).version(ComparedVersion.labelled(other, null), folder);
    }

    /** To be called before {@link #prepare}: a save asks before it replaces what is written to the file after now. */
    void watchFile() {
        isSaved = false;
        if (conflict != null) {
            guard = new OverwriteGuard(new LocalFile(conflict.file()));
        }
    }

    /** Reads and merges the versions, off the UI thread. */
    PreparedMerge prepare(Progress progress) throws IOException {
        if (conflict != null) {
            return conflict.prepare(configuration, progress);
        }
        List<String> titles = List.of(base().title(), ours().title(), theirs().title());
        TextFile base = base().file().run().file();
        TextFile ours = ours().file().run().file();
        TextFile theirs = theirs().file().run().file();
        Optional<MarkedText> marked = markersIn(ours);
        // Lines that look like markers in the base too are part of a literal.
        if (marked.isEmpty() || markersIn(base).isPresent()) {
            return PreparedMerge.of(List.of(base, ours, theirs), titles, progress);
        }
        TextFile ourSide = MarkedText.asFile(marked.get().ours(), ours, ours.name());
        PreparedMerge merge = PreparedMerge.of(List.of(base, ourSide, theirs), titles, progress)
                .withMarkersOf(marked.get())
                .withNote(ours.name(), "the file holds git's conflict markers. Our side of them counts as ours.");
        Set<String> known = Stream.concat(
                        marked.get().ours().lines(), theirs.savedText().lines())
                .collect(Collectors.toSet());
        if (marked.get().theirs().lines().allMatch(known::contains)) {
            return merge;
        }
        return merge.withNote(
                        ours.name(),
                        "their side of the markers has lines that " + theirs.name()
                                + " lacks. Those are not in this merge.")
                .droppingEdits();
    }

    private static Optional<MarkedText> markersIn(TextFile text) {
        return Optional.of(MarkedText.of(text.savedText())).filter(MarkedText::hasMarkers);
    }

    boolean canSave() {
        return configuration.isLeftEditable()
                && input.getLeft() instanceof IEditableContent content
                && content.isEditable();
    }

    /**
     * Whether there is something to save before the user has chosen anything. In EGit's Merge Tool that is so where
     * nothing is left to choose, since the file still has git's markers.
     */
    boolean wantsSaving(PreparedMerge merge) {
        if (conflict == null) {
            return input.getLeft() instanceof MergeInput.Output;
        }
        List<RdfDocument> documents = merge.documents();
        boolean isSettled = Arrays.equals(
                documents.get(1).text().bytes(), documents.get(2).text().bytes());
        return merge.merge().conflicts().isEmpty() && !isSettled && !merge.dropsEdits();
    }

    String savedName() {
        return input.getLeft() instanceof MergeInput.Output output
                ? output.file().getFileName().toString()
                : input.getLeft().getName();
    }

    void markDirty() {
        if (canSave()) {
            setDirty.accept(true);
        }
    }

    /** Asks the user if saving would replace work that is not in the merge. */
    boolean allowsSaving(PreparedMerge merge, Shell shell) {
        if (guard != null && !guard.allowsWriting(shell)) {
            return false;
        }
        return isSaved
                || !merge.dropsEdits()
                || MessageDialog.openQuestion(
                        shell,
                        "Save",
                        LegacyActionTools.escapeMnemonics(input.getLeft().getName())
                                + " has edits that are not in this merge. Save the merge without them?");
    }

    void put(byte[] merged) throws IOException {
        byte[] content = Gzip.ifNamedSo(savedName(), merged);
        if (conflict == null) {
            ((IEditableContent) input.getLeft()).setContent(content);
        } else {
            writeToWorkTree(content);
        }
        isSaved = true;
        setDirty.accept(false);
    }

    /**
     * EGit's left side is no way to the file. In two modes it is written only from a text document, which cannot hold
     * gzip and has an encoding of its own, and in none does a failure come back.
     */
    private void writeToWorkTree(byte[] content) throws IOException {
        SafeFile.write(conflict.file(), content);
        LocalFile written = new LocalFile(conflict.file());
        guard = new OverwriteGuard(written);
        written.refresh();
        refreshLeft();
    }

    /** The text viewer may come next. It reads the left side, which may be a hidden link to the file. */
    private void refreshLeft() {
        if (input.getLeft() instanceof IResourceProvider provider && provider.getResource() != null) {
            try {
                provider.getResource().refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                ILog.of(MergeTarget.class).log(e.getStatus());
            }
        }
    }

    /** Has the editor save, which asks the viewer for its content. */
    void save() {
        markDirty();
        if (configuration.getContainer().getWorkbenchPart() instanceof IEditorPart editor) {
            editor.getSite().getPage().saveEditor(editor, false);
        }
    }
}
