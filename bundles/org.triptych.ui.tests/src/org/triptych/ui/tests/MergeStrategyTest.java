package org.triptych.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.triptych.ui.tests.TestRepository.GAP;
import static org.triptych.ui.tests.TestRepository.label;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.api.MergeResult;
import org.eclipse.jgit.api.MergeResult.MergeStatus;
import org.eclipse.jgit.api.RebaseResult;
import org.eclipse.jgit.api.ResetCommand.ResetType;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.MergeStrategy;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.TextFile;
import org.triptych.core.tools.Gzip;

/** The merge strategy that EGit is offered, run by the real JGit. */
class MergeStrategyTest extends WorkbenchCase {
    private static final String FILE = "model/brass.ttl";
    private static final String TUBA = label("tuba", "tuba");
    private static final String HORN = label("horn", "horn");
    private static final String CORNET = label("cornet", "cornet");

    private TestRepository git;
    private MergeStrategy strategy;

    @BeforeEach
    void createRepository(@TempDir Path folder) throws Exception {
        git = TestRepository.in(folder);
        strategy = TestRepository.triptychStrategy();
    }

    @AfterEach
    void closeRepository() {
        git.close();
    }

    private MergeStatus merge() throws Exception {
        return git.merge("theirs", strategy).getMergeStatus();
    }

    /** What JGit's own strategy comes to. That is then taken back. */
    private MergeStatus mergeAsText() throws Exception {
        String head = git.repository().resolve("HEAD").name();
        MergeStatus status = git.merge("theirs", MergeStrategy.RECURSIVE).getMergeStatus();
        git.git().reset().setMode(ResetType.HARD).setRef(head).call();
        return status;
    }

    private void assertCommitted(String... lines) throws Exception {
        assertEquals(
                Set.copyOf(String.join("", lines).lines().toList()),
                Set.copyOf(git.read(FILE).lines().toList()));
        assertTrue(git.git().status().call().isClean());
    }

    @Test
    void additionsAtOnePlaceMerge() throws Exception {
        git.diverge(FILE, TUBA, TUBA + HORN, TUBA + CORNET);
        assertEquals(MergeStatus.CONFLICTING, mergeAsText());
        assertEquals(MergeStatus.MERGED, merge());
        assertCommitted(TUBA, HORN, CORNET);
    }

    @Test
    void twoLabelsConflictThoughTheirLinesAreFarApart() throws Exception {
        String ours = label("horn", "horn") + GAP;
        String theirs = GAP + label("horn", "French horn");
        git.diverge(FILE, GAP, ours, theirs);
        assertEquals(MergeStatus.MERGED, mergeAsText());

        MergeResult result = git.merge("theirs", strategy);
        assertEquals(MergeStatus.CONFLICTING, result.getMergeStatus());
        assertEquals(Set.of(FILE), result.getConflicts().keySet());
        assertEquals(Set.of(1, 2, 3), git.stages(FILE).keySet());
        assertEquals(
                List.of(GAP, ours, theirs),
                git.stages(FILE).values().stream()
                        .map(bytes -> new String(bytes, UTF_8))
                        .toList());
        assertTrue(git.read(FILE).matches("(?s).*<{7} ours\n.*\"horn.*={7}\n.*French horn.*>{7} theirs\n.*"));
    }

    @Test
    void aSideThatCannotBeReadIsMergedAsTextButNotCommitted() throws Exception {
        git.diverge(FILE, GAP, TUBA + GAP, GAP + "<urn:a> <urn:p> 'open\n");
        assertEquals(MergeStatus.CONFLICTING, merge());
        assertEquals(TUBA + GAP + "<urn:a> <urn:p> 'open\n", git.read(FILE));
        assertEquals(Set.of(1, 2, 3), git.stages(FILE).keySet());
        assertEquals(1, takeLogged().size());
    }

    /** Each branch merges the other, and settles the conflict of the two bases for its own label. */
    private void crissCross() throws Exception {
        git.diverge(FILE, TUBA, label("tuba", "bass") + HORN, label("tuba", "helicon") + CORNET);
        ObjectId ourFirst = git.repository().resolve("ours");
        assertEquals(MergeStatus.CONFLICTING, merge());
        git.commit("Merge theirs", FILE, label("tuba", "bass") + HORN + CORNET);
        git.checkOut("theirs");
        git.merge(ourFirst.name(), strategy);
        git.commit("Merge ours", FILE, label("tuba", "helicon") + HORN + CORNET);
    }

    @Test
    void twoBasesAreMergedAndWhatTheyDisagreeOnConflictsAgain() throws Exception {
        crissCross();
        git.checkOut("ours");
        assertEquals(MergeStatus.CONFLICTING, merge());
        assertEquals(
                Set.copyOf((TUBA + HORN + CORNET).lines().toList()),
                Set.copyOf(new String(git.stages(FILE).get(1), UTF_8).lines().toList()));
        assertContains(git.read(FILE), "helicon");
    }

    @Test
    void whatOneOfTwoBasesAddedAndABranchRemovedStaysRemoved() throws Exception {
        crissCross();
        git.commit("Drop the horn", FILE, label("tuba", "bass") + CORNET);
        git.checkOut("ours");
        git.commit("Drop the cornet", FILE, label("tuba", "bass") + HORN);
        assertEquals(MergeStatus.MERGED, merge());
        assertCommitted(label("tuba", "bass"));
    }

    @Test
    void aFileThatBothAddedMerges() throws Exception {
        git.diverge(FILE, null, HORN.getBytes(UTF_8), CORNET.getBytes(UTF_8));
        assertEquals(MergeStatus.MERGED, merge());
        assertCommitted(HORN, CORNET);
    }

    @Test
    void gzipIsKept() throws Exception {
        String file = "brass.ttl.gz";
        git.diverge(file, packed(TUBA), packed(TUBA + HORN), packed(TUBA + CORNET));
        assertEquals(MergeStatus.MERGED, merge());
        String merged = TextFile.read(git.folder().resolve(file)).savedText();
        assertEquals(3, merged.lines().count());
        assertArrayEquals(packed(merged), git.stages(file).get(0));
    }

    private static byte[] packed(String text) throws Exception {
        return Gzip.ifNamedSo(".gz", text.getBytes(UTF_8));
    }

    @Test
    void attributesSetTheLineEndsTheMarkersAndWhichFilesAreRdf() throws Exception {
        git.commit("Attributes", ".gitattributes", "*.n3 merge=triptych text eol=crlf conflict-marker-size=9\n");
        git.diverge("brass.n3", TUBA, label("tuba", "bass"), label("tuba", "helicon"));
        assertEquals(MergeStatus.CONFLICTING, merge());
        assertContains(git.read("brass.n3"), "<<<<<<<<< ours\r\n");
    }

    @Test
    void aFileWithAnotherDriverIsLeftToJGit() throws Exception {
        git.commit("Attributes", ".gitattributes", "*.ttl merge=text\n");
        git.diverge(FILE, TUBA, TUBA + HORN, TUBA + CORNET);
        assertEquals(MergeStatus.CONFLICTING, merge());
    }

    @Test
    void otherFilesMergeAsTextBesideIt() throws Exception {
        git.diverge(FILE, TUBA, TUBA + HORN, TUBA + CORNET);
        git.checkOut("theirs");
        git.commit("Notes", "model/notes.txt", "theirs\n");
        git.commit("Plans", "plans/next.txt", "more\n");
        git.checkOut("ours");
        git.commit("Notes", "model/notes.txt", "ours\n");
        assertEquals(
                Set.of("model/notes.txt"),
                git.merge("theirs", strategy).getConflicts().keySet());
        assertEquals("more\n", git.read("plans/next.txt"));
        assertEquals(git.read(FILE), new String(git.stages(FILE).get(0), UTF_8));
        assertContains(git.read(FILE), CORNET);
    }

    @Test
    void uncommittedChangesStopTheMergeAndStay() throws Exception {
        git.diverge(FILE, TUBA, TUBA + HORN, TUBA + CORNET);
        Files.writeString(git.folder().resolve(FILE), "# unsaved thoughts\n");
        assertEquals(MergeStatus.FAILED, merge());
        git.git().add().addFilepattern(FILE).call();
        assertEquals(MergeStatus.FAILED, merge());
        assertEquals("# unsaved thoughts\n", git.read(FILE));
    }

    @Test
    void oneSideCanWinEveryConflict() throws Exception {
        git.diverge(FILE, TUBA, label("tuba", "bass") + HORN, label("tuba", "helicon"));
        git.git()
                .merge()
                .include(git.repository().resolve("theirs"))
                .setStrategy(strategy)
                .setContentMergeStrategy(ContentMergeStrategy.THEIRS)
                .call();
        assertCommitted(label("tuba", "helicon"), HORN);
    }

    @Test
    void aRebaseUsesItToo() throws Exception {
        git.diverge(FILE, TUBA, TUBA + HORN, TUBA + CORNET);
        RebaseResult result =
                git.git().rebase().setUpstream("theirs").setStrategy(strategy).call();
        assertEquals(RebaseResult.Status.OK, result.getStatus());
        assertCommitted(TUBA, HORN, CORNET);
    }
}
