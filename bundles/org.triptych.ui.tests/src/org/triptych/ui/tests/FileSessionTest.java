package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.triptych.core.TextFile;
import org.triptych.diagram.Place;
import org.triptych.rdb.Model;
import org.triptych.ui.FileSession;

/** Each editor's file session passes the same checks. */
class FileSessionTest extends EditorsCase {
    /**
     * @param edit makes the editor dirty
     * @param otherVersion a text that another program may write
     * @param showsOtherVersion whether the editor has read that text
     */
    private record Subject(
            IEditorPart editor, IFile file, Runnable edit, String otherVersion, BooleanSupplier showsOtherVersion) {}

    private Subject diagram() throws Exception {
        file("other.gv", "digraph { x -> y }");
        DiagramDriver driver = draw("two.gv", "digraph { a -> b }");
        IFile file = project.getFile("two.diagram");
        assertTrue(driver.editor().getAdapter(FileSession.class).saveAs(path(file)));
        settle();
        Runnable moving = () -> {
            String node = driver.labels().stream().sorted().findFirst().orElseThrow();
            driver.drag(driver.at(node), driver.at(node).getTranslated(0, -30), 0);
        };
        return new Subject(
                driver.editor(),
                file,
                moving,
                file.readString().replace("two.gv", "other.gv"),
                () -> driver.labels().contains("x"));
    }

    private Subject topicMap() throws Exception {
        IFile file = file("a.ltm", "[oslo = \"Oslo\"]");
        IDE.openEditor(page(), file);
        TopicDriver driver = TopicDriver.active();
        AtomicInteger made = new AtomicInteger();
        Runnable creating = () -> {
            TopicDriver.fill(null, "Town " + made.incrementAndGet());
            driver.press("New Topic");
        };
        return new Subject(
                driver.editor(),
                file,
                creating,
                "[bergen = \"Bergen\"]",
                () -> driver.canonical().contains("Bergen"));
    }

    private Subject databaseModel() throws Exception {
        TopicDriver driver = openDatabase();
        Supplier<StyledText> axioms = () -> {
            driver.turnTo(1);
            return all(driver.pages(), StyledText.class).get(0);
        };
        IFile file = project.getFile("shop.dbmodel");
        Model model = Model.read(TextFile.read(path(file)));
        return new Subject(
                driver.editor(),
                file,
                () -> axioms.get().append("\n# a note"),
                model.withAxioms("Class: Other\n").text(),
                () -> axioms.get().getText().contains("Class: Other"));
    }

    @Test
    void theDiagramEditor() throws Exception {
        check(diagram());
    }

    @Test
    void theTopicMapEditor() throws Exception {
        check(topicMap());
    }

    @Test
    void theDatabaseEditor() throws Exception {
        check(databaseModel());
    }

    private void check(Subject subject) throws Exception {
        String original = subject.file.readString();
        aChangeOnDiskIsReadAtOnce(subject);
        editsAreLostOnlyAfterAsking(subject, original);
        aDeletedFileCanBeSavedAgain(subject);
        aMovedFileIsFollowedAndSaveAsLeavesItBehind(subject);
    }

    private static void write(IFile file, String text) throws CoreException {
        file.setContents(text.getBytes(StandardCharsets.UTF_8), true, false, null);
        settle();
    }

    private static void edit(Subject subject) {
        subject.edit.run();
        settle();
        assertTrue(subject.editor.isDirty());
    }

    private static void save(IEditorPart editor) {
        page().saveEditor(editor, false);
        settle();
    }

    private static List<String> answer(String button) {
        return TopicDriver.answer(button, new ArrayList<>());
    }

    private static void aChangeOnDiskIsReadAtOnce(Subject subject) throws CoreException {
        assertFalse(subject.editor.isDirty() || subject.showsOtherVersion.getAsBoolean());
        write(subject.file, subject.otherVersion);
        assertTrue(subject.showsOtherVersion.getAsBoolean());
        assertFalse(subject.editor.isDirty());
    }

    private static void editsAreLostOnlyAfterAsking(Subject subject, String original) throws Exception {
        edit(subject);
        List<String> question = answer("No");
        write(subject.file, original);
        assertContains(question.toString(), "has changed on disk. Read it again");
        subject.file.touch(null);
        settle();
        assertTrue(subject.editor.isDirty() && subject.showsOtherVersion.getAsBoolean());

        question = answer("No");
        save(subject.editor);
        assertContains(question.toString(), "Overwrite those changes?");
        assertEquals(original, subject.file.readString());
        answer("Yes");
        save(subject.editor);
        assertFalse(subject.editor.isDirty());
        assertNotEquals(original, subject.file.readString());

        edit(subject);
        question = answer("Yes");
        run(IWorkbenchCommandConstants.FILE_REVERT);
        assertContains(question.toString(), "lose the changes");
        assertTrue(subject.showsOtherVersion.getAsBoolean());
        assertFalse(subject.editor.isDirty());
    }

    private static void aDeletedFileCanBeSavedAgain(Subject subject) throws CoreException {
        String text = subject.file.readString();
        subject.file.delete(true, null);
        settle();
        assertTrue(subject.editor.isDirty());
        save(subject.editor);
        assertEquals(text, subject.file.readString());
        assertFalse(subject.editor.isDirty());
    }

    private void aMovedFileIsFollowedAndSaveAsLeavesItBehind(Subject subject) throws CoreException {
        String text = subject.file.readString();
        IFile moved = project.getFile("moved." + subject.file.getFileExtension());
        edit(subject);
        subject.file.move(moved.getFullPath(), true, null);
        settle();
        assertEquals(moved.getName(), subject.editor.getTitle());
        assertTrue(subject.editor.isDirty());
        save(subject.editor);
        assertFalse(Files.exists(path(subject.file)));
        String saved = moved.readString();
        assertNotEquals(text, saved);

        edit(subject);
        FileSession session = subject.editor.getAdapter(FileSession.class);
        List<String> refusal = answer("OK");
        assertFalse(session.saveAs(path(project.getFile("copy.txt"))));
        assertContains(refusal.toString(), "must end in");
        IFile copy = project.getFile("copy." + moved.getFileExtension());
        assertTrue(session.saveAs(path(copy)));
        settle();
        assertEquals(copy, subject.editor.getEditorInput().getAdapter(IFile.class));
        assertFalse(subject.editor.isDirty());
        assertEquals(saved, moved.readString());
        assertNotEquals(saved, copy.readString());
    }

    @Test
    void aDiagramFollowsItsSourceWhenItIsNextSeenAndKeepsItsPlaces() throws Exception {
        DiagramDriver driver = draw("two.gv", "digraph { a -> b }");
        Place place = driver.diagram().place("b");
        IDE.openEditor(page(), file("front.ttl", ""));
        Files.writeString(path(project.getFile("two.gv")), "digraph { b -> a [label=back] }");
        project.refreshLocal(IResource.DEPTH_ONE, null);
        settle();
        assertEquals(Set.of("a>b"), driver.links());
        page().bringToTop(driver.editor());
        settle();
        assertEquals(Set.of("b>a back"), driver.links());
        assertEquals(place, driver.diagram().place("b"));

        IFile saved = project.getFile("two.diagram");
        driver.editor().getAdapter(FileSession.class).saveAs(path(saved));
        write(project.getFile("two.gv"), "digraph { a -> b [label=again] }");
        assertEquals(Set.of("a>b again"), driver.links());
    }

    @Test
    void aModelThatCouldNotBeReadIsNotOverwrittenWithoutAsking() throws Exception {
        Subject model = databaseModel();
        edit(model);
        answer("Yes");
        write(model.file, "nonsense");
        assertContains(texts(window()), "cannot be read");
        List<String> question = answer("No");
        save(model.editor);
        assertContains(question.toString(), "Overwrite those changes?");
        assertEquals("nonsense", model.file.readString());
    }

    @Test
    void aMergeAsksBeforeItReplacesWhatAnotherProgramWrote() throws Exception {
        merge();
        IEditorPart editor = page().getActiveEditor();
        IFile result = file("merged.ttl", "# by hand");
        List<String> question = answer("No");
        save(editor);
        assertContains(question.toString(), "merged.ttl has changed on disk");
        assertEquals("# by hand", result.readString());
        assertTrue(editor.isDirty());
        answer("Yes");
        save(editor);
        assertContains(result.readString(), "Gitarre");
        click(window(), "Save Merge");
        assertFalse(editor.isDirty());
    }
}
