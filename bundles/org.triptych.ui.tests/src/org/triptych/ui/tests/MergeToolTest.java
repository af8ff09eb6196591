package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triptych.ui.tests.TestRepository.GAP;
import static org.triptych.ui.tests.TestRepository.label;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.compare.CompareUI;
import org.eclipse.core.resources.IResource;
import org.eclipse.jgit.api.MergeResult.MergeStatus;
import org.eclipse.jgit.merge.MergeStrategy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triptych.core.tools.Gzip;
import org.triptych.diff.ui.CompareEditors;
import org.triptych.ui.tests.MergeToolDouble.Mode;

/** The compare editor as EGit opens it, on conflicts that the real JGit has left in the project. */
class MergeToolTest extends WorkbenchCase {
    private static final String FILE = "brass.ttl";
    private static final String TUBA = label("tuba", "tuba");
    private static final String BASS = label("tuba", "bass");
    private static final String HELICON = label("tuba", "hélicon");
    private static final String HORN = label("horn", "horn");
    private static final String BY_HAND = "# typed by hand\n" + label("bugle", "bugle");

    private TestRepository git;

    @BeforeEach
    void createRepository() throws Exception {
        git = TestRepository.in(project.getLocation().toPath());
    }

    @AfterEach
    void closeRepository() {
        git.close();
    }

    /** The tuba's label conflicts, and theirs adds a horn. */
    private void conflict() throws Exception {
        git.diverge(FILE, TUBA + GAP, BASS + GAP, HELICON + GAP + HORN);
        merge(MergeStrategy.RECURSIVE);
    }

    private void merge(MergeStrategy strategy) throws Exception {
        assertEquals(MergeStatus.CONFLICTING, git.merge("theirs", strategy).getMergeStatus());
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }

    private ComparePage open(Mode mode, String... paths) throws IOException {
        page().closeAllEditors(false);
        CompareUI.openCompareEditor(MergeToolDouble.mergeTool(git, mode, paths));
        return ComparePage.awaited();
    }

    private void write(String text) throws IOException {
        Files.writeString(git.folder().resolve(FILE), text);
    }

    private static boolean isDirty() {
        return page().getActiveEditor().isDirty();
    }

    private static void save() {
        page().saveEditor(page().getActiveEditor(), false);
        settle();
    }

    private static List<String> statements(String text) {
        return text.lines().filter(line -> !line.isEmpty()).sorted().toList();
    }

    private void assertSaved(String text) throws IOException {
        assertEquals(statements(text), statements(git.read(FILE)));
        assertFalse(isDirty());
    }

    @Test
    void everyModeSavesIntoTheWorkTree() throws Exception {
        conflict();
        String marked = git.read(FILE);
        for (Mode mode : Mode.values()) {
            write(marked);
            ComparePage page = open(mode, FILE);
            assertContains(page.text(), "1 conflict, 1 open");
            assertFalse(page.text().contains("warning"), page.text());
            click(page.control(), "Take Theirs");
            assertTrue(isDirty());
            save();
            assertSaved(HELICON + GAP + HORN);
            assertTrue(project.getFile(FILE).isSynchronized(IResource.DEPTH_ZERO));
        }
    }

    @Test
    void theColumnsNameTheCommits() throws Exception {
        conflict();
        String text = open(Mode.PRE_MERGED_OURS, FILE).text();
        assertContains(text, "Ours: Our work - " + git.shortId("ours"));
        assertContains(text, "Base: The base - " + git.shortId("ours~1"));
        assertContains(text, "Theirs: Their work - " + git.shortId("theirs"));
    }

    @Test
    void aFileThatMergedCleanlyIsComparedWithOurCommit() throws Exception {
        git.diverge(FILE, TUBA + GAP, BASS + GAP, TUBA + GAP + HORN);
        write(BASS + GAP + HORN);
        CompareUI.openCompareEditor(MergeToolDouble.cleanFileInMergeTool(git, FILE));
        String text = ComparePage.awaited().text();
        assertContains(text, "1 entity: 1 added");
        assertContains(text, "Old: Our work - " + git.shortId("ours"));
    }

    @Test
    void aConflictThatGitMergedAsTextIsFound() throws Exception {
        git.diverge(FILE, TUBA + GAP + GAP, BASS + GAP + HORN + GAP, HELICON + GAP + GAP + label("horn", "cor"));
        merge(MergeStrategy.RECURSIVE);
        assertContains(open(Mode.PRE_MERGED_OURS, FILE).text(), "2 conflicts, 2 open");
    }

    @Test
    void whatOurStrategyLeftIsNotTakenForAnEdit() throws Exception {
        git.diverge(FILE, GAP, HORN + GAP, GAP + label("horn", "cor"));
        merge(TestRepository.triptychStrategy());
        ComparePage page = open(Mode.WORKING_TREE, FILE);
        assertContains(page.text(), "1 conflict, 1 open");
        assertFalse(page.text().contains("warning"), page.text());
    }

    @Test
    void aFileThatBothAddedHasNoAncestorAndWantsSavingAtOnce() throws Exception {
        git.diverge(FILE, null, TUBA.getBytes(UTF_8), HORN.getBytes(UTF_8));
        merge(MergeStrategy.RECURSIVE);
        assertContains(open(Mode.PRE_MERGED_OURS, FILE).text(), "merge cleanly");
        assertTrue(isDirty());
        save();
        assertSaved(TUBA + HORN);
    }

    private interface SavedForm {
        byte[] of(String label) throws IOException;
    }

    private void assertKeptInEveryMode(String path, SavedForm form) throws Exception {
        git.diverge(path, form.of("tuba"), form.of("bass"), form.of("hélicon"));
        merge(MergeStrategy.RECURSIVE);
        Path file = git.folder().resolve(path);
        byte[] left = Files.readAllBytes(file);
        for (Mode mode : Mode.values()) {
            Files.write(file, left);
            ComparePage page = open(mode, path);
            assertFalse(page.text().contains("edited"), page.text());
            click(page.control(), "Take Theirs");
            save();
            assertArrayEquals(form.of("hélicon"), Files.readAllBytes(file), mode.name());
        }
    }

    @Test
    void aByteOrderMarkAndLineEndsAreKept() throws Exception {
        assertKeptInEveryMode(
                FILE,
                text -> ("\uFEFF" + label("tuba", text) + HORN)
                        .replace("\n", "\r\n")
                        .getBytes(UTF_8));
    }

    @Test
    void utf16IsKept() throws Exception {
        assertKeptInEveryMode(FILE, text -> ("\uFEFF" + label("tuba", text)).getBytes(UTF_16LE));
    }

    @Test
    void aDeclaredEncodingIsKept() throws Exception {
        assertKeptInEveryMode("brass.rdf", text -> """
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:x="urn:x:">
                  <rdf:Description rdf:about="urn:tuba">
                    <x:name>%s</x:name>
                  </rdf:Description>
                </rdf:RDF>
                """.formatted(text).getBytes(ISO_8859_1));
    }

    @Test
    void gzipIsKept() throws Exception {
        assertKeptInEveryMode(
                "brass.ttl.gz",
                text -> Gzip.ifNamedSo(".gz", label("tuba", text).getBytes(UTF_8)));
    }

    @Test
    void editsBesideAndBetweenTheMarkersAreKept() throws Exception {
        conflict();
        String edited = git.read(FILE).replace(HORN, BY_HAND).replace("hélicon", "sousaphone");
        for (Mode mode : List.of(Mode.PRE_MERGED_OURS, Mode.WORKING_TREE)) {
            write(edited);
            ComparePage page = open(mode, FILE);
            assertContains(page.text(), "The edits are kept");
            click(page.control(), "Take Theirs");
            save();
            assertSaved(label("tuba", "sousaphone") + GAP + BY_HAND);
        }
    }

    @Test
    void aMergeThatWasSavedHalfDoneGoesOn() throws Exception {
        git.diverge(FILE, TUBA + GAP + HORN, BASS + GAP + label("horn", "cor"), HELICON + GAP + label("horn", "corno"));
        merge(MergeStrategy.RECURSIVE);
        click(open(Mode.PRE_MERGED_OURS, FILE).control(), "Take Theirs");
        save();
        ComparePage page = open(Mode.PRE_MERGED_OURS, FILE);
        assertContains(page.text(), "1 conflict, 1 open");
        click(page.control(), "Take Theirs");
        save();
        assertSaved(HELICON + GAP + label("horn", "corno"));
        assertContains(open(Mode.PRE_MERGED_OURS, FILE).text(), "counts as the finished merge");
        assertFalse(isDirty());
    }

    private void assertEditsAreOnlyDroppedOnRequest(Mode mode, String edit) throws Exception {
        conflict();
        String edited = git.read(FILE) + edit;
        write(edited);
        ComparePage page = open(mode, FILE);
        assertContains(page.text(), "saving replaces them");
        click(page.control(), "Take Theirs");
        TopicDriver.answer("No", new ArrayList<>());
        save();
        assertEquals(edited, git.read(FILE));
        assertTrue(isDirty());
        TopicDriver.answer("Yes", new ArrayList<>());
        save();
        assertSaved(HELICON + GAP + HORN);
    }

    @Test
    void theModeHeadAsksBeforeItDropsEdits() throws Exception {
        assertEditsAreOnlyDroppedOnRequest(Mode.HEAD, BY_HAND);
    }

    @Test
    void editsThatCannotBeReadAreOnlyDroppedOnRequest() throws Exception {
        assertEditsAreOnlyDroppedOnRequest(Mode.WORKING_TREE, "<urn:half> typed");
    }

    @Test
    void anEditMadeWhileTheToolIsOpenIsNotOverwrittenUnasked() throws Exception {
        conflict();
        click(open(Mode.PRE_MERGED_OURS, FILE).control(), "Take Theirs");
        write(BY_HAND);
        List<String> question = TopicDriver.answer("No", new ArrayList<>());
        save();
        assertContains(question.toString(), "has changed on disk");
        assertEquals(BY_HAND, git.read(FILE));
        assertTrue(isDirty());
    }

    @Test
    void aSaveThatCannotWriteSaysSoAndTheEditorStaysDirtyAndOpen() throws Exception {
        String path = "model/" + FILE;
        git.diverge(path, TUBA, BASS, HELICON);
        merge(MergeStrategy.RECURSIVE);
        ComparePage page = open(Mode.PRE_MERGED_OURS, path);
        click(page.control(), "Take Theirs");
        // Permissions would not stop root.
        Path folder = git.folder().resolve("model");
        Files.move(folder, folder.resolveSibling("moved"));
        Files.writeString(folder, "no folder");
        save();
        assertContains(page.text(), "The merge cannot be written");
        assertTrue(isDirty());
        TopicDriver.answer("Save", new ArrayList<>());
        assertFalse(page().closeEditor(page().getActiveEditor(), true));
        assertTrue(isDirty());
    }

    @Test
    void turningToAnotherFileOffersToSave() throws Exception {
        git.commit("More", "other.ttl", TUBA);
        git.diverge(FILE, TUBA, BASS, HELICON);
        git.commit("Ours", "other.ttl", BASS);
        git.checkOut("theirs");
        git.commit("Theirs", "other.ttl", HELICON);
        git.checkOut("ours");
        merge(MergeStrategy.RECURSIVE);
        CompareUI.openCompareEditor(MergeToolDouble.mergeTool(git, Mode.PRE_MERGED_OURS, FILE, "other.ttl"));
        turnTo(FILE);
        click(ComparePage.awaited().control(), "Take Theirs");
        List<String> question = TopicDriver.answer("Yes", new ArrayList<>());
        turnTo("other.ttl");
        assertContains(question.toString(), "Save the merge of brass.ttl?");
        assertContains(ComparePage.awaited().text(), "Saving writes other.ttl");
        assertSaved(HELICON);
    }

    private static List<Tree> fileLists() {
        return all(page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .filter(tree -> rows(tree.getItems()).equals(List.of(FILE, "other.ttl")))
                .toList();
    }

    private static void turnTo(String name) {
        await("the list of files", () -> !fileLists().isEmpty());
        Tree tree = fileLists().get(0);
        Event open = new Event();
        open.item = tree.getItem(rows(tree.getItems()).indexOf(name));
        tree.setSelection((TreeItem) open.item);
        tree.notifyListeners(SWT.DefaultSelection, open);
        settle();
    }

    @Test
    void comparingWithADivergedBranchIsNoMerge() throws Exception {
        git.diverge(FILE, TUBA, BASS + HORN, HELICON);
        CompareUI.openCompareEditor(MergeToolDouble.compareWithBranch(git, FILE));
        String text = ComparePage.awaited().text();
        assertContains(text, "1 added, 1 changed");
        assertContains(text, "Old: brass.ttl 1111111 (Editor)");
        assertContains(text, "New: Local: brass.ttl");
        assertFalse(text.contains("conflict"), text);
    }

    @Test
    void aBranchTakesItsImportsFromItsOwnCommit() throws Exception {
        String importing = "<urn:brass> <http://www.w3.org/2002/07/owl#imports> <upper.ttl> .\n" + TUBA;
        git.commit("The import", "upper.ttl", label("valve", "valve"));
        git.diverge(FILE, importing, importing + HORN, importing + "<urn:tuba> <urn:has> <urn:valve> .\n");
        git.commit("Another import", "upper.ttl", label("bell", "bell"));
        CompareUI.openCompareEditor(MergeToolDouble.compareWithBranch(git, FILE));
        ComparePage page = ComparePage.awaited();
        page.search("tuba");
        assertContains(page.pane(0).getText(), "\tvalve");
    }

    @Test
    void outsideGitALeftSideWithMarkersCountsByOurSide() throws Exception {
        String marked = "<<<<<<< HEAD\n" + BASS + "||||||| base\n" + TUBA + "=======\n" + HELICON + ">>>>>>> theirs\n";
        Path ours = file(FILE, marked + BY_HAND).getLocation().toPath();
        CompareEditors.merge(
                page(),
                file("base.ttl", TUBA).getLocation().toPath(),
                ours,
                file("theirs.ttl", HELICON).getLocation().toPath(),
                ours);
        ComparePage page = ComparePage.awaited();
        assertContains(page.text(), "Our side of them counts as ours");
        click(page.control(), "Take Theirs");
        save();
        assertSaved(HELICON + BY_HAND);
    }
}
