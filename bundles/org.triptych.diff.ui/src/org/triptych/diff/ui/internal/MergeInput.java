package org.triptych.diff.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.IEditableContent;
import org.eclipse.compare.IStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.compare.structuremergeviewer.Differencer;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.triptych.core.SafeFile;
import org.triptych.ui.LocalFile;
import org.triptych.ui.OverwriteGuard;
import org.triptych.ui.UserFailures;

/** Three files to merge, and the one that takes the result. */
public final class MergeInput extends CompareEditorInput {
    /** Reads as our version, and is written to the result's file. */
    static final class Output implements ITypedElement, IStreamContentAccessor, IEditableContent {
        private final FileElement ours;
        private final Path file;
        private byte[] unsaved;

        Output(FileElement ours, Path file) {
            this.ours = ours;
            this.file = file;
        }

        FileElement version() {
            return ours;
        }

        Path file() {
            return file;
        }

        @Override
        public String getName() {
            return ours.getName();
        }

        @Override
        public Image getImage() {
            return null;
        }

        @Override
        public String getType() {
            return TEXT_TYPE;
        }

        @Override
        public InputStream getContents() throws CoreException {
            return ours.getContents();
        }

        @Override
        public boolean isEditable() {
            return true;
        }

        @Override
        public void setContent(byte[] content) {
            unsaved = content;
        }

        @Override
        public ITypedElement replace(ITypedElement destination, ITypedElement source) {
            return destination;
        }
    }

    private final FileElement base;
    private final Output ours;
    private final FileElement theirs;
    private OverwriteGuard guard;
    private final Runnable saved;

    public MergeInput(Path baseFile, Path ourFile, Path theirFile, Path result) {
        this(List.of(baseFile, ourFile, theirFile), UnaryOperator.identity(), result, () -> {});
    }

    /**
     * @param copies temporary copies of the base, ours and theirs, which all belong where the result lies
     * @param saved runs on the UI thread after each save
     */
    public static MergeInput ofCopies(List<Path> copies, Path result, Runnable saved) {
        return new MergeInput(copies, copy -> result.toAbsolutePath(), result, saved);
    }

    private MergeInput(List<Path> files, UnaryOperator<Path> placeOf, Path result, Runnable saved) {
        super(new CompareConfiguration());
        this.saved = saved;
        List<FileElement> versions = files.stream()
                .map(Path::toAbsolutePath)
                .map(file -> new FileElement(file, placeOf.apply(file)))
                .toList();
        base = versions.get(0);
        ours = new Output(versions.get(1), result.toAbsolutePath());
        theirs = versions.get(2);
        guard = new OverwriteGuard(new LocalFile(ours.file));
        getCompareConfiguration().setRightEditable(false);
        setTitle("Merge into " + result.getFileName());
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
        return new DiffNode(Differencer.CONFLICTING | Differencer.CHANGE, base, ours, theirs);
    }

    @Override
    public Viewer findContentViewer(Viewer current, ICompareInput input, Composite parent) {
        if (current instanceof RdfCompareViewer) {
            return current;
        }
        RdfCompareViewer viewer = new RdfCompareViewer(parent, getCompareConfiguration());
        viewer.addPropertyChangeListener(change -> setDirty((Boolean) change.getNewValue()));
        return viewer;
    }

    @Override
    public Viewer findStructureViewer(Viewer current, ICompareInput input, Composite parent) {
        return null;
    }

    @Override
    public void saveChanges(IProgressMonitor monitor) throws CoreException {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.syncCall(() -> guard.allowsWriting(display.getActiveShell()))) {
            if (monitor != null) {
                monitor.setCanceled(true);
            }
            throw new OperationCanceledException();
        }
        ours.unsaved = null;
        flushViewers(monitor);
        if (ours.unsaved == null && monitor != null && monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
        if (ours.unsaved == null) {
            throw new CoreException(Status.error("There is no merged text to save. The Conflicts page says why."));
        }
        try {
            SafeFile.write(ours.file, ours.unsaved);
        } catch (IOException e) {
            setDirty(true);
            throw new CoreException(Status.error(UserFailures.describe("Saving the merge", e)));
        }
        guard = new OverwriteGuard(new LocalFile(ours.file));
        new LocalFile(ours.file).refresh();
        display.asyncExec(saved);
    }

    @Override
    public String getToolTipText() {
        return ours.file.toString();
    }
}
