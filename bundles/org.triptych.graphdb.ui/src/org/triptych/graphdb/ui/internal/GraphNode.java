package org.triptych.graphdb.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.tools.Counts;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.ui.FileChoice;
import org.triptych.ui.Icons;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;

/** A graph's row in the Sources view. */
record GraphNode(SavedDatabase database, GraphInfo info, long vertices, long edges) implements SourceNode {

    @Override
    public String label() {
        return info.id();
    }

    @Override
    public String detail() {
        return Counts.of(vertices, "vertex", "vertices") + ", " + Counts.of(edges, "edge", "edges");
    }

    @Override
    public String toolTip() {
        return info.name() + "\n" + detail();
    }

    @Override
    public ImageDescriptor icon() {
        return Icons.descriptor(DiagramEditors.class, "graph");
    }

    @Override
    public Optional<SourceHandle> source() {
        return Optional.of(database.handleOf(info.id()));
    }

    @Override
    public List<SourceCommand> commands(Shell shell) {
        return List.of(
                new SourceCommand(SourceCommand.OPEN, () -> database.draw(info.id())),
                new SourceCommand("org.triptych.graphdb.ui.exportGraph", () -> export(shell)),
                new SourceCommand("org.triptych.graphdb.ui.deleteGraph", () -> delete(shell)));
    }

    private void export(Shell shell) {
        Path file = FileChoice.toSave(shell, "Export Graph as .graphml, .gexf, .gv or .csv", info.id() + ".graphml")
                .orElse(null);
        if (file != null) {
            SourceTasks.run(
                    shell,
                    "Exporting " + label(),
                    progress -> database.read(open -> open.graph(info.id()).export(file, progress)),
                    losses -> SourceTasks.warn(
                            shell,
                            "Export Graph",
                            "The graph has been exported.",
                            losses.stream()
                                    .map(loss -> "The file does not hold " + loss + ".")
                                    .toList()));
        }
    }

    private void delete(Shell shell) {
        if (MessageDialog.openConfirm(
                shell, "Delete Graph", "Delete " + label() + " with its " + detail() + "? This cannot be undone.")) {
            SourceTasks.run(
                    shell,
                    "Deleting " + label(),
                    progress -> database.change(open -> {
                        open.graph(info.id()).delete();
                        return info;
                    }),
                    deleted -> {});
        }
    }
}
