package org.triptych.diff.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentType;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.triptych.compare.SourceComparison;
import org.triptych.query.SourceAddress;
import org.triptych.ui.LocalFile;
import org.triptych.ui.sources.Sources;

/** Two files or folders that the user has called RDF, so they get the RDF viewer whatever their names. */
public final class FilesInput extends CompareEditorInput implements IPersistableElement {

    private final FileElement oldFile;
    private final FileElement newFile;

    public FilesInput(Path oldFile, Path newFile) {
        super(new CompareConfiguration());
        this.oldFile = new FileElement(oldFile.toAbsolutePath());
        this.newFile = new FileElement(newFile.toAbsolutePath());
        getCompareConfiguration().setLeftEditable(false);
        getCompareConfiguration().setRightEditable(false);
        getCompareConfiguration().setLeftLabel(this.oldFile.getName());
        getCompareConfiguration().setRightLabel(this.newFile.getName());
        setTitle(this.oldFile.getName() + " → " + this.newFile.getName());
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
        if (!hasFolder()) {
            return new DiffNode(oldFile, newFile);
        }
        return new PreparedComparison(
                oldFile.getName(),
                newFile.getName(),
                progress -> new SourceComparison(Sources.registry())
                        .compare(SourceAddress.of(oldFile.path()), SourceAddress.of(newFile.path()), progress));
    }

    private boolean hasFolder() {
        return Files.isDirectory(oldFile.path()) || Files.isDirectory(newFile.path());
    }

    @Override
    public Viewer findContentViewer(Viewer current, ICompareInput input, Composite parent) {
        if (isKnownAsRdf(oldFile) && isKnownAsRdf(newFile) && !hasFolder()) {
            // The framework finds the viewer by itself, and lets the user switch to its text compare.
            return super.findContentViewer(current, input, parent);
        }
        return current instanceof RdfCompareViewer ? current : new RdfCompareViewer(parent, getCompareConfiguration());
    }

    private static boolean isKnownAsRdf(FileElement file) {
        IContentType type = Platform.getContentTypeManager().findContentTypeFor(file.getName());
        return type != null && type.getId().equals("org.triptych.ui.rdf");
    }

    @Override
    public Viewer findStructureViewer(Viewer current, ICompareInput input, Composite parent) {
        return null;
    }

    @Override
    public String getToolTipText() {
        return oldFile.path() + " → " + newFile.path();
    }

    /** Query This asks the new version. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == LocalFile.class ? type.cast(new LocalFile(newFile.path())) : super.getAdapter(type);
    }

    @Override
    public boolean exists() {
        return Files.exists(oldFile.path()) && Files.exists(newFile.path());
    }

    @Override
    public IPersistableElement getPersistable() {
        return exists() ? this : null;
    }

    @Override
    public String getFactoryId() {
        return "org.triptych.diff.ui.filesInput";
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString("old", oldFile.path().toString());
        memento.putString("new", newFile.path().toString());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FilesInput files && oldFile.equals(files.oldFile) && newFile.equals(files.newFile);
    }

    @Override
    public int hashCode() {
        return Objects.hash(oldFile, newFile);
    }

    /** Reads what {@link #saveState} wrote. */
    public static final class Factory implements IElementFactory {
        @Override
        public IAdaptable createElement(IMemento memento) {
            return new FilesInput(Path.of(memento.getString("old")), Path.of(memento.getString("new")));
        }
    }
}
