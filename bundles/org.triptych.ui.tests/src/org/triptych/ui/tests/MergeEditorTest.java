package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triptych.diff.ui.CompareEditors;

/** The compare editor's three-way mode, on the samples, which have two conflicts. */
class MergeEditorTest extends WorkbenchCase {
    private static final String COMMENT = "<urn:tuba> <http://www.w3.org/2000/01/rdf-schema#comment> \"%s\"@en .\n";

    private IFile base;
    private IFile ours;
    private IFile theirs;

    @BeforeEach
    void createBranches() throws IOException, CoreException {
        base = file("a-base.ttl", sample("instruments-1.0.ttl"));
        ours = file("b-ours.ttl", sample("instruments-2.0.ttl"));
        theirs = file("c-theirs.ttl", sample("instruments-1.0-branch.ttl"));
    }

    private static Path path(IResource file) {
        return file.getLocation().toPath();
    }

    private ComparePage merge(Path result) {
        CompareEditors.merge(page(), path(base), path(ours), path(theirs), result);
        return ComparePage.awaited();
    }

    private static void turnTo(ComparePage page, int index) {
        CTabFolder tabs = all(page.control(), CTabFolder.class).get(0);
        tabs.setSelection(index);
        tabs.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    @Test
    void eachConflictIsSettledAndTheMergeSaved() throws IOException {
        Path result = path(project).resolve("merged.ttl");
        ComparePage page = merge(result);
        assertContains(page.text(), "2 conflicts, 2 open");
        assertContains(page.text(), "guitar (:Guitar): skos:definition was changed in two ways");
        click(page.control(), "Take Both");
        assertContains(page.text(), "removed in ours and edited in theirs");
        click(page.control(), "Take Ours");
        assertContains(page.text(), "all settled");
        turnTo(page, 3);
        assertContains(page.text(), "3 entities: 1 added, 2 changed");
        turnTo(page, 0);
        assertTrue(page().getActiveEditor().isDirty());
        click(page.control(), "Save Merge");
        assertFalse(page().getActiveEditor().isDirty());

        String merged = Files.readString(result);
        Stream.of("a fretted neck", "and a waist", "# The flute", "Gitarre", "Geige")
                .forEach(part -> assertContains(merged, part));
        assertFalse(merged.contains("Miscellaneous") || merged.contains("<<<<<<<"));
        assertTrue(project.getFile("merged.ttl").exists());
    }

    @Test
    void aChoiceCanBeTakenBackAndWhatIsOpenIsSavedWithMarkers() throws IOException {
        ComparePage page = merge(path(ours));
        click(page.control(), "Take Theirs");
        click(page.control(), "Take Theirs");
        click(page.control(), "Take Theirs");
        List<String> question = TopicDriver.answer("Cancel", new ArrayList<>());
        TopicDriver.press(page().getWorkbenchWindow().getShell(), "Compare Again");
        assertContains(question.toString(), "forget how you settled");
        assertContains(page.text(), "2 conflicts, 1 open");
        click(page.control(), "Save Merge");

        String merged = Files.readString(path(ours));
        assertContains(merged, "and a waist");
        assertContains(merged, "<<<<<<< ours");
    }

    /** Each of the three is the text with its own value in place of {@code %s}. */
    private ComparePage merge(String extension, String text, String... values) throws CoreException {
        base = file("base." + extension, text.formatted(values[0]));
        ours = file("ours." + extension, text.formatted(values[1]));
        theirs = file("theirs." + extension, text.formatted(values[2]));
        return merge(path(ours));
    }

    private static StyledText resolution(ComparePage page) {
        return all(page.control(), StyledText.class).stream()
                .filter(StyledText::getEditable)
                .findFirst()
                .orElseThrow();
    }

    private static void type(ComparePage page, String text) {
        resolution(page).replaceTextRange(0, resolution(page).getCharCount(), text);
        settle();
    }

    @Test
    void editsThatDoNotTouchAreMarkedAndTheirMergeIsOffered() throws IOException, CoreException {
        ComparePage page = merge(
                "ttl", COMMENT, "a large horn with valves", "a huge horn with valves", "a large horn with pistons");
        assertEquals(
                List.of("huge", "large", "valves", "pistons"),
                all(page.control(), StyledText.class).stream()
                        .flatMap(text -> ComparePage.markedWords(text).stream())
                        .toList());
        assertEquals("a huge horn with pistons", resolution(page).getText());
        assertContains(page.text(), "1 conflict, 1 open");
        click(page.control(), "Take Merged Words");
        click(page.control(), "Save Merge");
        assertEquals(COMMENT.formatted("a huge horn with pistons"), Files.readString(path(ours)));
    }

    @Test
    void aTypedTextIsTheResolutionAndOutlastsAnotherChoice() throws IOException, CoreException {
        ComparePage page = merge("ttl", COMMENT, "large", "huge", "big");
        type(page, "very large");
        assertContains(page.text(), "all settled");
        click(page.control(), "Take Theirs");
        assertEquals("big", resolution(page).getText());
        click(page.control(), "Take Theirs");
        assertEquals("very large", resolution(page).getText());
        click(page.control(), "Take This Text");
        click(page.control(), "Save Merge");
        assertEquals(COMMENT.formatted("very large"), Files.readString(path(ours)));
    }

    @Test
    void typedStatementsSettleAConflictOnceTheyCanBeRead() throws IOException, CoreException {
        String text = "@prefix : <urn:x:> .\n:Tuba :family :%s .\n";
        ComparePage page = merge("ttl", text, "Wind", "Brass", "Horn");
        type(page, ":Tuba :family\n typo:Saxhorn .");
        assertContains(page.text(), "Line 2, column 2: ");
        assertContains(page.text(), "1 conflict, 1 open");
        type(page, ":Tuba :family :Saxhorn .");
        click(page.control(), "Save Merge");
        assertEquals(text.formatted("Saxhorn"), Files.readString(path(ours)));
    }

    @Test
    void aCleanMergeShowsItsWarnings() throws CoreException {
        String parent = " <http://www.w3.org/2000/01/rdf-schema#subClassOf> ";
        ComparePage page = merge(
                "ttl",
                "<urn:a> a <urn:T> .\n<urn:b> a <urn:T> .\n%s\n",
                "",
                "<urn:a>" + parent + "<urn:b> .",
                "<urn:b>" + parent + "<urn:a> .");
        assertContains(page.text(), "merge cleanly");
        assertContains(page.text(), "1 warning");
        assertContains(page.text(), "cycle");
    }

    @Test
    void everySyntaxThatModelersEditMerges() throws IOException, CoreException {
        Map<String, String> documents = Map.of(
                "obo", "format-version: 1.2\nontology: ex\n\n[Term]\nid: EX:1\nname: %s\n",
                "omn", "Ontology: <urn:o>\nClass: <urn:a>\n    Annotations: rdfs:label \"%s\"\n",
                "owx",
                        "<Ontology xmlns='http://www.w3.org/2002/07/owl#' ontologyIRI='urn:o'>\n<AnnotationAssertion><AnnotationProperty IRI='urn:p'/>"
                                + "<IRI>urn:a</IRI><Literal>%s</Literal></AnnotationAssertion>\n</Ontology>\n",
                "trig", "<urn:g> {\n  <urn:a> <urn:p> \"%s\" .\n}\n",
                "jsonld", "{\"@graph\": [\n  {\"@id\": \"urn:a\", \"urn:p\": \"%s\"}\n]}\n");
        for (Map.Entry<String, String> document : documents.entrySet()) {
            ComparePage page = merge(document.getKey(), document.getValue(), "large", "huge", "big");
            assertContains(page.text(), "1 conflict, 1 open");
            type(page, "tall");
            click(page.control(), "Save Merge");
            String merged = Files.readString(path(ours));
            assertTrue(merged.contains("tall") && !merged.contains("huge"), merged);
            page().closeAllEditors(false);
        }
    }

    @Test
    void theFrameworksOwnThreeWayCompareSavesIntoOurFile() throws Exception {
        inNextDialog(ancestorChoice -> click(ancestorChoice, "OK"));
        runFromContextMenu("Compare With > Each Other", base, ours, theirs);
        ComparePage page = ComparePage.awaited();
        assertFalse(page().getActiveEditor().isDirty());
        click(page.control(), "Take Theirs");
        click(page.control(), "Take Theirs");
        page().saveEditor(page().getActiveEditor(), false);
        settle();
        assertContains(Files.readString(path(ours)), "fits no other family");
        assertContains(Files.readString(path(ours)), "Gitarre");
        assertContains(page.text(), "all settled");
    }

    @Test
    void aVersionThatCannotBeReadIsNamedAndTheOtherSideStillShows() throws CoreException {
        theirs = file("broken.ttl", "<urn:a> <urn:p> 'open");
        ComparePage page = merge(path(ours));
        assertContains(page.text(), "broken.ttl:1:17: the file ends inside this string");
        assertFalse(page().getActiveEditor().isDirty());
        turnTo(page, 1);
        assertContains(page.text(), "2 added, 1 removed");
    }
}
