package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.Store;
import org.triptych.store.StoreUpdate;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.sources.SourceHandle;
import org.triptych.ui.sources.Sources;

/** Whatever the Sources view lists can be asked and drawn, also a kind from a plug-in that Triptych knows nothing of. */
class EverySourceTest extends WorkbenchCase {

    private static final SourceList STORES = new SourceList("org.triptych.store.ui", "stores");
    private static final SourceList GRAPH_DATABASES = new SourceList("org.triptych.graph.ui", "databases");

    @TempDir
    Path folder;

    @AfterEach
    void forgetSources() throws BackingStoreException {
        page().hideView(page().findView(QueryConsole.VIEW_ID));
        for (SourceList list : List.of(STORES, GRAPH_DATABASES)) {
            InstanceScope.INSTANCE.getNode(list.bundle()).node(list.kind()).removeNode();
        }
        Sources.changed();
    }

    private static ConsoleDriver console() throws PartInitException {
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        return console;
    }

    private static void openFirstCell(ConsoleDriver console) {
        console.table().setSelection(0);
        item(console.table().getMenu(), "Open").notifyListeners(SWT.Selection, new Event());
        settle();
    }

    @Test
    void theExamplePlugInsSourceIsListedAskedAndDrawn() throws Exception {
        Path file = Files.writeString(folder.resolve("violin.parts"), "violin: neck, body\nneck: scroll\nno part\n");
        inNextDialog(shell -> {
            all(shell, Text.class).get(0).setText(file.toString());
            click(shell, "OK");
        });
        SourcesDriver.add("org.example.parts.add");
        try {
            assertEquals(List.of("violin.parts  " + folder), sources());

            SourcesDriver.run("Query This", 0);
            ConsoleDriver console = console();
            assertEquals(
                    List.of("part:body", "part:neck", "part:scroll"),
                    console.run("SELECT ?p { part:violin part:hasPart+ ?p } ORDER BY ?p"));
            assertContains(texts(console.halves()), "1 warning");

            SourcesDriver.run("Show in Graph", 0);
            assertEquals(
                    Set.of("part:violin", "part:neck", "part:body", "part:scroll"),
                    DiagramDriver.active().labels());
        } finally {
            SourcesDriver.run("Remove from List", 0);
        }
        assertTrue(Sources.all().isEmpty());
    }

    @Test
    void aStoreIsDrawnFromItsRowAndFromAnAnswerAndItsEditorIsRemembered() throws Exception {
        Path release = Files.writeString(
                folder.resolve("zoo.ttl"),
                "<urn:zoo:a> <urn:zoo:p> <urn:zoo:b> . <urn:zoo:c> <urn:zoo:p> <urn:zoo:d> .");
        new StoreUpdate(Store.folder(folder.resolve("store")), RdfDocument.open(release)).apply(Progress.NONE);
        STORES.save(new SavedSource("1", "Zoo", folder.resolve("store").toString(), "", ""), "");

        SourcesDriver.run("Show in Graph", 0);
        assertEquals(Set.of("a", "b", "c", "d"), DiagramDriver.active().labels());
        IEditorInput input = page().getActiveEditor().getEditorInput();
        assertEquals("Zoo", input.getName());
        XMLMemento memento = XMLMemento.createWriteRoot("input");
        input.getPersistable().saveState(memento);
        assertEquals(input, restored(input.getPersistable().getFactoryId(), memento));

        SourcesDriver.run("Query This", 0);
        ConsoleDriver console = console();
        console.run("SELECT ?s { ?s ?p <urn:zoo:d> }");
        openFirstCell(console);
        assertEquals(Set.of("c", "d"), DiagramDriver.active().labels());
        assertEquals(1, page().getEditorReferences().length);
    }

    private static IEditorInput restored(String factory, IMemento memento) {
        return (IEditorInput)
                PlatformUI.getWorkbench().getElementFactory(factory).createElement(memento);
    }

    private void listGraph() throws IOException, BackingStoreException {
        try (GraphDatabase database = GraphDatabase.embedded(folder.resolve("graphs"), true)) {
            database.importing(TextFile.of("digraph { \"saw mill\" -> shop; alone }", "g.gv", null))
                    .into(GraphInfo.of("wood/2", "Wood"), Progress.NONE);
            database.commit();
        }
        GRAPH_DATABASES.save(
                new SavedSource("1", "Graphs", folder.resolve("graphs").toString(), "", ""), "");
    }

    @Test
    void aStoredGraphIsAskedAndAnAnswerLeadsToItsVertex() throws Exception {
        listGraph();
        SourcesDriver.run("Query This", 0, 0);
        ConsoleDriver console = console();
        assertEquals(List.of("v:saw%20mill"), console.run("SELECT ?from { ?from graph:linksTo v:shop }"));
        openFirstCell(console);
        assertEquals(Set.of("saw mill", "shop"), DiagramDriver.active().labels());
    }

    /** This is format 1 of a stored graph's editor. */
    @Test
    void aStoredGraphsEditorFromAnEarlierWorkspaceOpens() throws Exception {
        listGraph();
        XMLMemento memento = XMLMemento.createWriteRoot("input");
        memento.putString("database", "1");
        memento.putString("graph", "wood/2");
        IEditorInput input = restored("org.triptych.graph.ui.graphInput", memento);
        assertEquals("wood/2", input.getName());
        IDE.openEditor(page(), input, "org.triptych.graph.ui.editor");
        assertEquals(Set.of("saw mill", "shop", "alone"), DiagramDriver.active().labels());
    }

    @Test
    void filesAdaptToASourceByTheirNames() throws Exception {
        for (String name : List.of("a.ttl", "a.ltm", "a.graphml", "a.dbmodel", "a.parts")) {
            assertEquals(
                    name, Adapters.adapt(file(name, ""), SourceHandle.class).name());
        }
        assertNull(Adapters.adapt(file("a.diagram", ""), SourceHandle.class));
        assertNull(Adapters.adapt(file("a.txt", ""), SourceHandle.class));
    }
}
