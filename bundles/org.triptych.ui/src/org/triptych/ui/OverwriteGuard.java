package org.triptych.ui;

import java.nio.file.Files;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Remembers which version of a file an editor started from, and asks before a save replaces another. */
public final class OverwriteGuard {
    private final LocalFile file;
    private final String stamp;

    /** Starts from the file as it is now. It need not exist. */
    public OverwriteGuard(LocalFile file) {
        this(file, file.stamp());
    }

    private OverwriteGuard(LocalFile file, String stamp) {
        this.file = file;
        this.stamp = stamp;
    }

    /** The same version, after the file was moved. */
    OverwriteGuard movedTo(LocalFile target) {
        return new OverwriteGuard(target, stamp);
    }

    /** True if the file is unchanged or gone, or if the user agrees to replace what another program wrote. */
    public boolean allowsWriting(Shell shell) {
        return !Files.exists(file.path())
                || file.stamp().equals(stamp)
                || MessageDialog.openQuestion(
                        shell,
                        "Save",
                        LegacyActionTools.escapeMnemonics(file.name())
                                + " has changed on disk since it was read. Overwrite those changes?");
    }
}
