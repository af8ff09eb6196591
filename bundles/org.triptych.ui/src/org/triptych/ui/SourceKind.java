package org.triptych.ui;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Shell;

/** What a plug-in adds to the Sources view, through the extension point {@code org.triptych.ui.sources}. */
public interface SourceKind {
    /** The sources that the user has added. This runs on the UI thread, so it opens none of them. */
    List<SourceNode> sources();

    /** The action that adds one more. */
    IAction adding(Shell shell);

    /** Null unless the file is of this kind. */
    default Queryable queryable(LocalFile file) {
        return null;
    }
}
