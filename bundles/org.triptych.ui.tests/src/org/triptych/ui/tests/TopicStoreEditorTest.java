package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.core.Progress;
import org.triptych.diagram.Diagram;
import org.triptych.topics.store.Description;
import org.triptych.topics.store.Link;
import org.triptych.topics.store.Loader;
import org.triptych.topics.store.TopicStore;
import org.triptych.topics.store.Transaction;
import org.triptych.ui.sources.Sources;

/** The Sources view, the editor and the console on real topic stores. */
class TopicStoreEditorTest extends WorkbenchCase {
    private static final Link BUYS = new Link("ada", "buys", "mill");

    @TempDir
    Path folder;

    @AfterEach
    void forgetStores() throws BackingStoreException {
        InstanceScope.INSTANCE.getNode("org.triptych.topics.ui").node("stores").removeNode();
        Sources.changed();
    }

    private TopicDriver open(String address, TopicStore store) throws Exception {
        Loader loader = store.load(Progress.NONE);
        for (int each = 0; each < 700; each++) {
            loader.put(new Description("p" + each, "Person " + each, List.of("person"), Map.of()));
        }
        loader.put(new Description("ada", "Ada", List.of("person"), Map.of("bill", "row:7")));
        loader.put(new Description("mill", "Mill", List.of("firm"), Map.of()));
        loader.record(BUYS, new Transaction("a", Instant.EPOCH, Map.of("amount", "5")));
        loader.putRow("7", Map.of("total", "12"));
        loader.finish();
        page().showView("org.triptych.ui.sourcesView");
        List<String> messages = new ArrayList<>();
        inNextDialog(shell -> {
            all(shell, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText(address);
            click(shell, "Test Connection");
            all(shell, Text.class).forEach(text -> messages.add(text.getText()));
            click(shell, "OK");
        });
        SourcesDriver.add("org.triptych.topics.ui.addStore");
        assertContains(messages.toString(), "709 topics, 1 association");
        SourcesDriver.run("Open", 0);
        return TopicDriver.active();
    }

    @Test
    void aFolderIsReadLazilyAndEdited() throws Exception {
        try (TopicStore store = TopicStore.open(folder.toString(), null, true)) {
            TopicDriver editor = open(folder.toString(), store);
            assertTrue(
                    rows(editor.tree().getItems()).contains("person  701"),
                    rows(editor.tree().getItems()).toString());
            assertTrue(editor.map().topics().size() < 20);
            editor.search("ada");
            List<String> details = TopicDriver.answer("OK", new ArrayList<>());
            editor.onLine("bill", "Go to");
            assertContains(details.toString(), "total:  12");
            editor.choose("object: Mill");
            settle();
            assertEquals(
                    List.of("1970-01-01T00:00:00Z|a|5"),
                    ConsoleDriver.lines(all(editor.pages(), Table.class).get(0)));
            TopicDriver.fill(null, "2026-01-01", "b", "amount = 7");
            click(editor.pages(), "Record...");
            TopicDriver.fill(null, "buys", null, null, null, "Person 650");
            editor.onLine("Associations", "Add");
            List<String> refusal = TopicDriver.fill(null, null, null, null, null, "Person 650");
            editor.onLine("object: Mill", "Edit");
            assertContains(refusal.toString(), "That association is there already");
            TopicDriver.fill(null, "Countess");
            editor.onLine("Names", "Add");
            editor.undo();
            assertEquals(List.of(BUYS), store.links("ada", 9, Progress.NONE));
            editor.save();
            assertEquals(List.of(BUYS, new Link("ada", "buys", "p650")), store.links("ada", 9, Progress.NONE));
            assertEquals(
                    2, store.transactions(BUYS, null, null, 9, Progress.NONE).size());
            assertEquals(
                    List.of("Ada"),
                    store.find(TopicStore.By.ID, "ada", 1, Progress.NONE).get(0).names());
            editor.turnTo(1);
            assertEquals(3, editor.editor().getAdapter(Diagram.class).nodes().size());
            editor.turnTo(0);
            TopicDriver.answer("Delete", new ArrayList<>());
            editor.press("Delete Topic");
            editor.save();
            assertEquals(List.of(), store.links("mill", 9, Progress.NONE));
        }
    }

    private void cassandra(String command) throws IOException, InterruptedException {
        assertEquals(
                0,
                new ProcessBuilder(
                                System.getProperty("triptych.samples") + "/../releng/cassandra",
                                command,
                                "--port",
                                "19242",
                                "--dir",
                                folder.toString())
                        .inheritIO()
                        .start()
                        .waitFor());
    }

    /** The driver must find all of its parts inside OSGi. */
    @Test
    void aClusterIsEditedAndAsked() throws Exception {
        String address = "cassandra://127.0.0.1:19242/shop";
        cassandra("start");
        try (TopicStore store = TopicStore.open(address, null, true)) {
            TopicDriver editor = open(address, store);
            TopicDriver.fill(null, "Bo", "person");
            editor.press("New Topic");
            editor.save();
            SourcesDriver.run("Query This", 0);
            ConsoleDriver console = ConsoleDriver.shown();
            console.choose("SPARQL");
            assertEquals(List.of(":bo"), console.run("SELECT ?who { ?who a :person ; rdfs:label 'Bo' }"));
            page().hideView(page().findView("org.triptych.query.ui.console"));
        } finally {
            cassandra("stop");
        }
    }
}
