package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.ui.sources.Sources;

/** An index in the Sources view and in the console. */
class IndexTest extends WorkbenchCase {
    @AfterEach
    void forgetIndexes() throws BackingStoreException {
        InstanceScope.INSTANCE.getNode("org.triptych.linked.ui").node("indexes").removeNode();
        Sources.changed();
    }

    @Test
    void anIndexIsBuiltAskedAndRefreshed(@TempDir Path folder) throws Exception {
        Path one = file("one.ttl", "<urn:a> <urn:p> 1 .").getLocation().toPath();
        inNextDialog(shell -> {
            List<Text> fields =
                    all(shell, Text.class).stream().filter(Text::getEditable).toList();
            fields.get(0).setText(folder.toString());
            fields.get(1).setText(one.getParent().toString());
            click(shell, "Finish");
        });
        SourcesDriver.add("org.triptych.linked.ui.addIndex");
        assertEquals("one.ttl  1 statement, 0 minutes old, indexed", sources().get(1));
        Files.writeString(one, "<urn:a> <urn:p> 1, 2 .");
        SourcesDriver.run("Query This", 0);
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        assertEquals(List.of("1", "2"), console.run("SELECT ?o { ?s <urn:p> ?o } ORDER BY ?o"));
        assertContains(texts(console.halves()), "1 warning");
        SourcesDriver.run("Refresh Index", 0);
        assertEquals("one.ttl  2 statements, 0 minutes old, indexed", sources().get(1));
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }
}
