package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.util.function.Consumer;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IEditableContent;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.ui.IEditorPart;
import org.triptych.core.tools.Gzip;

/** The three versions of a merge as the compare framework hands them in, and the way back for the result. Ours is its left side. */
record MergeTarget(ICompareInput input, CompareConfiguration configuration, Consumer<Boolean> setDirty) {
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

    boolean canSave() {
        return configuration.isLeftEditable()
                && input.getLeft() instanceof IEditableContent content
                && content.isEditable();
    }

    /** Whether the user came to write a merge, and not perhaps just to look. */
    boolean wantsSaving() {
        return input.getLeft() instanceof MergeInput.Output;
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

    void put(byte[] merged) throws IOException {
        ((IEditableContent) input.getLeft()).setContent(Gzip.ifNamedSo(savedName(), merged));
        setDirty.accept(false);
    }

    /** Has the editor save, which asks the viewer for its content. */
    void save() {
        markDirty();
        if (configuration.getContainer().getWorkbenchPart() instanceof IEditorPart editor) {
            editor.getSite().getPage().saveEditor(editor, false);
        }
    }
}
