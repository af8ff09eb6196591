package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.triptych.core.TableOptions;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.GraphFile;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.ui.TableOptionsDialog;

/** An ambiguous table asks for the option that settles it. */
class TableOptionsTest extends WorkbenchCase {
    private final List<String> asked = new ArrayList<>();

    private Path roads() throws Exception {
        return file("roads.csv", "source;target;km\na;b;2.500\n").getLocation().toPath();
    }

    private void chooseCommaInNextDialog() {
        inNextDialog(dialog -> {
            asked.add(texts(dialog));
            all(dialog, Combo.class).get(1).setText("comma");
            click(dialog, "OK");
        });
    }

    @Test
    void anImportAsksAndTriesAgain() throws Exception {
        Path roads = roads();
        List<GraphFile> read = new ArrayList<>();
        chooseCommaInNextDialog();
        TableOptionsDialog.<GraphFile>importing(
                page().getWorkbenchWindow().getShell(),
                "Import",
                TableOptions.AUTOMATIC,
                options -> progress -> GraphFile.read(GraphDocument.read(roads, "roads.csv", options), progress),
                read::add);
        await("the import", () -> !read.isEmpty());
        assertContains(asked.get(0), "roads.csv:2: in the column 'km', '2.500' is ambiguous");
        assertEquals("2500", read.get(0).edges().get(0).attributes().get("km").text());
    }

    @Test
    void aDiagramAsksWhenItIsTriedAgain() throws Exception {
        DiagramEditors.open(page(), roads(), null);
        DiagramDriver driver = DiagramDriver.active();
        Shell window = page().getWorkbenchWindow().getShell();
        assertContains(texts(window), "'2.500' is ambiguous");
        chooseCommaInNextDialog();
        click(window, "Try Again");
        assertEquals(Set.of("a>b"), driver.links());
    }
}
