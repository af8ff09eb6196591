package org.triptych.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.FileEditorInput;

/**
 * Keeps an editor in step with its file: the dirty mark, Save, Save As, Revert, and what other programs do to the file.
 *
 * <ul>
 *   <li>A file that changes on disk is read again. If that would lose edits, the user is asked, once for each change.
 *   <li>Save asks before it replaces a version that the editor has not read.
 *   <li>The editor follows a file that is moved or renamed in the workspace.
 *   <li>A file that is deleted stays open and counts as unsaved, so that Save brings it back.
 * </ul>
 *
 * <p>An input that is no file, such as a stored graph, has only the dirty mark and Revert.
 */
public final class FileSession {
    private static final int DIALOG_POLL_MILLIS = 500;

    /** What an editor does for its session. All of it is called on the UI thread. */
    public interface Content {
        /** What Save would write; null while nothing has been read. */
        Object state();

        default boolean isSame(Object state, Object saved) {
            return state == saved;
        }

        /** Starts to read the file, and calls {@link FileSession#loaded} once the content is shown. */
        void load();

        /** Asks for the file of Save As. Empty if the user cancels. */
        Optional<Path> askWhereToSave();

        /**
         * Writes the content, and tells the user if that fails.
         *
         * @return the file that was written, which is another if the user chose another format; empty if none was
         */
        Optional<LocalFile> write(LocalFile target, boolean isSaveAs);

        /** The file was saved, or has a new name or place. The editor takes the input, and its name. */
        void takeInput(IEditorInput input);

        void dirtyStateChanged();

        /** False if the editor only reads this kind of file, so that Save means Save As. */
        default boolean canSaveInPlace() {
            return true;
        }

        /** Other files that the content was read from. A change of one counts as a change on disk. */
        default List<Path> otherFiles() {
            return List.of();
        }

        /** False if a change on disk can wait until the editor is next seen. */
        default boolean reloadsWhileHidden() {
            return true;
        }
    }

    private final IEditorPart editor;
    private final Content content;
    /** The version of each file that was last read, written or asked about. */
    private final Map<Path, String> seen = new HashMap<>();

    private Control control;
    private LocalFile file;
    private volatile IFile resource;
    private OverwriteGuard guard;
    private OverwriteGuard guardOfLoad;
    private Object saved;
    private boolean isDeleted;
    private boolean isSaving;

    /** The editor must have its site and input. */
    public FileSession(IEditorPart editor, Content content) {
        this.editor = editor;
        this.content = content;
        file = LocalFile.of(editor.getEditorInput());
        resource = editor.getEditorInput().getAdapter(IFile.class);
    }

    /** Null if the input is no file on this computer. */
    public LocalFile file() {
        return file;
    }

    /** Reads the file, and watches it as long as the editor's control lives. It handles Revert in the scope. */
    public void open(Control root, CommandScope scope) {
        control = root;
        scope.handle(IWorkbenchCommandConstants.FILE_REVERT, this::revert);
        if (file != null) {
            watch(root.getDisplay());
        }
        reload();
    }

    private void watch(Display display) {
        IResourceChangeListener resourceListener = event -> {
            IFile movedTo = movedTo(event.getDelta());
            display.asyncExec(() -> follow(movedTo));
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(resourceListener, IResourceChangeEvent.POST_CHANGE);
        IPartListener2 partListener = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == editor) {
                    display.asyncExec(FileSession.this::checkDisk);
                }
            }
        };
        IWorkbenchPage page = editor.getSite().getPage();
        page.addPartListener(partListener);
        control.addListener(SWT.Activate, event -> display.asyncExec(this::checkDisk));
        control.addDisposeListener(event -> {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(resourceListener);
            page.removePartListener(partListener);
        });
    }

    /** Null unless the change moved the editor's file. */
    private IFile movedTo(IResourceDelta change) {
        IFile known = resource;
        IResourceDelta own = known == null || change == null ? null : change.findMember(known.getFullPath());
        if (own == null || own.getMovedToPath() == null) {
            return null;
        }
        resource = known.getWorkspace().getRoot().getFile(own.getMovedToPath());
        return resource;
    }

    private void follow(IFile movedTo) {
        if (movedTo != null && movedTo.getLocation() != null && !control.isDisposed()) {
            LocalFile target = new LocalFile(movedTo.getLocation().toPath());
            seen.put(target.path(), seen.remove(file.path()));
            guard = guard == null ? null : guard.movedTo(target);
            guardOfLoad = guardOfLoad.movedTo(target);
            file = target;
            content.takeInput(new FileEditorInput(movedTo));
            if (!hasEdits()) {
                // Relative addresses in the file may now lead elsewhere.
                reload();
            }
        }
        checkDisk();
    }

    private void checkDisk() {
        if (control.isDisposed() || isSaving) {
            return;
        }
        if (isDialogOpen()) {
            // The dialog may be about to edit the content that it was opened on.
            control.getDisplay().timerExec(DIALOG_POLL_MILLIS, this::checkDisk);
            return;
        }
        if (isDeleted == Files.exists(file.path())) {
            isDeleted = !isDeleted;
            content.dirtyStateChanged();
        }
        if (isDeleted || !control.isVisible() && !content.reloadsWhileHidden()) {
            return;
        }
        List<LocalFile> changed = watched().filter(this::hasChanged).toList();
        if (!changed.isEmpty()) {
            changed.forEach(each -> seen.put(each.path(), each.stamp()));
            String question = changed.get(0).name()
                    + " has changed on disk. Read it again, and lose the changes that are not saved?";
            if (!hasEdits() || confirm(editor, question)) {
                reload();
            }
        }
    }

    private boolean isDialogOpen() {
        return Stream.of(control.getDisplay().getShells())
                .anyMatch(shell ->
                        shell.isVisible() && (shell.getStyle() & (SWT.APPLICATION_MODAL | SWT.PRIMARY_MODAL)) != 0);
    }

    private Stream<LocalFile> watched() {
        return Stream.concat(
                Stream.ofNullable(file), content.otherFiles().stream().map(LocalFile::new));
    }

    private boolean hasChanged(LocalFile watched) {
        String known = seen.get(watched.path());
        return known != null && Files.exists(watched.path()) && !known.equals(watched.stamp());
    }

    /** Reads the input again, after asking if that loses edits. */
    public void revert() {
        if (!hasEdits() || confirmRevert(editor)) {
            reload();
        }
    }

    /** Asks whether an editor's unsaved edits may be lost. */
    public static boolean confirmRevert(IEditorPart editor) {
        return confirm(editor, "Read " + editor.getTitle() + " again, and lose the changes that are not saved?");
    }

    private static boolean confirm(IEditorPart editor, String question) {
        return MessageDialog.openQuestion(
                editor.getSite().getShell(), "Read Again", LegacyActionTools.escapeMnemonics(question));
    }

    /** Reads the input again without asking, as after a failure. */
    public void reload() {
        seen.clear();
        if (file != null) {
            seen.put(file.path(), file.stamp());
            guardOfLoad = new OverwriteGuard(file);
        }
        content.load();
        content.dirtyStateChanged();
    }

    /** The editor now shows what {@link Content#load} has read. After a failed load, Save still asks before it replaces the file. */
    public void loaded() {
        guard = guardOfLoad;
        watched().forEach(each -> seen.putIfAbsent(each.path(), each.stamp()));
        markSaved();
    }

    /** Takes the present state for the saved one. Only an editor that saves elsewhere than in a file needs to call it. */
    public void markSaved() {
        saved = content.state();
        content.dirtyStateChanged();
    }

    /** Whether the content differs from what was last read or written. */
    public boolean hasEdits() {
        Object state = content.state();
        return state != null && saved != null && !content.isSame(state, saved);
    }

    public boolean isDirty() {
        boolean isOnlyHere = isDeleted && content.canSaveInPlace() && content.state() != null;
        return isOnlyHere || hasEdits();
    }

    /** @param monitor is cancelled unless the content was saved, which keeps a closing editor open; may be null */
    public void save(IProgressMonitor monitor) {
        boolean isSaved = content.canSaveInPlace() ? saveInPlace() : saveAs();
        if (!isSaved && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    private boolean saveInPlace() {
        return content.state() != null && guard.allowsWriting(control.getShell()) && write(file, false);
    }

    /** Asks for a file, and saves there. */
    public boolean saveAs() {
        return content.state() != null
                && content.askWhereToSave().filter(this::saveAs).isPresent();
    }

    /** The file becomes the editor's input, unless that is no file: then it is only a copy. */
    public boolean saveAs(Path target) {
        return write(new LocalFile(target), true);
    }

    private boolean write(LocalFile target, boolean isSaveAs) {
        Optional<LocalFile> written;
        isSaving = true;
        try {
            written = content.write(target, isSaveAs);
        } finally {
            isSaving = false;
        }
        if (written.isPresent() && file != null) {
            IEditorInput input = written.get().equals(file)
                    ? editor.getEditorInput()
                    : written.get().input();
            file = written.get();
            resource = input.getAdapter(IFile.class);
            guard = new OverwriteGuard(file);
            seen.put(file.path(), file.stamp());
            isDeleted = false;
            content.takeInput(input);
            markSaved();
        }
        return written.isPresent();
    }
}
