package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.AfterEach;
import org.osgi.service.prefs.BackingStoreException;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.ui.sources.Sources;

/** A test that opens each of the editors on a small file. */
abstract class EditorsCase extends WorkbenchCase {
    static final String ZOO = """
            @prefix : <urn:zoo:> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
            :Cat rdfs:label 'Cat' . :Lion rdfs:label 'Lion' ; rdfs:subClassOf :Cat .
            """;

    @AfterEach
    void forgetSources() throws BackingStoreException, CoreException {
        page().closeAllEditors(false);
        settle();
        ResourcesPlugin.getWorkspace().getRoot().getProject("Samples").delete(true, null);
        for (String list : List.of(
                "rdb.ui/databases", "graph.ui/databases", "topics.ui/stores", "store.ui/stores", "linked.ui/indexes")) {
            InstanceScope.INSTANCE.getNode("org.triptych." + list).removeNode();
        }
        Sources.changed();
    }

    static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    static Path path(IFile file) {
        return file.getLocation().toPath();
    }

    static void run(String commandId) throws CommandException {
        page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
        settle();
    }

    DiagramDriver draw(String name, String text) throws CoreException {
        DiagramEditors.open(page(), path(file(name, text)), null);
        return DiagramDriver.active();
    }

    /** A chain of nodes, n100 to n199, which is too long to open whole. */
    DiagramDriver drawChain(String name) throws CoreException {
        return draw(
                name,
                IntStream.range(100, 200)
                        .mapToObj(i -> "n" + i)
                        .collect(Collectors.joining(" -> ", "digraph { ", " }")));
    }

    TopicDriver openTopicMap() throws CoreException, IOException {
        IDE.openEditor(page(), file("workshop.xtm", sample("workshop.xtm")));
        return TopicDriver.active();
    }

    /** The sample shop's model, as {@code shop.dbmodel} beside its database. */
    TopicDriver openDatabase() throws CoreException, IOException {
        Files.copy(Path.of(System.getProperty("triptych.samples"), "shop.db"), path(project.getFile("shop.db")));
        IDE.openEditor(page(), file("shop.dbmodel", sample("shop.dbmodel")));
        settle();
        CTabFolder pages = all(window(), CTabFolder.class).stream()
                .filter(each ->
                        each.getItemCount() > 0 && each.getItem(0).getText().equals("Explore"))
                .findFirst()
                .orElseThrow();
        return new TopicDriver(page().getActiveEditor(), pages);
    }

    /** Runs the first query on the SQL page, by its key, and agrees to connect. */
    static Table querySql(TopicDriver database, String sql) {
        database.turnTo(4);
        StyledText text = all(database.pages(), StyledText.class).get(0);
        text.setText(sql);
        List<String> questions = TopicDriver.answer("OK", new ArrayList<>());
        pressKey(text, SWT.CR, SWT.MOD1);
        assertContains(questions.toString(), "Connect to");
        activate(window());
        assertEquals(sql, text.getText());
        return all(database.pages(), Table.class).get(0);
    }

    static void select(Tree tree, TreeItem item) {
        tree.setSelection(item);
        Event event = new Event();
        event.item = item;
        tree.notifyListeners(SWT.Selection, event);
        settle();
    }

    ComparePage compare(String ending, String before, String after) throws CoreException {
        CompareEditors.open(page(), path(file("old." + ending, before)), path(file("new." + ending, after)));
        return ComparePage.awaited();
    }

    /** The samples' two branches, to be merged into {@code merged.ttl}. */
    ComparePage merge() throws CoreException, IOException {
        CompareEditors.merge(
                page(),
                path(file("base.ttl", sample("instruments-1.0.ttl"))),
                path(file("ours.ttl", sample("instruments-2.0.ttl"))),
                path(file("theirs.ttl", sample("instruments-1.0-branch.ttl"))),
                path(project.getFile("merged.ttl")));
        return ComparePage.awaited();
    }
}
