package org.triptych.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;

/** What a plug-in adds to the Sources view, through the extension point {@code org.triptych.ui.sources}. */
public interface SourceProvider {
    /** The sources that the user has added. This runs on the UI thread, so it opens none of them. */
    List<SourceNode> sources();

    /** The action that adds one more. */
    IAction adding(Shell shell);

    /** Null unless the file is of this kind. */
    default QueryTarget queryable(LocalFile file) {
        return null;
    }

    /**
     * Makes a small source of this kind, unless it is there. This runs off the UI thread.
     *
     * @param samples the sample files
     * @param place where a store may be made
     * @return what lists and shows it
     */
    Parts.Opening sample(Path samples, Path place, Progress progress) throws IOException;
}
