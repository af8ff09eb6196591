package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triptych.ui.tests.TopicDriver.answer;
import static org.triptych.ui.tests.TopicDriver.fill;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.triptych.topics.TopicId;
import org.triptych.topics.TopicIndex;

class TopicMapEditorTest extends WorkbenchCase {
    private TopicDriver driver;

    private IFile open(String name, String text) throws CoreException {
        return reopen(file(name, text));
    }

    private IFile reopen(IFile file) throws PartInitException {
        page().closeAllEditors(false);
        IDE.openEditor(page(), file);
        driver = TopicDriver.active();
        return file;
    }

    private void assertShows(String... lines) {
        assertTrue(
                driver.form().containsAll(List.of(lines)), () -> List.of(lines) + " are not all in " + driver.form());
    }

    @Test
    void aMapIsCreatedEditedSavedAndReopened() throws Exception {
        IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                .getNewWizardRegistry()
                .findWizard("org.triptych.topics.ui.newTopicMap")
                .createWizard();
        wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(project));
        inNextDialog(shell -> {
            ((WizardNewFileCreationPage) wizard.getStartingPage()).setFileName("rivers");
            wizard.performFinish();
            shell.close();
        });
        new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open();
        driver = TopicDriver.active();
        assertShows("Reifies: the topic map", "Name: rivers");

        fill(null, "Inn", "River");
        driver.press("New Topic");
        fill(null, "En", null, "Romansh");
        driver.onLine("Names", "Add");
        fill(null, "inn", "Sorting");
        driver.onLine("Name: Inn", "Add Variant");
        fill(null, "Source", "Lunghin");
        driver.onLine("Occurrences", "Add");
        fill(null, "joins", "Tributary", null, "Main river", "Danube");
        driver.onLine("Associations", "Add");
        driver.choose("Main river: Danube");
        fill(null, "Flow", "730");
        click(driver.pages(), "Add...");
        assertEquals("730", all(driver.pages(), Table.class).get(0).getItem(0).getText(1));

        String edited = driver.canonical();
        driver.save();
        assertFalse(driver.editor().isDirty());
        reopen(project.getFile("rivers.xtm"));
        assertEquals(edited, driver.canonical());
        assertContains(rows(driver.tree().getItems()).toString(), "River  1");
        driver.search("inn");
        assertShows(
                "Instance of: River",
                "Name: En  @ Romansh",
                "Variant: inn  @ Sorting",
                "Source: Lunghin",
                "Main river: Danube  1 occurrence",
                "Item identifier: #inn");

        driver.onLine("Main river", "Go to");
        assertShows("Name: Danube");
        driver.press("Back");
        assertShows("Name: Inn");
        driver.press("Forward");
        assertShows("Name: Danube");
    }

    @Test
    void anEditThatBreaksTheModelOrNamesNamesakesIsHeldBack() throws Exception {
        open("a.ltm", "[a : city = \"Paris\"] [b : hero = \"Paris\"] [troy = \"Troy\"]");
        driver.search("troy");
        List<String> messages = fill(null, "Ilion");
        driver.onLine("Name: Troy", "Add Variant");
        assertContains(messages.toString(), "needs a theme");
        inNextDialog(shell -> {
            all(shell, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("Paris");
            all(shell, Text.class)
                    .forEach(text ->
                            messages.add(text.getText() + button(shell, "OK").isEnabled()));
            shell.close();
        });
        driver.onLine("Types", "Add");
        assertContains(messages.toString(), "choose one of Paris (city); Paris (hero)false");
        assertFalse(driver.editor().isDirty());
    }

    @Test
    void aSharedIdentifierOffersAMergeAndADeletionShowsWhatDependsOnIt() throws Exception {
        open("workshop.xtm", sample("workshop.xtm"));
        String before = driver.canonical();
        driver.search("cello");
        fill("Cancel", "https://example.org/instruments#Violin");
        driver.onLine("Identifiers", "Add");
        assertFalse(driver.editor().isDirty());
        List<String> preview = fill("Merge", "https://example.org/instruments#Violin");
        driver.onLine("Identifiers", "Add");
        assertTrue(preview.contains("+ Cello Geige"), preview::toString);
        assertShows("Name: Cello", "Name: Violin", "made of: as Thing, 2 times");
        driver.undo();
        assertEquals(before, driver.canonical());

        driver.search("spruce");
        preview = answer("Delete", new ArrayList<>());
        driver.press("Delete Topic");
        assertTrue(preview.contains("− Violin Spruce"), preview::toString);
        assertFalse(driver.canonical().contains("Spruce"));
    }

    @Test
    void anyRunOfEditsIsUndoneAndRedone() throws Exception {
        open("workshop.xtm", sample("workshop.xtm"));
        Random random = new Random(5);
        List<String> states = new ArrayList<>(List.of(driver.canonical()));
        while (states.size() <= 16) {
            TopicIndex index = new TopicIndex(driver.map());
            List<TopicId> named = index.topics().stream()
                    .filter(topic -> !driver.map().topic(topic).names().isEmpty() && index.reifiedBy(topic) == null)
                    .toList();
            String other = index.uniqueLabel(named.get(random.nextInt(named.size())));
            driver.search(index.label(named.get(random.nextInt(named.size()))));
            switch (states.size() % 4) {
                case 0 -> {
                    answer("Delete", new ArrayList<>());
                    driver.press("Delete Topic");
                }
                case 1 -> {
                    fill(null, "knows", other, null, "Whom", other);
                    driver.onLine("Associations", "Add");
                }
                case 2 -> driver.onLine("Name:", "Reify");
                default -> {
                    fill("Merge", other);
                    driver.press("Merge with Another");
                }
            }
            assertNotEquals(states.get(states.size() - 1), driver.canonical());
            states.add(driver.canonical());
        }
        for (int state = states.size() - 2; state >= 0; state--) {
            driver.undo();
            assertEquals(states.get(state), driver.canonical());
        }
        assertFalse(driver.editor().isDirty());
        for (String state : states.subList(1, states.size())) {
            driver.redo();
            assertEquals(state, driver.canonical());
        }
    }

    @Test
    void theDiagramEditsTheSameMapInTheSameHistory() throws Exception {
        open("workshop.xtm", sample("workshop.xtm"));
        String before = driver.canonical();
        driver.turnTo(1);
        DiagramDriver diagram = new DiagramDriver(driver.editor());
        diagram.menu("New Topic");
        diagram.click(new Point(40, 14), 0);
        diagram.type("Viola");
        diagram.menu("New Association");
        diagram.click(diagram.at("Viola"), 0);
        diagram.click(diagram.at("Spruce"), 0);
        diagram.viewer().select((EditPart)
                diagram.part(diagram.id("Viola")).getSourceConnections().get(0));
        diagram.menu("Rename");
        diagram.type("made of");
        diagram.select("Viola");
        assertFalse(driver.canonical().contains("related to"));

        driver.turnTo(0);
        assertShows("Item identifier: #viola", "made of: as Thing", "Material: Spruce");
        fill(null, "Bratsche");
        driver.onLine("Name: Viola", "Edit");
        driver.turnTo(1);
        assertTrue(diagram.links().contains("Bratsche>Spruce made of"), diagram.links()::toString);
        diagram.menu("Undo");
        assertTrue(diagram.links().contains("Viola>Spruce made of"));
        for (int step = 0; step < 4; step++) {
            driver.undo();
        }
        assertEquals(before, driver.canonical());
        assertFalse(diagram.labels().contains("Viola") || driver.editor().isDirty());
    }

    @Test
    void aFormatThatCannotHoldTheMapSaysWhatAndOffersXtm() throws Exception {
        IFile ltm = open("a.ltm", "/* Mine */ [oslo = \"Oslo\"]");
        driver.search("oslo");
        fill(null, "Tiger City", "Nickname");
        driver.onLine("Names", "Add");
        List<String> messages = answer("Cancel", new ArrayList<>());
        driver.save();
        assertContains(messages.get(0), "Name: Nickname: Tiger City at Oslo");
        assertContains(messages.get(0), "its comments");
        assertTrue(driver.editor().isDirty());

        answer("Save as XTM 2.1", messages);
        driver.save();
        assertEquals("a.xtm", driver.editor().getTitle());
        assertEquals("/* Mine */ [oslo = \"Oslo\"]", ltm.readString());
        assertContains(project.getFile("a.xtm").readString(), "Tiger City");
    }

    @Test
    void problemsHaveTheirLinesAndAChangeOnDiskIsNoticed() throws Exception {
        IFile file = open("a.ltm", "[oslo = \"Oslo\"]\n[bergen = ]");
        assertEquals(List.of(2), lines(file));
        driver.turnTo(2);
        assertEquals("[bergen = ]", all(driver.pages(), StyledText.class).get(0).getSelectionText());

        file.setContents(
                "[oslo = \"Oslo\"]\n\n[bergen : ctiy = \"Bergen\"]".getBytes(StandardCharsets.UTF_8),
                true,
                false,
                null);
        await("the new map", () -> driver.map().topics().size() > 1);
        settle();
        assertEquals(List.of(3), lines(file));

        fill(null, "Bodø");
        driver.press("New Topic");
        List<String> messages = answer("No", new ArrayList<>());
        file.setContents("[oslo]".getBytes(StandardCharsets.UTF_8), true, false, null);
        await("the question", () -> !messages.isEmpty());
        answer("No", messages);
        driver.save();
        assertContains(messages.get(1), "Overwrite");
        assertEquals("[oslo]", file.readString());
        assertShows("Name: Bodø");
    }

    private static List<Integer> lines(IFile file) throws CoreException {
        return Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
                .toList();
    }

    @Test
    void theCompareEditorTakesTopicMaps() throws Exception {
        runFromContextMenu(
                "Compare With > Each Other",
                file("old.xtm", sample("workshop.xtm")),
                file("new.xtm", sample("workshop.xtm").replace(">Cello<", ">Violoncello<")));
        ComparePage.awaited();
        assertContains(texts(page().getWorkbenchWindow().getShell()), "Violoncello");
    }
}
