package org.triptych.ui;

import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where to write a file, and before overwriting one. */
public final class FileChoice {
    private FileChoice() {}

    /** @param proposed a name, or a path in the folder to start from */
    public static Optional<Path> toSave(Shell shell, String title, String proposed) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText(title);
        dialog.setFilterPath(new File(proposed).getParent());
        dialog.setFileName(new File(proposed).getName());
        dialog.setOverwrite(true);
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }
}
