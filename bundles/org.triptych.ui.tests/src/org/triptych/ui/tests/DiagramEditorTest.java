package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.triptych.core.Progress;
import org.triptych.diagram.Arrangement;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Place;
import org.triptych.diagram.tools.DiagramFile;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.query.SourceAddress;
import org.triptych.ui.sources.Sources;

/** Exploring files, and keeping a layout in a diagram file. */
class DiagramEditorTest extends WorkbenchCase {
    private DiagramDriver open(IFile file) throws PartInitException {
        IDE.openEditor(page(), file);
        return DiagramDriver.active();
    }

    /** Too long to be shown whole. */
    private IFile chain() throws CoreException {
        return file(
                "chain.gv",
                IntStream.range(100, 200)
                        .mapToObj(i -> "n" + i)
                        .collect(Collectors.joining(" -> ", "digraph { ", " }")));
    }

    @Test
    void aWarningThatIsTooLongForTheStatusLineWrapsAboveIt() throws Exception {
        DiagramDriver driver = open(file("a long name ".repeat(12) + ".gv", "digraph { subgraph s { a -> b } }"));
        Label warning = all(driver.pane(), Label.class).stream()
                .filter(label -> label.getText().endsWith("subgraphs are flattened"))
                .findFirst()
                .orElseThrow();
        assertEquals(warning.computeSize(warning.getSize().x, SWT.DEFAULT).y, warning.getSize().y);
        assertTrue(warning.getSize().x <= driver.pane().getSize().x);
        int height = driver.canvas().getSize().y;

        driver.select("a", "b");
        driver.menu("Find Path");
        assertContains(texts(driver.pane()), "The shortest path has 1 link.");
        assertFalse(warning.getVisible());
        assertTrue(driver.canvas().getSize().y > height);
    }

    @Test
    void aLargeSourceOpensOnAPartAndGrowsOnDemand() throws Exception {
        DiagramDriver driver = open(chain());
        assertContains(texts(driver.pane()), "20 of 100 nodes");
        driver.startFrom("n150");
        assertEquals(Set.of("n149", "n150", "n151"), driver.labels());

        Place before = driver.diagram().place("n150");
        driver.select("n151");
        driver.key('e');
        assertEquals(Set.of("n149", "n150", "n151", "n152"), driver.labels());
        assertEquals(before, driver.diagram().place("n150"));
        driver.key('c');
        assertEquals(Set.of("n149", "n150", "n151"), driver.labels());

        driver.key('f');
        driver.select("n150");
        driver.key('h');
        driver.select("n149", "n151");
        driver.menu("Find Path");
        assertEquals(Set.of("n149>n150", "n150>n151"), driver.links());
        assertContains(texts(driver.pane()), "The shortest path has 2 links.");

        driver.menu("Show All");
        assertContains(texts(driver.pane()), "100 nodes, 99 links");
        assertFalse(driver.editor().isDirty());
    }

    @Test
    void theWheelZoomsAtThePointerAndADragPansOrSelects() throws Exception {
        DiagramDriver driver = open(file("two.gv", "digraph { a -> b }"));
        Point a = driver.at("a");
        int width = driver.onScreen("a").width;
        driver.wheel(a, 9);
        assertTrue(driver.at("a").getDistance(a) < 3 && driver.onScreen("a").width > 1.7 * width);

        Point zoomed = driver.at("a");
        driver.drag(new Point(5, 5), new Point(25, 35), 0);
        assertEquals(zoomed.getTranslated(20, 30), driver.at("a"));
        driver.drag(new Point(5, 5), driver.at("a"), SWT.SHIFT);
        assertEquals(List.of(driver.part("a")), driver.viewer().getSelectedEditParts());
    }

    @Test
    void anOntologyIsDrawnFromItsMenuAndItsLegendHidesTypes() throws Exception {
        runFromContextMenu("Show in Graph", file("zoo.ttl", """
                @prefix : <urn:zoo:> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
                :Lion a owl:Class ; rdfs:label "Lion" ; rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :eats ; owl:someValuesFrom :Gnu ] .
                :Gnu a owl:Class ; rdfs:label "Gnu" . :eats rdfs:label "eats" . :leo a :Lion ; rdfs:label "Leo" .
                """));
        DiagramDriver driver = DiagramDriver.active();
        assertEquals(Set.of("Lion>Gnu eats some", "Leo>Lion"), driver.links());

        page().showView(IPageLayout.ID_OUTLINE);
        TableItem row = all(driver.canvas().getShell(), Table.class).stream()
                .flatMap(table -> Stream.of(table.getItems()))
                .filter(item -> item.getText().equals("Individual (1)"))
                .findFirst()
                .orElseThrow();
        row.setChecked(false);
        Event check = new Event();
        check.item = row;
        check.detail = SWT.CHECK;
        row.getParent().notifyListeners(SWT.Selection, check);
        assertEquals(Set.of("Lion>Gnu eats some"), driver.links());
        driver.menu("Undo");
        assertTrue(row.getChecked() && driver.labels().contains("Leo"));
    }

    @Test
    void aDiagramFileKeepsPlacesAndPinsAndFollowsItsSource() throws Exception {
        Path source = file("abc.gv", "digraph { a -> b -> c }").getLocation().toPath();
        IFile saved = project.getFile("abc.diagram");
        DiagramFile.write(
                Sources.registry().draw(SourceAddress.of(source), Progress.NONE).diagram(Progress.NONE),
                source,
                saved.getLocation().toPath());
        saved.refreshLocal(0, null);
        DiagramDriver driver = open(saved);
        driver.drag(driver.at("b"), driver.at("b").getTranslated(40, 120), 0);
        driver.key('p');
        Diagram pinned = driver.diagram();
        driver.menu("Lay Out", "Force");
        assertEquals(pinned.place("b"), driver.diagram().place("b"));
        assertNotEquals(pinned.place("a"), driver.diagram().place("a"));
        Arrangement layout = driver.diagram().arrangement();
        page().saveEditor(driver.editor(), false);
        page().closeAllEditors(false);

        Files.writeString(source, "digraph { a -> b -> c -> a }");
        driver = open(saved);
        assertEquals(layout, driver.diagram().arrangement());
        assertEquals(Set.of("a>b", "b>c", "c>a"), driver.links());
    }

    @Test
    void arrangingAPlainFileIsWorkToSave() throws Exception {
        DiagramDriver driver = open(file("two.gv", "digraph { a -> b }"));
        driver.drag(driver.at("a"), driver.at("a").getTranslated(0, -60), 0);
        assertTrue(driver.editor().isDirty());
        driver.menu("Undo");
        assertFalse(driver.editor().isDirty());
    }

    @Test
    void aBrokenFileNamesItsLineAndCanBeTriedAgain() throws Exception {
        IFile file = file("broken.gv", "digraph {\n a -> \n}");
        DiagramDriver driver = open(file);
        Shell window = page().getWorkbenchWindow().getShell();
        assertContains(texts(window), "broken.gv:3");
        Files.writeString(file.getLocation().toPath(), "digraph { a -> b }");
        click(window, "Try Again");
        assertEquals(Set.of("a>b"), driver.links());
    }

    @Test
    void theGraphPageOfAComparisonIsLinkedWithTheTree() throws Exception {
        String start =
                "@prefix : <urn:zoo:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . :Cat rdfs:label 'Cat' .\n";
        CompareEditors.open(
                page(),
                file("old.ttl", start + ":Lion rdfs:label 'Lion' ; rdfs:subClassOf :Cat .")
                        .getLocation()
                        .toPath(),
                file("new.ttl", start + ":Lynx rdfs:label 'Lynx' ; rdfs:subClassOf :Cat .")
                        .getLocation()
                        .toPath());
        ComparePage.awaited();
        Shell window = page().getWorkbenchWindow().getShell();
        CTabFolder pages = all(window, CTabFolder.class).stream()
                .filter(each ->
                        each.getItemCount() == 2 && each.getItem(1).getText().equals("Graph"))
                .findFirst()
                .orElseThrow();
        pages.setSelection(1);
        pages.notifyListeners(SWT.Selection, new Event());
        settle();
        assertContains(texts(pages), "3 nodes, 2 links");
        assertEquals(
                List.of("Added (1)", "Removed (1)"),
                Stream.of(all(pages, Table.class).get(0).getItems())
                        .map(TableItem::getText)
                        .toList());

        // The tree's choice is the selection, so hiding it leaves Cat and Lion, and then Lion is the one to select.
        Tree tree = all(pages.getParent(), Tree.class).get(0);
        assertContains(tree.getSelection()[0].getText(), "Lynx");
        Canvas canvas = all(pages, Canvas.class).stream()
                .filter(each -> each.getMenu() != null)
                .findFirst()
                .orElseThrow();
        item(canvas.getMenu(), "Hide").notifyListeners(SWT.Selection, new Event());
        assertContains(texts(pages), "2 of 3 nodes, 1 link");
        all(pages, Text.class).get(0).setText("Lion");
        settle();
        assertContains(tree.getSelection()[0].getText(), "Lion");

        tree.setSelection(tree.getItem(0).getItem(0));
        tree.notifyListeners(SWT.Selection, new Event());
        settle();
        assertContains(texts(pages), "3 nodes, 2 links");
    }
}
