package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.triptych.ui.Colour;
import org.triptych.ui.QueryConsole;

class QueryConsoleTest extends WorkbenchCase {
    private ConsoleDriver on(String name, String text) throws CoreException {
        runFromContextMenu("Query This", file(name, text));
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        return console;
    }

    @Test
    void theQueryAtTheCaretRunsAndAFaultIsTold() throws Exception {
        ConsoleDriver console = on("a.ttl", "@prefix : <urn:x:> . :a :p 1, :b .");
        assertEquals(List.of(":a|:b"), console.run("ASK {}\nSELECT ?s ?o { ?s :p ?o FILTER isIRI(?o) }"));
        assertContains(texts(console.halves()), "1 row in ");
        assertEquals(Colour.KEYWORD.get(), console.text().getStyleRangeAtOffset(0).foreground);
        console.start("Explain", "SELECT * { ?s :p ?o }");
        assertEquals("?s :p ?o|1|1|2|2", console.rows().get(0));
        console.start("Run", "ASK {}\nSELECT * { ?s no:p ?o }");
        settle();
        assertContains(texts(console.halves()), "fault in line 2");
        assertTrue(console.text().getStyleRangeAtOffset(console.text().getText().indexOf("no:p")).underline);
        item(item(console.text().getMenu(), "History").getMenu(), "SELECT ?s ?o")
                .notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(":a|:b"), console.rows());
        Files.writeString(
                project.getLocation().toPath().resolve("a.ttl"),
                "<urn:c> <urn:q> <urn:d>, <urn:e>, <urn:f> . # changed");
        assertEquals(List.of("3"), console.run("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"));
    }

    @Test
    void rowsComeOnScrollAndAQueryCanBeCancelled() throws Exception {
        ConsoleDriver console = on(
                "b.nt",
                IntStream.range(0, 1_500)
                        .mapToObj(each -> "<urn:s> <urn:p> \"" + each + "\" .\n")
                        .collect(Collectors.joining()));
        console.run("SELECT * { ?s ?p ?o }");
        assertEquals(1_000, console.table().getItemCount());
        console.table().getItem(999).getText();
        await("more rows", () -> console.table().getItemCount() == 1_500);
        console.start("Run", "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }");
        click(console.halves(), "Cancel");
        assertContains(texts(console.halves()), "Cancelled");
    }

    @Test
    void tologFromAFileLeadsToTheTopicAndToAGraph() throws Exception {
        ConsoleDriver console = on("workshop.xtm", sample("workshop.xtm"));
        IEditorPart editor = IDE.openEditor(page(), file("q.tl", "instance-of($X, bowed) order by $X?"));
        editor.getSite().getService(IHandlerService.class).executeCommand("org.triptych.query.ui.run", null);
        assertEquals(List.of(":cello", ":violin"), console.rows());
        Table table = console.table();
        table.setSelection(1);
        item(table.getMenu(), "Open :violin").notifyListeners(SWT.Selection, new Event());
        assertTrue(TopicDriver.active().form().contains("Name: Violin"));
        item(table.getMenu(), "Show as Graph").notifyListeners(SWT.Selection, new Event());
        await("the graph", () -> texts(console.halves()).contains("2 nodes"));
        page().hideView(page().findView("org.triptych.query.ui.console"));
    }

    @Test
    void theConsoleComesOutFromBehindAMaximisedEditor() throws Exception {
        IEditorPart editor = IDE.openEditor(page(), file("wide.ttl", "<urn:a> <urn:p> 1 ."));
        page().setPartState(page().getReference(editor), IWorkbenchPage.STATE_MAXIMIZED);
        settle();
        assertTrue(page().isPageZoomed());

        QueryConsole.show(page());
        settle();
        assertFalse(page().isPageZoomed());
    }
}
