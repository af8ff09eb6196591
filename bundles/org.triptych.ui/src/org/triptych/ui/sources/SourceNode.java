package org.triptych.ui.sources;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Progress;

/** A row of the Sources view. Equal nodes keep their place and stay expanded when the view refreshes, so a record serves well. */
public interface SourceNode {

    String label();

    /** Quiet text after the label; may be empty. */
    String detail();

    default String toolTip() {
        return detail();
    }

    ImageDescriptor icon();

    /** With one, the row gets the commands Query This and Show in Graph, and a top row is listed in the Query Console. */
    default Optional<SourceHandle> source() {
        return Optional.empty();
    }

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

    /** What can be done while the row is selected, in the order of its context menu. */
    default List<SourceCommand> commands(Shell shell) {
        return List.of();
    }

    /** Whether a double click runs the first of its commands. If not, it runs Query This. */
    default boolean opensWithFirstCommand() {
        return true;
    }
}
