package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triptych.ui.tests.HistoryDriver.PREFIX;
import static org.triptych.ui.tests.HistoryDriver.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.ui.QueryConsole;
import org.triptych.ui.sources.Sources;

/** Comparisons with commits, the history view and the list of conflicts, on a repository that git makes. */
class HistoryViewTest extends EditorsCase {

    private TestClone clone;

    @BeforeEach
    void makeClone(@TempDir Path folder) throws Exception {
        clone = TestClone.ofInstruments(folder);
    }

    @AfterEach
    void closeViews() throws CoreException {
        page().closeAllEditors(false);
        HistoryDriver.closeViews();
        ResourcesPlugin.getWorkspace().getRoot().getProject("Folders").delete(true, null);
    }

    private static Command command(String id) {
        return PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
    }

    private static boolean isEnabled(String name) {
        Command command = command(PREFIX + name);
        command.setEnabled(
                page().getWorkbenchWindow().getService(IHandlerService.class).getCurrentState());
        return command.isEnabled();
    }

    private static void closeEditor() {
        page().closeEditor(page().getActiveEditor(), false);
        settle();
    }

    private void editOnDisk(String text, String replacement) throws IOException {
        clone.write(TestClone.FILE, Files.readString(clone.file()).replace(text, replacement));
    }

    @Test
    void theCommandsAreEnabledOnlyInARepository(@TempDir Path elsewhere) throws Exception {
        HistoryDriver.edit(Files.writeString(elsewhere.resolve("zoo.ttl"), ZOO));
        await("the answer that there is no repository", () -> !isEnabled("showHistory"));
        HistoryDriver.edit(clone.file());
        assertTrue(isEnabled("showHistory"));
        assertFalse(isEnabled("showEntityHistory"));
    }

    @Test
    void comparesAFileWithTheLastCommitAndWithATag() throws Exception {
        editOnDisk("\"hammer\"", "\"mallet\"");
        HistoryDriver.edit(clone.file());
        run(PREFIX + "compareWithLastCommit");
        assertContains(ComparePage.awaited().text(), "1 entity");
        assertContains(ComparePage.awaited().rows().toString(), "mallet");
        closeEditor();

        List<String> offered = new ArrayList<>();
        inNextDialog(dialog -> {
            settle();
            all(dialog, Text.class).get(0).setText("v1");
            offered.addAll(lines(all(dialog, Table.class).get(0)));
            click(dialog, "Compare");
        });
        run(PREFIX + "compareWithReference");
        activate(window());
        assertEquals(List.of("v1.0  tag | 2024-02-01 | Start the ontology"), offered);
        assertEquals(
                "instruments.ttl at v1.0 → work tree", page().getActiveEditor().getTitle());
        assertContains(ComparePage.awaited().rows().toString(), "gayageum");
    }

    @Test
    void listsTheCommitsThatChangedAxiomsAndWhatEachChanged() throws Exception {
        HistoryDriver history = HistoryDriver.of(clone.file());
        assertEquals(List.of("Release 2.0", "Rename the reed", "Start the ontology"), history.messages());
        assertEquals(
                "Rename the reed | Editor | 2024-04-01 | +1 −1",
                lines(history.commits()).get(1));
        await("the focus", history.commits()::isFocusControl);
        history.clickTimeline(0.66, 0);
        assertEquals(1, history.commits().getSelectionIndex());
        assertEquals(
                List.of("− rdfs:label: \"reed\"@en", "+ rdfs:label: \"cane reed\"@en"),
                lines(history.details()).subList(1, 3));

        history.clickTimeline(0, SWT.MOD1);
        run(PREFIX + "compareCommits");
        assertEquals(
                "instruments.ttl at " + clone.shortId("v1.0") + " → " + clone.shortId("HEAD~"),
                page().getActiveEditor().getTitle());
        assertContains(ComparePage.awaited().text(), "1 entity");
        closeEditor();

        HistoryDriver.doubleClick(history.commits(), 2);
        assertContains(ComparePage.awaited().rows().get(0), "Added");
        closeEditor();
        history.select(0);
        run(PREFIX + "compareWithWorkTree");
        assertContains(ComparePage.awaited().text(), "Both versions state the same");
        assertEquals("", clone.status());
    }

    @Test
    void blameStandsBesideEachFactAndLeadsToItsCommit() throws Exception {
        clone.commit("Name the hammer anew", Files.readString(clone.file()).replace("\"hammer\"", "\"mallet\""));
        editOnDisk("\"mallet\"@en", "\"mallet\"@en ; rdfs:comment \"soft\"");
        HistoryDriver history = HistoryDriver.of(clone.file());
        history.typeEntity(":Hammer");
        assertEquals("mallet", history.entityBox().getText());
        assertEquals(List.of("Name the hammer anew", "Start the ontology"), history.messages());
        List<String> facts = lines(history.details());
        String type = "Type: owl:Class | " + clone.shortId("v1.0") + " | Editor | 2024-02-01";
        assertEquals(
                Set.of(
                        type,
                        "rdfs:label: \"mallet\"@en | " + clone.shortId("HEAD") + " | Editor | 2024-06-01",
                        "rdfs:comment: \"soft\" |  | Not committed yet | "),
                Set.copyOf(facts));
        HistoryDriver.choose(history.details(), facts.indexOf(type));
        assertEquals(1, history.commits().getSelectionIndex());

        history.select(0, 1);
        run(PREFIX + "compareCommits");
        assertContains(ComparePage.awaited().text(), "1 entity");
        closeEditor();

        history.typeEntity("theremin");
        assertContains(history.text(), "version has an entity that is called 'theremin'");
        history.typeEntity("");
        assertEquals(4, history.messages().size());
    }

    @Test
    void followsARenamedFileAndNotesAVersionThatCannotBeParsed() throws Exception {
        String sound = Files.readString(clone.file());
        clone.commit("Break the file", sound + "\n:Oboe a ");
        clone.commit("Mend the file", sound + "\n:Oboe a owl:Class .\n");
        clone.git("mv", TestClone.FILE, "music.ttl");
        clone.git("commit", "-m", "Rename the file");
        HistoryDriver history = HistoryDriver.of(clone.folder().resolve("music.ttl"));
        assertContains(history.text(), "cannot be parsed");
        assertEquals("Mend the file", history.messages().get(0));
        history.select(1);
        run(PREFIX + "compareWithWorkTree");
        assertContains(ComparePage.awaited().text(), "1 entity");
    }

    @Test
    void anEntityLeadsToItsHistoryFromTheCompareEditorAndTheConsole() throws Exception {
        editOnDisk("\"reed\"", "\"double reed\"");
        HistoryDriver.edit(clone.file());
        run(PREFIX + "compareWithLastCommit");
        focus(ComparePage.awaited().tree());
        run(PREFIX + "showEntityHistory");
        assertEquals("reed", HistoryDriver.shown().entityBox().getText());
        HistoryDriver.closeViews();

        QueryConsole.show(page()).choose(Sources.ofFile(clone.file()));
        ConsoleDriver console = ConsoleDriver.shown();
        console.choose("SPARQL");
        console.run("SELECT (<https://example.org/instruments#Bow> AS ?cell) {}");
        HistoryDriver.choose(console.table(), 0);
        run(PREFIX + "showEntityHistory");
        assertEquals("bow", HistoryDriver.shown().entityBox().getText());
        page().hideView(page().findView(QueryConsole.VIEW_ID));
    }

    @Test
    void linkWithEditorFollowsEditorsAndTheOutline() throws Exception {
        HistoryDriver history = HistoryDriver.of(clone.file());
        run(IWorkbenchCommandConstants.NAVIGATE_TOGGLE_LINK_WITH_EDITOR);
        try {
            HistoryDriver.edit(clone.folder().resolve("parts.ttl"));
            await("the other file", () -> history.text().contains("parts.ttl: 1 commit"));
            IViewPart outline = page().showView(IPageLayout.ID_OUTLINE);
            settle();
            Tree entities = all(((ContentOutline) outline).getCurrentPage().getControl(), Tree.class)
                    .get(0);
            select(entities, entities.getItem(0).getItem(0));
            await("the entity", () -> history.entityBox().getText().contains("peg"));
        } finally {
            settle();
            page().showView(PREFIX + "history");
            run(IWorkbenchCommandConstants.NAVIGATE_TOGGLE_LINK_WITH_EDITOR);
        }
    }

    private static Table conflicts() {
        return all(window(), Table.class).stream()
                .filter(table -> table.getColumnCount() == 3
                        && table.getColumn(1).getText().equals("Conflict"))
                .findFirst()
                .orElseThrow();
    }

    private static void saveEditor() {
        page().saveEditor(page().getActiveEditor(), false);
        settle();
    }

    @Test
    void aFileInConflictIsMarkedResolvedWhenItIsSavedWithAllSettled() throws Exception {
        HistoryDriver.edit(clone.file());
        run(PREFIX + "showConflicts");
        assertContains(texts(window()), "No file is in conflict");
        page().closeAllEditors(false);
        clone.startConflictingMerge();
        await("the list to refresh", () -> texts(window()).contains("3 files in conflict"));
        List<String> rows = lines(conflicts());
        assertContains(rows.get(0), "NOTES.md | Both modified | Not an ontology");
        assertContains(rows.get(2), "parts.ttl | Deleted by them");

        HistoryDriver.doubleClick(conflicts(), 1);
        assertContains(ComparePage.awaited().text(), "2 conflicts");
        run("org.triptych.diff.ui.takeOurs");
        saveEditor();
        await("the outcome", () -> texts(window()).contains("saved with conflict markers"));
        assertContains(clone.status(), "UU instruments.ttl");

        activate(window());
        run("org.triptych.diff.ui.takeTheirs");
        saveEditor();
        await("the outcome", () -> texts(window()).contains("2 files in conflict"));
        activate(window());
        HistoryDriver.choose(conflicts(), 1);
        run(PREFIX + "markResolved");
        assertEquals(
                List.of("M  instruments.ttl", "UU NOTES.md"),
                clone.status().lines().sorted().toList());
    }

    @Test
    void aConflictIsWordedWithTheLabelsOfImports() throws Exception {
        String prefixes =
                "@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n";
        clone.write(
                "names.ttl",
                prefixes + "<urn:names> a owl:Ontology . <urn:X1> a owl:Class ; rdfs:label 'tuning peg' .\n");
        String module =
                prefixes + "<urn:module> a owl:Ontology ; owl:imports <urn:names> .\n<urn:X1> rdfs:comment '%s' .\n";
        clone.commit("Import the names", module.formatted("old"));
        clone.git("checkout", "-b", "other");
        clone.commit("Their comment", module.formatted("theirs"));
        clone.git("checkout", "main");
        clone.commit("Our comment", module.formatted("ours"));
        clone.mergeWithConflicts("other");

        HistoryDriver.edit(clone.file());
        run(PREFIX + "showConflicts");
        await("the list", () -> texts(window()).contains("1 file in conflict"));
        HistoryDriver.doubleClick(conflicts(), 0);
        assertContains(ComparePage.awaited().text(), "tuning peg");
    }

    @Test
    void anOpenedCloneIsBrowsedAndNothingIsLeftInIt() throws Exception {
        ParameterizedCommand opening = ParameterizedCommand.generateCommand(
                command("org.triptych.app.openFolder"),
                Map.of("folder", clone.folder().toString()));
        for (int time = 0; time < 2; time++) {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(opening, null);
            settle();
        }
        IProject folders = ResourcesPlugin.getWorkspace().getRoot().getProject("Folders");
        assertEquals(1, Stream.of(folders.members()).filter(IResource::isLinked).count());
        IFolder link = folders.getFolder(clone.folder().getFileName().toString());
        assertFalse(link.getFolder(".git").exists());

        run(PREFIX + "showHistory");
        assertContains(HistoryDriver.shown().text(), link.getName() + ": 3 commits");
        IFile file = link.getFile(TestClone.FILE);
        IDE.openEditor(page(), file);
        file.setCharset("ISO-8859-1", null);
        runFromContextMenu("Ontology Versions > Compare With Last Commit", file);
        assertContains(ComparePage.awaited().text(), "Both versions state the same");
        page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().save(true, null);
        folders.delete(true, true, null);
        assertEquals("", clone.status());
        assertTrue(Files.exists(clone.file()));
    }
}
