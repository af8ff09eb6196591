package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.triptych.diagram.Node;
import org.triptych.rdf.Iri;
import org.triptych.ui.sources.SourceHandle;

/** Another plug-in's items, which this bundle's plugin.xml declares, appear in our menus and get a selection that adapts. */
class ContextMenuTest extends EditorsCase {
    /** Runs the other plug-in's item, and gives the first element that it got. */
    private static Object inspect(Control control) {
        InspectHandler.LAST_SELECTION.set(null);
        item(control.getMenu(), "Inspect").notifyListeners(SWT.Selection, new Event());
        close(control.getMenu());
        return ((IStructuredSelection) InspectHandler.LAST_SELECTION.get()).getFirstElement();
    }

    private static void close(Menu menu) {
        menu.notifyListeners(SWT.Hide, new Event());
        settle();
    }

    private void assertAdapts(Object selected, String iri, String file) {
        assertEquals(new Iri(iri), Adapters.adapt(selected, Iri.class));
        assertEquals(path(project.getFile(file)), Adapters.adapt(selected, Path.class));
        assertEquals(file, Adapters.adapt(selected, SourceHandle.class).name());
    }

    @Test
    void aDiagramOffersItsEntityAndItsFileAlsoAfterAReload() throws Exception {
        DiagramDriver driver = draw("zoo.ttl", ZOO);
        assertThrows(AssertionError.class, () -> item(driver.canvas().getMenu(), "Look Up Entity"));
        close(driver.canvas().getMenu());
        run(IWorkbenchCommandConstants.FILE_REFRESH);
        driver.select("Lion");
        assertTrue(item(driver.canvas().getMenu(), "Look Up Entity").isEnabled());
        close(driver.canvas().getMenu());
        Object selected = inspect(driver.canvas());
        assertAdapts(selected, "urn:zoo:Lion", "zoo.ttl");
        assertEquals("Lion", Adapters.adapt(selected, Node.class).label());
        assertAdapts(((IStructuredSelection) page().getSelection()).getFirstElement(), "urn:zoo:Lion", "zoo.ttl");
    }

    @Test
    void theTopicMapEditorOffersTopicsAndStatements() throws Exception {
        TopicDriver map = openTopicMap();
        map.search("violin");
        assertAdapts(inspect(map.tree()), "https://example.org/instruments#Violin", "workshop.xtm");
        assertAdapts(
                ((IStructuredSelection) page().getSelection()).getFirstElement(),
                "https://example.org/instruments#Violin",
                "workshop.xtm");
        assertEquals(
                "Violin",
                Adapters.adapt(inspect(map.choose("Name: Violin")), org.triptych.topics.Name.class)
                        .value());
        map.choose("Material: Spruce");
        assertNull(inspect(all(map.pages(), Table.class).get(0)));
    }

    @Test
    void comparisonsAndMergesOfferTheirEntities() throws Exception {
        assertAdapts(inspect(compare("ttl", ZOO, ZOO + ":Lynx a :Cat .").tree()), "urn:zoo:Lynx", "new.ttl");
        page().closeAllEditors(false);
        Object conflict = inspect(all(merge().control(), Table.class).get(0));
        assertEquals("Guitar", Adapters.adapt(conflict, Iri.class).localName());
    }

    @Test
    void eachOfTheDatabaseEditorsTreesAndDiagramsHasItsOwnMenu() throws Exception {
        TopicDriver database = openDatabase();
        select(database.tree(), database.tree().getItem(0));
        for (Tree tree : all(database.pages(), Tree.class)) {
            assertEquals("category", Adapters.adapt(inspect(tree), Iri.class).localName());
        }
        DiagramDriver diagram = new DiagramDriver(database.editor());
        for (Map.Entry<Integer, String> page : List.of(Map.entry(2, "product"), Map.entry(3, ":role"))) {
            database.turnTo(page.getKey());
            diagram.select(page.getValue());
            assertEquals(
                    page.getValue().replace(":", ""),
                    Adapters.adapt(inspect(diagram.canvas()), Iri.class).localName());
        }
        assertNull(inspect(querySql(database, "SELECT 1")));
        assertNull(inspect(all(database.pages(), StyledText.class).get(0)));
    }

    @Test
    void theOutlineOffersItsEntityAndCopiesItsIri() throws Exception {
        IEditorPart editor = IDE.openEditor(page(), file("zoo.ttl", ZOO));
        page().showView(IPageLayout.ID_OUTLINE);
        settle();
        Tree tree = all(editor.getAdapter(IContentOutlinePage.class).getControl(), Tree.class)
                .get(0);
        select(tree, tree.getItem(0).getItem(0));
        assertAdapts(inspect(tree), "urn:zoo:Lion", "zoo.ttl");
        item(tree.getMenu(), "Copy IRI").notifyListeners(SWT.Selection, new Event());
        Clipboard clipboard = new Clipboard(tree.getDisplay());
        assertEquals("urn:zoo:Lion", clipboard.getContents(TextTransfer.getInstance()));
        clipboard.dispose();
    }
}
