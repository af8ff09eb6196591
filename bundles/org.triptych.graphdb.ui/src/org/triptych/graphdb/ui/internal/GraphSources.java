package org.triptych.graphdb.ui.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import org.triptych.graph.tools.GraphFileKind;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.ui.AddSourceHandler;
import org.triptych.ui.Icons;
import org.triptych.ui.Parts;
import org.triptych.ui.SampleProvider;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceTasks;
import org.triptych.ui.TableOptionsDialog;
import org.triptych.ui.sources.SourceCommand;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.SourceProvider;

/** The graph databases in the Sources view. */
public final class GraphSources implements SourceProvider, SampleProvider {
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
    public Optional<SourceHandle> withKey(String key) {
        return SavedDatabase.graphWithKey(key);
    }

    @Override
    public Optional<SourceHandle> ofFile(Path file) {
        if (new GraphFileKind().match(SourceAddress.of(file), SourceKind.Use.QUERY) == SourceKind.Match.NO) {
            return Optional.empty();
        }
        return Optional.of(revealingVertices(SourceHandle.ofFile(file)));
    }

    /** A query names a vertex by an IRI, and a diagram by its id. */
    static SourceHandle revealingVertices(SourceHandle graph) {
        return graph.withRevealer((page, thing) ->
                DiagramEditors.open(page, graph, GraphFileKind.vertexOf(thing).orElse(thing.value())));
    }

    /** The command that adds one. */
    public static final class Add extends AddSourceHandler {
        @Override
        protected Window createDialog(Shell shell) {
            return new DatabaseDialog(shell, null);
        }
    }

    @Override
    public Parts.Opening sample(Path samples, Progress progress) throws IOException {
        Path place = SavedDatabase.LIST.sampleFolder();
        String id = "tonewood";
        TextFile file = TextFile.read(samples.resolve(id + ".graphml"));
        new SavedDatabase(new SavedSource("", "", place.toString(), "", ""))
                .change(open ->
                        open.graphs().stream().anyMatch(graph -> graph.id().equals(id))
                                ? null
                                : open.importing(file).into(GraphInfo.of(id, id), progress));
        return page -> DiagramEditors.open(
                page, new SavedDatabase(SavedDatabase.LIST.sample("Sample graphs")).handleOf(id), null);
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
        public List<SourceCommand> commands(Shell shell) {
            return List.of(
                    new SourceCommand("org.triptych.graphdb.ui.importGraph", () -> importFile(shell)),
                    new SourceCommand("org.triptych.graphdb.ui.newGraph", () -> create(shell)),
                    new SourceCommand(SourceCommand.EDIT, () -> new DatabaseDialog(shell, database.source()).open()),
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
                SourceTasks.run(
                        shell,
                        "Creating " + id,
                        progress -> database.change(open -> open.create(GraphInfo.of(id, id))),
                        created -> database.draw(id));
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
                        database.draw(id);
                        SourceTasks.warn(shell, "Import Graph", "The graph has been imported.", warnings);
                    }));
        }
    }
}
