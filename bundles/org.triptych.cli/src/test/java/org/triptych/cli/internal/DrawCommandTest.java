package org.triptych.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
    @TempDir
    Path folder;

    private Path chain() throws IOException {
        return Files.writeString(
                folder.resolve("chain.gv"),
                IntStream.range(100, 200).mapToObj(i -> "n" + i).collect(Collectors.joining(" -> ", "digraph {", "}")));
    }

    @Test
    void aLargeSourceIsDrawnInPartAndSaysSo() throws IOException {
        Run part = Run.of("draw", chain());
        assertThat(part.out()).contains("<svg", ">n101<").doesNotContain(">n199<");
        assertThat(part.err()).contains("drew 20 of 100 nodes");
        assertThat(Run.of("draw", chain(), "--all", "--layout", "tree").out()).contains(">n101<", ">n199<");
    }

    @Test
    void aStoredGraphAndItsSavedDiagramAreDrawnAlike() throws IOException {
        Path database = folder.resolve("graphs");
        Path saved = folder.resolve("part.diagram");
        Run.of("graph", "import", database, chain());
        assertThat(Run.of("draw", database, "--around", "n150", "-o", saved)).isEqualTo(new Run(0, "", ""));
        assertThat(Run.of("draw", saved).out())
                .contains(">n149<", ">n150<", ">n151<")
                .doesNotContain(">n152<");
    }

    @Test
    void whatCanBeAskedCanBeDrawnAndTheOtherWayRound() throws IOException {
        Path release = Files.writeString(folder.resolve("zoo.ttl"), "<urn:zoo:lion> <urn:zoo:eats> <urn:zoo:gnu> .");
        Run.of("store", "update", folder.resolve("store"), release);
        assertThat(Run.of("draw", folder.resolve("store")).out()).contains(">lion<", ">eats<", ">gnu<");
        assertThat(Run.of(
                        "query",
                        chain(),
                        "--format",
                        "csv",
                        "-e",
                        "SELECT (COUNT(*) AS ?n) { v:n190 graph:linksTo+ ?v }"))
                .isEqualTo(new Run(0, "n\n9\n", ""));
    }

    @Test
    void anOptionForAnotherKindOfSourceIsNeverPassedOverInSilence() throws IOException {
        assertThat(Run.of("draw", chain(), "--id", "g").err()).contains("--id is not for", "a graph file");
        Run withDriver = Run.of("query", chain(), "--driver", "x.jar", "-e", "ASK {}");
        assertThat(withDriver.status()).isZero();
        assertThat(withDriver.err()).contains("--driver is only for a database");
    }

    @Test
    void changesAreDrawnWithTheirMarks() throws IOException {
        Path old = Files.writeString(folder.resolve("old.ttl"), "<urn:a> <urn:p> <urn:b> .");
        Path current = Files.writeString(folder.resolve("new.ttl"), "<urn:a> <urn:p> <urn:c> .");
        assertThat(Run.of("draw", current, "--since", old).out()).contains(">+ ", ">− ");
    }

    @Test
    void aFailureLeavesTheOutputAlone() throws IOException {
        Path picture = Files.writeString(folder.resolve("g.svg"), "before");
        Run run = Run.of("draw", Files.writeString(folder.resolve("bad.gv"), "digraph {\n a -> }"), "-o", picture);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("bad.gv:2");
        assertThat(picture).hasContent("before");
        assertThat(Run.of("draw", chain(), "-o", folder.resolve("g.pdf")).err())
                .contains("must end in .svg or .diagram");
    }
}
