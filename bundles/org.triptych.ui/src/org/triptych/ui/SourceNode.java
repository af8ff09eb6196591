package org.triptych.ui;

import java.io.IOException;
import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;

/** A row of the Sources view. Equal nodes keep their place and stay expanded when the view refreshes. */
public interface SourceNode {
    String label();

    /** Quiet text after the label; may be empty. */
    String detail();

    String toolTip();

    ImageDescriptor icon();

    default boolean hasChildren() {
        return false;
    }

    /** Runs off the UI thread. */
    default List<SourceNode> children(Progress progress) throws IOException {
        return List.of();
    }

    /** What stands in place of the children if there are none. */
    default String emptyHint() {
        return "";
    }

    /** The context menu. A double click runs the first action. */
    List<IAction> actions(Shell shell);

    /** Null unless it answers queries. */
    default QueryTarget queryable() {
        return null;
    }

    /** Runs off the UI thread. Null unless it is a relational database. */
    default java.sql.Connection connect() throws IOException {
        return null;
    }
}
