package org.triptych.graph.ui.internal.sources;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TableOptions;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Texts;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.ui.internal.editor.DiagramEditor;
import org.triptych.graph.ui.internal.editor.GraphInput;
import org.triptych.ui.Actions;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceNode;
import org.triptych.ui.SourceProvider;
import org.triptych.ui.Sources;
import org.triptych.ui.TableOptionsDialog;

/** The graph databases in the Sources view. */
public final class GraphSources implements SourceProvider {
    static ImageDescriptor icon(String name) {
        return Icons.descriptor(GraphSources.class, name);
    }

    @Override
    public List<SourceNode> sources() {
        return SavedDatabase.LIST.all().stream()
                .<SourceNode>map(source -> new DatabaseNode(new SavedDatabase(source)))
                .toList();
    }

    @Override
    public IAction adding(Shell shell) {
        return Actions.of("Add Graph Database...", icon("add-database"), () -> new DatabaseDialog(shell, null).open());
    }

    @Override
    public Parts.Opening sample(Path samples, Path place, Progress progress) throws IOException {
        String id = "tonewood";
        TextFile file = TextFile.read(samples.resolve(id + ".graphml"));
        new SavedDatabase(new SavedSource("", "", place.toString(), "", ""))
                .change(open ->
                        open.graphs().stream().anyMatch(graph -> graph.id().equals(id))
                                ? null
                                : open.importing(file).into(GraphInfo.of(id, id), progress));
        return page -> DiagramEditor.open(
                page,
                new GraphInput(SavedDatabase.LIST.sample("Sample graphs", place).id(), id));
    }

    private record DatabaseNode(SavedDatabase database) implements SourceNode {
        @Override
        public String label() {
            return database.source().name();
        }

        @Override
        public String detail() {
            return database.source().address();
        }

        @Override
        public String toolTip() {
            return detail();
        }

        @Override
        public ImageDescriptor icon() {
            return GraphSources.icon("database");
        }

        @Override
        public boolean hasChildren() {
            return true;
        }

        @Override
        public List<SourceNode> children(Progress progress) throws IOException {
            return List.copyOf(database.graphs(database.source().login()));
        }

        @Override
        public String emptyHint() {
            return "Double-click to import a file";
        }

        @Override
        public List<IAction> actions(Shell shell) {
            return List.of(
                    Actions.of("&Import Graph...", null, () -> importFile(shell)),
                    Actions.of("&New Graph...", GraphSources.icon("graph"), () -> create(shell)),
                    Actions.of("&Edit Database...", null, () -> new DatabaseDialog(shell, database.source()).open()),
                    SavedDatabase.LIST.removing(database.source(), shell));
        }

        /** Null if the user cancels. */
        private static String askForId(Shell shell, String title, String proposed) {
            InputDialog dialog =
                    new InputDialog(shell, title, "The graph's id:", proposed, text -> text.isBlank() ? "" : null);
            return dialog.open() == Window.OK ? dialog.getValue().strip() : null;
        }

        private void create(Shell shell) {
            String id = askForId(shell, "New Graph", "");
            if (id != null) {
                Sources.change(
                        shell,
                        "Creating " + id,
                        progress -> database.change(open -> open.create(GraphInfo.of(id, id))),
                        created -> GraphNode.open(shell, database, id));
            }
        }

        private void importFile(Shell shell) {
            FileDialog dialog = new FileDialog(shell, SWT.OPEN);
            dialog.setText("Import Graph");
            dialog.setFilterNames(new String[] {"GraphML, GEXF, DOT, GML, Pajek, TGF and edge lists", "All files"});
            dialog.setFilterExtensions(new String[] {
                "*.graphml;*.gexf;*.gv;*.dot;*.gml;*.net;*.paj;*.tgf;*.edgelist;*.csv;*.tsv;*.xlsx;*.edges;*.gz", "*"
            });
            Path file = Optional.ofNullable(dialog.open()).map(Path::of).orElse(null);
            String id = file == null
                    ? null
                    : askForId(
                            shell, "Import Graph", Texts.stem(file.getFileName().toString()));
            if (id == null) {
                return;
            }
            Optional<TableOptions> first = GraphDocument.isNamedAsTable(file.toString())
                    ? TableOptionsDialog.ask(shell, "Import Graph", TableOptions.AUTOMATIC, null)
                    : Optional.of(TableOptions.AUTOMATIC);
            first.ifPresent(chosen -> TableOptionsDialog.<List<Problem>>importing(
                    shell,
                    "Importing " + file.getFileName(),
                    chosen,
                    options -> progress -> {
                        GraphDocument document = GraphDocument.read(file, file.toString(), options);
                        return database.change(open -> open.importing(document)
                                .into(GraphInfo.of(id, id), progress)
                                .warnings());
                    },
                    warnings -> {
                        GraphNode.open(shell, database, id);
                        GraphNode.warn(shell, "Import Graph", warnings);
                    }));
        }
    }
}
