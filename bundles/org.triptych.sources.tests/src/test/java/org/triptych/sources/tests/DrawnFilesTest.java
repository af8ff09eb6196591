package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.Diagram;
import org.triptych.diagram.Examples;
import org.triptych.diagram.tools.DiagramFile;

class DrawnFilesTest {

    @TempDir
    Path folder;

    @Test
    void aSavedDiagramSaysWhatItsSourceHasLostAndOpensWithoutIt() throws IOException {
        Path source = Files.writeString(folder.resolve("g.gv"), "digraph { a -> b -> c }");
        Path saved = Files.createDirectory(folder.resolve("pictures")).resolve("g.diagram");
        DiagramFile.write(Drawn.file(source).diagram(Progress.NONE), source, saved);
        assertThat(saved).content().contains("source=\"../g.gv\"");

        Files.writeString(source, "digraph { a -> b }");
        assertThat(Drawn.file(saved).warnings().toString()).contains("1 node is no longer in ../g.gv");
        Files.delete(source);
        assertThat(Drawn.file(saved).warnings().toString()).contains("shown as it was saved");
        assertThat(Examples.ids(Drawn.file(saved).diagram(Progress.NONE))).containsExactly("a", "b", "c");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "versions/gist/new.ttl",
                "versions/ro/new.owl",
                "graphs/unix.gv",
                "graphs/arctic.gexf",
                "graphs/grateful-dead.graphml",
                "graphs/flights-airport.csv"
            })
    void realFilesOpenOnALegiblePart(String name) throws IOException {
        String corpus = System.getProperty("triptych.corpus", "");
        Assumptions.assumeFalse(corpus.isBlank(), "the system property triptych.corpus names no folder of test files");
        Diagram diagram = Drawn.file(Path.of(corpus, name)).diagram(Progress.NONE);
        assertThat(diagram.nodes()).hasSizeBetween(15, 60);
        assertThat(diagram.links())
                .hasSizeBetween(diagram.nodes().size() - 1, 5 * diagram.nodes().size());
        Examples.assertNoOverlap(diagram);
    }

    @Test
    void aSavedDiagramThatNamesItselfIsShownAsItWasSaved() throws IOException {
        Path source = Files.writeString(folder.resolve("g.gv"), "digraph { a -> b }");
        Path saved = folder.resolve("g.diagram");
        DiagramFile.write(Drawn.file(source).diagram(Progress.NONE), saved, saved);
        assertThat(Drawn.file(saved).warnings().toString()).contains("this is itself a diagram");
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedWayToOpenAFileStillKnowsEveryKind() throws IOException {
        Map<String, String> files = Map.of(
                "a.ttl", "<urn:a> <urn:p> <urn:b> .",
                "a.gv", "digraph { a -> b }",
                "a.ltm", "[a] [b] p(a : r, b : s)");
        for (Map.Entry<String, String> file : files.entrySet()) {
            TextFile text = TextFile.of(file.getValue(), file.getKey(), null);
            Diagram diagram = org.triptych.diagram.sources.Opened.file(text, Progress.NONE)
                    .diagram(Progress.NONE);
            assertThat(diagram.links()).as(file.getKey()).hasSize(1);
        }
    }
}
