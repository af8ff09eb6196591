package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeyBinding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Mark;
import org.triptych.diagram.MemoryDiagramSource;
import org.triptych.diagram.Node;
import org.triptych.diagram.NodeType;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Vertex;
import org.triptych.graph.ui.DiagramView;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;
import org.triptych.ui.CommandScope;

/** Every action is a command that can be found, and keys are bindings that can be changed. */
class CommandsTest extends EditorsCase {
    private static final String HIDE = "org.triptych.graph.ui.hide";

    private final ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    private final IBindingService bindings = PlatformUI.getWorkbench().getService(IBindingService.class);
    private final Set<String> unseen = new TreeSet<>();

    private List<Command> declared(String prefix) {
        return Stream.of(commands.getDefinedCommands())
                .filter(command -> command.getId().startsWith(prefix))
                .toList();
    }

    private void expect(String... bundles) {
        Stream.of(bundles)
                .flatMap(bundle -> declared("org.triptych." + bundle + ".").stream())
                .forEach(command -> unseen.add(command.getId()));
        assertFalse(unseen.isEmpty());
    }

    private boolean isEnabled(String commandId) {
        Command command = commands.getCommand(commandId);
        command.setEnabled(
                page().getWorkbenchWindow().getService(IHandlerService.class).getCurrentState());
        return command.isHandled() && command.isEnabled();
    }

    /** Finds each expected command that is enabled now in Find Actions. */
    private void findEnabled() throws CommandException {
        List<String> enabled = unseen.stream().filter(this::isEnabled).toList();
        try (QuickAccess quickAccess = QuickAccess.open()) {
            for (String id : enabled) {
                quickAccess.find(commands.getCommand(id));
                unseen.remove(id);
            }
        }
    }

    @Test
    void findActionsListsTheCommandsOfDiagrams(@TempDir Path folder) throws Exception {
        expect("graph.ui", "app");
        assertFalse(isEnabled(HIDE));
        DiagramDriver chain = drawChain("chain.gv");
        chain.startFrom("n150");
        chain.select("n149", "n151");
        findEnabled();
        DiagramDriver graph = openStoredGraph(folder);
        graph.click(graph.linkFrom("Inn").get(1), 0);
        findEnabled();
        assertEquals(Set.of(), unseen);
        page().closeAllEditors(false);
    }

    private static DiagramDriver openStoredGraph(Path folder) throws PartInitException {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            StoredGraph graph = database.create(GraphInfo.of("rivers", "Rivers"));
            Stream.of("Inn", "Danube").forEach(id -> graph.add(new Vertex(id)));
            graph.add(new Edge("1", "Inn", "Danube", true));
            database.commit();
        }
        Map.of("format", "1", "name", "Maps", "address", folder.toString())
                .forEach(InstanceScope.INSTANCE.getNode("org.triptych.graph.ui").node("databases/1")::put);
        XMLMemento input = XMLMemento.createWriteRoot("input");
        input.putString("database", "1");
        input.putString("graph", "rivers");
        open("org.triptych.graph.ui.graphInput", input, "org.triptych.graph.ui.editor");
        return DiagramDriver.active();
    }

    /** As after a restart. */
    private static void open(String factory, IMemento input, String editor) throws PartInitException {
        page().openEditor(
                        (IEditorInput) PlatformUI.getWorkbench()
                                .getElementFactory(factory)
                                .createElement(input),
                        editor);
    }

    @Test
    void findActionsListsTheCommandsOfTopicMaps(@TempDir Path folder) throws Exception {
        expect("topics.ui");
        TopicDriver map = openTopicMap();
        map.search("violin");
        for (String line : List.of("Names", "Name: Violin", "Material: Spruce")) {
            map.choose(line);
            findEnabled();
        }
        TopicDriver store = openTopicStore(folder);
        store.search("ada");
        for (String line : List.of("The store has more", "object: Mill")) {
            store.choose(line);
            findEnabled();
        }
        assertEquals(Set.of(), unseen);
        page().closeAllEditors(false);
        settle();
    }

    /** Ada has more associations than the editor reads at once. */
    private static TopicDriver openTopicStore(Path folder) throws IOException, PartInitException {
        try (TopicStore store = TopicStore.open(folder.toString(), null, true)) {
            Loader loader = store.load(Progress.NONE);
            loader.put(new Description("ada", "Ada", List.of(), Map.of()));
            loader.put(new Description("mill", "Mill", List.of(), Map.of()));
            Transaction sale = new Transaction("a", Instant.EPOCH, Map.of());
            loader.record(new org.triptych.topics.store.Link("ada", "buys", "mill"), sale);
            for (int each = 0; each < 700; each++) {
                loader.put(new Description("p" + each, "Person " + each, List.of(), Map.of()));
                loader.record(new org.triptych.topics.store.Link("ada", "knows", "p" + each), sale);
            }
            loader.finish();
        }
        Map.of("format", "1", "name", "Shop", "address", folder.toString())
                .forEach(
                        InstanceScope.INSTANCE.getNode("org.triptych.topics.ui").node("stores/1")::put);
        XMLMemento input = XMLMemento.createWriteRoot("input");
        Map.of("bundle", "org.triptych.topics.ui", "kind", "stores", "source", "1")
                .forEach(input::putString);
        open("org.triptych.ui.sourceInput", input, "org.triptych.topics.ui.storeEditor");
        return TopicDriver.active();
    }

    @Test
    void findActionsListsTheCommandsOfComparisonsAndMerges() throws Exception {
        expect("diff.ui");
        unseen.add(CommandScope.COPY_IRI);
        compare("nq", "<urn:a> <urn:p> <urn:b> <urn:v1> .", "<urn:a> <urn:p> <urn:b%zz> <urn:v2> .");
        findEnabled();
        merge();
        findEnabled();
        run("org.triptych.diff.ui.takeOurs");
        run("org.triptych.diff.ui.takeTheirs");
        assertContains(texts(window()), "all settled");
        findEnabled();
        run("org.triptych.diff.ui.reopenConflict");
        assertContains(texts(window()), "2 conflicts, 1 open");
        assertEquals(Set.of(), unseen);
    }

    @Test
    void findActionsListsTheCommandsOfDatabases() throws Exception {
        expect("rdb.ui");
        TopicDriver database = openDatabase();
        select(database.tree(), database.tree().getItem(0));
        findEnabled();
        assertEquals(List.of("7"), ConsoleDriver.lines(querySql(database, "SELECT 7", true)));
        findEnabled();
        assertEquals(Set.of(), unseen);
    }

    @Test
    void findActionsRunsACommandOnTheDiagramThatHadTheFocus() throws Exception {
        DiagramDriver driver = draw("abc.gv", "digraph { a -> b -> c }");
        driver.select("a");
        focus(driver.canvas());
        try (QuickAccess quickAccess = QuickAccess.open()) {
            quickAccess.run(commands.getCommand(HIDE));
        }
        assertEquals(Set.of("b", "c"), driver.labels());
        try (QuickAccess quickAccess = QuickAccess.open()) {
            quickAccess.run(commands.getCommand(IWorkbenchCommandConstants.EDIT_UNDO));
        }
        assertEquals(Set.of("a", "b", "c"), driver.labels());
    }

    @Test
    void aReboundKeyWorksAndTheOldOneNoLonger() throws Exception {
        DiagramDriver driver = draw("abc.gv", "digraph { a -> b -> c }");
        Binding[] defaults = bindings.getBindings();
        // These are the two bindings that the Keys page saves: one cancels the default, and one takes its place.
        Stream<Binding> changes = Stream.of(
                userBinding("H", null), userBinding("X", new ParameterizedCommand(commands.getCommand(HIDE), null)));
        bindings.savePreferences(
                bindings.getActiveScheme(),
                Stream.concat(Stream.of(defaults), changes).toArray(Binding[]::new));
        try {
            driver.select("a");
            driver.key('h');
            assertEquals(Set.of("a", "b", "c"), driver.labels());
            driver.key('x');
            assertEquals(Set.of("b", "c"), driver.labels());
        } finally {
            bindings.savePreferences(bindings.getActiveScheme(), defaults);
        }
        driver.select("b");
        driver.key('h');
        assertEquals(Set.of("c"), driver.labels());
    }

    private Binding userBinding(String key, ParameterizedCommand command) throws ParseException {
        return new KeyBinding(
                KeySequence.getInstance(key),
                command,
                bindings.getActiveScheme().getId(),
                "org.triptych.graph.ui.keys",
                null,
                null,
                null,
                Binding.USER);
    }

    @Test
    void theKeysWorkInAnEmbeddedDiagramAndLeaveItsTextFieldsAlone() throws Exception {
        TopicDriver map = openTopicMap();
        map.turnTo(1);
        DiagramDriver diagram = new DiagramDriver(map.editor());
        diagram.select("Violin");
        assertTrue(pressKey(all(diagram.pane(), Text.class).get(0), 'h'));
        diagram.menu("Rename");
        Text box = all(diagram.canvas(), Text.class).get(0);
        assertTrue(pressKey(box, 'h'));
        assertTrue(pressKey(box, SWT.DEL));
        diagram.type("Violin");
        assertTrue(diagram.labels().contains("Violin"));
        int width = diagram.onScreen(diagram.id("Violin")).width;
        diagram.key('+');
        assertTrue(diagram.onScreen(diagram.id("Violin")).width > width);
        assertFalse(pressKey(diagram.canvas(), 'h'));
        assertFalse(diagram.labels().contains("Violin"));
    }

    @Test
    void theKeysAndTheMenuWorkInADiagramInADialog() {
        Shell dialog = new Shell(window(), SWT.DIALOG_TRIM);
        try {
            dialog.setLayout(new FillLayout());
            DiagramView view = new DiagramView(dialog, null, node -> {});
            MemoryDiagramSource source = new MemoryDiagramSource();
            Stream.of("a", "b")
                    .forEach(id -> source.add(new Node(id, id, new NodeType("", NodeType.Shape.BOX, 0), Mark.NONE)));
            dialog.open();
            view.show("two", progress -> source, all -> List.of("a", "b"));
            settle();
            Control canvas = view.getAdapter(GraphicalViewer.class).getControl();
            view.select("a");
            pressKey(canvas, 'h');
            assertEquals(1, view.getAdapter(Diagram.class).nodes().size());
            item(canvas.getMenu(), "Undo").notifyListeners(SWT.Selection, new Event());
            assertEquals(2, view.getAdapter(Diagram.class).nodes().size());
        } finally {
            dialog.dispose();
            window().forceActive();
        }
    }

    @Test
    void deleteAndTheEditMenuActOnWhatHasTheFocus() throws Exception {
        TopicDriver map = openTopicMap();
        map.search("violin");
        Tree form = map.choose("Name: Violin");
        assertTrue(pressKey(all(map.pages(), Text.class).get(0), SWT.DEL));
        assertFalse(map.editor().isDirty());
        pressKey(form, SWT.DEL);
        assertFalse(map.form().contains("Name: Violin"));
        MenuItem undo = item(item(window().getMenuBar(), "Edit").getMenu(), "Undo");
        assertTrue(undo.isEnabled());
        undo.notifyListeners(SWT.Selection, new Event());
        assertTrue(map.form().contains("Name: Violin"));
    }

    @Test
    void aButtonWorksWhileAnotherPartIsActive() throws Exception {
        DiagramDriver driver = draw("abc.gv", "digraph { a -> b -> c }");
        driver.select("a");
        page().showView(IPageLayout.ID_PROJECT_EXPLORER);
        TopicDriver.press(driver.pane(), "Hide");
        assertEquals(Set.of("b", "c"), driver.labels());
    }
}
