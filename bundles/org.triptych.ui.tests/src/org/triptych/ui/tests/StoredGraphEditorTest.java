package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.views.properties.IPropertySource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.graph.Edge;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;
import org.triptych.ui.sources.Sources;

/** Editing a graph in a real embedded database. */
class StoredGraphEditorTest extends WorkbenchCase {
    private static final Preferences SAVED = InstanceScope.INSTANCE.getNode("org.triptych.graph.ui");

    @TempDir
    Path folder;

    private DiagramDriver driver;

    @BeforeEach
    void openGraph() throws Exception {
        inDatabase(database -> {
            StoredGraph graph = database.create(GraphInfo.of("rivers", "Rivers"));
            Stream.of("Inn", "Danube", "Isar").forEach(id -> graph.add(new Vertex(id)));
            graph.add(new Edge("1", "Inn", "Danube", true));
            graph.add(new Edge("2", "Isar", "Danube", true));
            return graph;
        });
        // The list of databases in format 1, as Eclipse keeps it in the workspace.
        Map.of("format", "1", "name", "Maps", "address", folder.toString(), "updateAddress", "", "user", "")
                .forEach(SAVED.node("databases/1")::put);
        Sources.changed();
        reopen();
    }

    @AfterEach
    void forgetDatabases() throws BackingStoreException {
        page().closeAllEditors(false);
        SAVED.node("databases").removeNode();
        Sources.changed();
        settle();
    }

    private <T> T inDatabase(Function<GraphDatabase, T> work) {
        try (GraphDatabase database = GraphDatabase.embedded(folder, true)) {
            T result = work.apply(database);
            database.commit();
            return result;
        }
    }

    private Map<String, Value> stored(String vertex) {
        return inDatabase(database -> database.graph("rivers").vertex(vertex).attributes());
    }

    private void reopen() throws PartInitException {
        page().closeAllEditors(false);
        SourcesDriver.run("Open", 0, 0);
        driver = DiagramDriver.active();
    }

    private void save() {
        page().saveEditor(driver.editor(), false);
        settle();
    }

    private void rename(String node, String label) {
        driver.select(node);
        driver.menu("Rename");
        driver.type(label);
    }

    @Test
    void editsAreUndoneRedoneSavedAndReopenedWithTheirLayout() throws Exception {
        Diagram first = driver.diagram();
        driver.menu("New Vertex");
        driver.click(new Point(70, 40), 0);
        driver.type("Lech");
        driver.menu("New Edge");
        driver.click(driver.at("Lech"), 0);
        driver.click(driver.at("Inn"), 0);
        assertEquals(Set.of("Lech>Inn", "Inn>Danube", "Isar>Danube"), driver.links());

        driver.click(driver.linkFrom("Lech").get(1), 0);
        driver.drag(driver.linkFrom("Lech").get(2), driver.at("Danube"), 0);
        driver.click(driver.linkFrom("Lech").get(1), 0);
        driver.menu("Rename");
        driver.type("joins");
        driver.select("Isar");
        driver.menu("Delete");
        driver.drag(driver.at("Inn"), driver.at("Inn").getTranslated(90, -30), 0);
        assertEquals(Set.of("Lech>Danube joins", "Inn>Danube"), driver.links());
        assertEquals(first.place("Inn").shifted(90, -30), driver.diagram().place("Inn"));

        int steps = 7;
        IntStream.range(0, steps).forEach(step -> driver.menu("Undo"));
        assertEquals(first, driver.diagram());
        assertFalse(driver.editor().isDirty());
        IntStream.range(0, steps).forEach(step -> driver.menu("Redo"));
        assertTrue(driver.editor().isDirty());
        assertEquals(Map.of(), stored("Isar"));

        Arrangement layout = driver.diagram().arrangement();
        save();
        assertFalse(driver.editor().isDirty());
        reopen();
        assertEquals(Set.of("Lech>Danube joins", "Inn>Danube"), driver.links());
        assertEquals(layout, driver.diagram().arrangement());
        assertEquals("rivers  3 vertices, 2 edges", sources().get(1));
    }

    @Test
    void aSavedDeletionCanStillBeUndone() throws Exception {
        driver.select("Danube");
        driver.menu("Delete");
        save();
        assertEquals("rivers  2 vertices, 0 edges", sources().get(1));
        driver.menu("Undo");
        save();
        reopen();
        assertEquals(Set.of("Inn>Danube", "Isar>Danube"), driver.links());
    }

    @Test
    void attributesAreEditedAsProperties() {
        driver.select("Inn");
        inNextDialog(shell -> {
            all(shell, Text.class).get(0).setText("source = Maloja");
            click(shell, "OK");
        });
        driver.menu("Set Attribute");
        IPropertySource properties = (IPropertySource) ((IStructuredSelection)
                        driver.editor().getSite().getSelectionProvider().getSelection())
                .getFirstElement();
        Object row = Stream.of(properties.getPropertyDescriptors())
                .filter(each -> each.getDisplayName().equals("source"))
                .findFirst()
                .orElseThrow()
                .getId();
        assertEquals("Maloja", properties.getPropertyValue(row));
        properties.setPropertyValue(row, "Lunghin");
        save();
        assertEquals(Value.of("Lunghin"), stored("Inn").get("source"));
    }

    @Test
    void aClashIsReportedAndLosesNeitherSide() {
        rename("Inn", "En");
        inDatabase(database -> {
            database.graph("rivers").attributesOfVertex("Inn").add("label", Value.of("Eno"));
            return database;
        });
        List<String> messages = new ArrayList<>();
        inNextDialog(shell -> {
            messages.add(texts(shell));
            click(shell, "Cancel");
        });
        save();
        assertContains(messages.get(0), "Another user has set the attribute 'label' of the vertex 'Inn' to 'Eno'.");
        assertEquals(Value.of("Eno"), stored("Inn").get("label"));
        assertTrue(driver.editor().isDirty() && driver.labels().contains("En"));

        inNextDialog(shell -> click(shell, "Overwrite"));
        save();
        assertEquals(Value.of("En"), stored("Inn").get("label"));
    }
}
