package org.triptych.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.triptych.diff.ui.CompareEditors;

/** The compare editor's three-way mode, on the samples, which have two conflicts. */
class MergeEditorTest extends WorkbenchCase {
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
