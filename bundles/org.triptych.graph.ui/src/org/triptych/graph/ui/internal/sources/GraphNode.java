package org.triptych.graph.ui.internal.sources;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.triptych.core.tools.Counts;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.ui.internal.editor.DiagramEditor;
import org.triptych.graph.ui.internal.editor.GraphInput;
import org.triptych.ui.Actions;
import org.triptych.ui.FileChoice;
import org.triptych.ui.SourceNode;
import org.triptych.ui.Sources;

/** A graph's row in the Sources view. */
record GraphNode(SavedDatabase database, GraphInfo info, long vertices, long edges) implements SourceNode {
    private static final int MOST_WARNINGS = 10;

    static void open(Shell shell, SavedDatabase database, String id) {
        try {
            DiagramEditor.open(
                    PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(),
                    new GraphInput(database.source().id(), id));
        } catch (PartInitException e) {
            MessageDialog.openError(shell, "Open Graph", e.getMessage());
        }
    }

    static void warn(Shell shell, String title, List<?> warnings) {
        if (!warnings.isEmpty()) {
            MessageDialog.openWarning(
                    shell,
                    title,
                    warnings.stream()
                            .limit(MOST_WARNINGS)
                            .map(String::valueOf)
                            .collect(Collectors.joining(
                                    "\n",
                                    "Done, with " + Counts.of(warnings.size(), "warning", "warnings") + ":\n\n",
                                    "")));
        }
    }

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
        return GraphSources.icon("graph");
    }

    @Override
    public List<IAction> actions(Shell shell) {
        return List.of(
                Actions.of("&Open Graph", icon(), () -> open(shell, database, info.id())),
                Actions.of("E&xport Graph...", null, () -> export(shell)),
                Actions.of("&Delete Graph", null, () -> delete(shell)));
    }

    private void export(Shell shell) {
        Path file = FileChoice.toSave(shell, "Export Graph as .graphml, .gexf, .gv or .csv", info.id() + ".graphml")
                .orElse(null);
        if (file != null) {
            Sources.change(
                    shell,
                    "Exporting " + label(),
                    progress -> database.read(open -> open.graph(info.id()).export(file, progress)),
                    losses -> warn(
                            shell,
                            "Export Graph",
                            losses.stream()
                                    .map(loss -> "The file does not hold " + loss + ".")
                                    .toList()));
        }
    }

    private void delete(Shell shell) {
        if (MessageDialog.openConfirm(
                shell, "Delete Graph", "Delete " + label() + " with its " + detail() + "? This cannot be undone.")) {
            Sources.change(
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
