package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.service.prefs.Preferences;
import org.triptych.ui.sources.Sources;

/** What all editors have in common, tried on the samples that the welcome page leads to. */
class OneProductTest extends WorkbenchCase {
    private static final int ROUNDS = Integer.getInteger("triptych.rounds");

    /** Each link that opens an editor, and words that the editor then shows. */
    private static final Map<String, String> EDITORS = Map.of(
            "Compare two releases",
            "17 statements removed",
            "Merge two branches",
            "conflict",
            "Edit an ontology",
            "Musical instruments",
            "See it as a graph",
            "nodes",
            "Query it",
            "SELECT ?parent",
            "Edit a topic map",
            "Instrument",
            "Open a topic store",
            "Sawmill",
            "Explore a database",
            "order_item",
            "Edit a stored graph",
            "13 nodes");

    private static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    private static IEditorPart follow(String text) {
        page().closeAllEditors(false);
        item(item(window().getMenuBar(), "Help").getMenu(), "Welcome").notifyListeners(SWT.Selection, new Event());
        all(window(), Link.class).stream()
                .filter(link -> link.getText().contains(text))
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, new Event());
        await(
                text,
                () -> shown().contains(EDITORS.getOrDefault(text, ""))
                        && (!EDITORS.containsKey(text)
                                || !page().getActiveEditor().getTitle().equals("Welcome")));
        settle();
        return page().getActiveEditor();
    }

    private static String shown() {
        return texts(window())
                + all(window(), Tree.class).stream()
                        .map(tree -> rows(tree.getItems()))
                        .toList();
    }

    private static void run(String command) throws Exception {
        page().getActivePart().getSite().getService(IHandlerService.class).executeCommand(command, null);
        settle();
    }

    @AfterEach
    void removeSamples() throws Exception {
        page().closeAllEditors(false);
        page().hideView(page().findView("org.triptych.query.ui.console"));
        settle();
        ResourcesPlugin.getWorkspace().getRoot().getProject("Samples").delete(true, null);
        for (String bundle : List.of("store", "graph", "topics", "rdb", "linked")) {
            Preferences lists = InstanceScope.INSTANCE.getNode("org.triptych." + bundle + ".ui");
            for (String list : lists.childrenNames()) {
                lists.node(list).removeNode();
            }
        }
        Sources.changed();
    }

    @Test
    void theSamplesWithoutAnEditorOfTheirOwnAnswer() {
        follow("Query linked data");
        await("the answer", () -> shown().contains("2 rows"));
        follow("Keep a store current");
        Shell dialog = Stream.of(window().getShells())
                .filter(shell -> shell.getText().equals("Update Store"))
                .findFirst()
                .orElseThrow();
        click(dialog, "Update");
        assertContains(texts(dialog), "Sample store is up to date");
        dialog.close();
    }

    @Test
    void editorsShareFindShowInGraphAndQueryThis() throws Exception {
        Map<String, String> sources = Map.of(
                "Compare two releases",
                "instruments-2.0.ttl",
                "Edit a topic map",
                "workshop.xtm",
                "Open a topic store",
                "Sample topics",
                "Explore a database",
                "shop.dbmodel");
        for (String link : sources.keySet()) {
            IEditorPart editor = follow(link);
            assertTrue(
                    editor.getSite()
                            .getService(ICommandService.class)
                            .getCommand(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)
                            .isHandled(),
                    link);
            assertFalse(shown().contains(" nodes, "), link);
            run("org.triptych.graph.ui.showInGraph");
            assertEquals(editor, page().getActiveEditor(), link);
            await("the diagram of " + link, () -> shown().contains(" nodes, "));
            run("org.triptych.query.ui.queryThis");
            assertTrue(
                    all(window(), Combo.class).stream()
                            .anyMatch(combo -> combo.getText().equals(sources.get(link))),
                    link);
        }
    }

    /** As the workbench does it over a restart. A merge is not kept, since its choices are only in its result. */
    @Test
    void editorsComeBackFromWhatIsSavedOfThem() throws Exception {
        for (String link : EDITORS.keySet().stream()
                .filter(link -> !link.startsWith("Merge"))
                .toList()) {
            IEditorPart editor = follow(link);
            IPersistableElement saved = editor.getEditorInput().getPersistable();
            XMLMemento memento = XMLMemento.createWriteRoot("input");
            saved.saveState(memento);
            page().closeAllEditors(false);
            page().openEditor(
                            (IEditorInput) PlatformUI.getWorkbench()
                                    .getElementFactory(saved.getFactoryId())
                                    .createElement(memento),
                            editor.getSite().getId());
            await(link, () -> shown().contains(link.equals("Open a topic store") ? "Instrument" : EDITORS.get(link)));
        }
    }

    @Test
    void openingAndClosingEveryEditorLeaksNothing() throws Exception {
        Display display = Display.getCurrent();
        Map<String, Long> leaks = new TreeMap<>();
        for (String link : EDITORS.keySet()) {
            IEditorPart editor = follow(link);
            IEditorInput input = editor.getEditorInput();
            String id = editor.getSite().getId();
            Callable<?> opening = link.startsWith("Merge") || link.startsWith("Compare")
                    ? () -> follow(link)
                    : () -> page().openEditor(input, id);
            cycle(opening, 2);
            List<Widget> made = new ArrayList<>();
            Listener counting = event -> made.add(event.widget);
            display.addListener(SWT.Skin, counting);
            display.setTracking(true);
            try {
                cycle(opening, ROUNDS);
                DeviceData data = display.getDeviceData();
                // What is made once and then cached is no leak; what each round leaves behind is.
                IntStream.range(0, data.objects.length)
                        .filter(index -> !(data.objects[index] instanceof Color))
                        .mapToObj(index -> link + " "
                                + Stream.of(data.errors[index].getStackTrace())
                                        .limit(14)
                                        .toList())
                        .forEach(origin -> leaks.merge(origin, 1L, Long::sum));
                made.stream()
                        .distinct()
                        .filter(widget -> !widget.isDisposed())
                        .forEach(widget -> leaks.merge(link + " " + widget.getClass(), 1L, Long::sum));
            } finally {
                display.setTracking(false);
                display.removeListener(SWT.Skin, counting);
            }
        }
        leaks.values().removeIf(count -> count < ROUNDS - 1);
        assertEquals(Map.of(), leaks);
    }

    private static void cycle(Callable<?> opening, int rounds) throws Exception {
        for (int round = 0; round < rounds; round++) {
            page().closeAllEditors(false);
            settle();
            opening.call();
            settle();
        }
        page().closeAllEditors(false);
        settle();
    }
}
