package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffCommandTest {

    private static final Path OLD = Run.SAMPLES.resolve("instruments-1.0.ttl");
    private static final Path NEW = Run.SAMPLES.resolve("instruments-2.0.ttl");

    @TempDir
    Path folder;

    @Test
    void theStatusTellsSameFromDifferent() {
        assertThat(Run.of("diff", OLD, OLD)).isEqualTo(new Run(0, "No changes\n", ""));
        assertThat(Run.of("diff", OLD, NEW, "--format", "summary"))
                .isEqualTo(new Run(
                        1,
                        "10 entities: 2 added, 1 removed, 1 renamed, 1 deprecated, 1 moved, 4 changed\n17 statements removed, 37 added\n",
                        ""));
    }

    @Test
    void badInputIsOneLineAndStatusTwo() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.ttl"), "<urn:a> <urn:p> \"x");
        assertThat(Run.of("diff", OLD, broken))
                .isEqualTo(new Run(
                        2,
                        "",
                        "triptych: " + broken + ":1:17: the file ends inside this string: it may be truncated"
                                + System.lineSeparator()));
        assertThat(Run.of("diff", OLD, broken, "--verbose").err()).contains("\tat ");
    }

    @Test
    void misuseIsStatusTwo() {
        for (Run run : List.of(
                Run.of("diff", OLD),
                Run.of("diff", OLD, NEW, "--format", "pdf"),
                Run.of("diff", OLD, NEW, "--base", "relative"),
                Run.of("diff", OLD, NEW, "--property", "nope:p"),
                Run.of("diff", OLD, folder.resolve("absent")),
                Run.of("dif", OLD, NEW),
                Run.of("compare", OLD, folder.resolve("absent")))) {
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).startsWith("triptych: ").doesNotContain("Exception", "org.triptych");
        }
    }

    @Test
    void filtersApply() {
        assertThat(Run.of("diff", OLD, NEW, "--kind", "moved,renamed", "--format", "summary")
                        .out())
                .startsWith("2 entities: 1 renamed, 1 moved");
        assertThat(Run.of("diff", OLD, NEW, "--property", "owl:versionInfo").out())
                .contains("\"1.0\" -> \"2.0\"", "1 entity");
        Run none = Run.of("diff", OLD, NEW, "--namespace", "skos:");
        assertThat(none.status()).isZero();
        assertThat(none.err()).contains("no change passes the filters");
    }

    @Test
    void theBaseAppliesToBothFiles() throws IOException {
        Path relative = Files.writeString(folder.resolve("a.ttl"), "<a> <p> 1 .");
        Path absolute = Files.writeString(folder.resolve("b.ttl"), "<http://example.org/a> <http://example.org/p> 1 .");
        assertThat(Run.of("diff", relative, absolute).status()).isEqualTo(1);
        assertThat(Run.of("diff", relative, absolute, "--base", "http://example.org/")
                        .status())
                .isZero();
        assertThat(Run.of("diff", relative, Files.copy(relative, folder.resolve("moved.ttl")))
                        .status())
                .isZero();
    }

    @Test
    void pointsToIgnoreGraphs() throws IOException {
        Path one = Files.writeString(folder.resolve("1.nq"), "<urn:a> <urn:p> \"x\" <urn:v1> .");
        Path two = Files.writeString(folder.resolve("2.nq"), "<urn:a> <urn:p> \"x\" <urn:v2> .");
        assertThat(Run.of("diff", one, two).err()).contains("--ignore-graphs");
        assertThat(Run.of("diff", one, two, "--ignore-graphs").status()).isZero();
    }

    @Test
    void writesToAFileButNeverOverAnInput() throws IOException {
        Path report = folder.resolve("report.html");
        assertThat(Run.of("diff", OLD, NEW, "--format", "html", "-o", report)).isEqualTo(new Run(1, "", ""));
        assertThat(report).content(UTF_8).contains("gayageum");
        Path input = Files.copy(NEW, folder.resolve("new.ttl"));
        assertThat(Run.of("diff", OLD, input, "-o", input).status()).isEqualTo(2);
        assertThat(input).hasSameBinaryContentAs(NEW);
    }

    @Test
    @org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
    void theDemoFallsBackToTheTerminal() {
        System.setProperty("triptych.samples", Run.SAMPLES.toString());
        Run demo = Run.of("demo");
        assertThat(demo.status()).isZero();
        assertThat(demo.out()).contains("'brass instrument' -> 'woodwind instrument'");
        assertThat(Run.of("compare", OLD, NEW).err()).contains("needs a display");
    }
}
