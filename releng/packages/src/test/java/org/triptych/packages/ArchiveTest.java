package org.triptych.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, unpacked read-only under a path with spaces. Root could write all the same, so the files are compared. */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
    @TempDir
    static Path folder;

    private static Path installed;
    private static List<String> asUnpacked;
    private static Map<String, String> environment;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("My Programs"));
        assertThat(Started.in(
                                place,
                                Map.of(),
                                "sh",
                                "-c",
                                "tar xzf \"$0\"/*-linux-$(uname -m).tar.gz && mv triptych-* triptych && chmod -R a-w triptych",
                                Started.ROOT
                                        .resolve("releng/packages/target/archives")
                                        .toString())
                        .status())
                .isZero();
        installed = place.resolve("triptych");
        asUnpacked = listing();
        environment = Map.of(
                "XDG_CACHE_HOME",
                folder.resolve("my cache").toString(),
                "TRIPTYCH_WORKSPACE",
                folder.resolve("my workspace").toString(),
                "JAVA_HOME",
                System.getProperty("java.home"),
                "TRIPTYCH_JAVA_OPTIONS",
                "-XX:TieredStopAtLevel=1",
                "PATH",
                installed + ":" + System.getenv("PATH"));
    }

    private static List<String> listing() throws IOException {
        try (Stream<Path> tree = Files.walk(installed)) {
            return tree.map(path -> path + " " + path.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @AfterAll
    static void nothingWasWrittenToIt() throws IOException {
        assertThat(listing()).isEqualTo(asUnpacked);
    }

    @Test
    void runsTheExampleOfEveryCommand() throws Exception {
        Path here = Files.createDirectories(folder.resolve("here/work")).getParent();
        Files.createSymbolicLink(here.resolve("samples"), installed.resolve("samples"));
        String twoCommits =
                "cd work && git init --quiet && for release in 1.0 2.0; do cp -f ../samples/instruments-$release.ttl instruments.ttl"
                        + " && git add . && git -c user.name=Editor -c user.email=editor@example.org commit --quiet -m $release; done";
        assertThat(Started.in(here, environment, "sh", "-c", twoCommits).status())
                .isZero();
        List<String> examples = Files.readAllLines(Started.ROOT.resolve(
                "bundles/org.triptych.cli/src/main/resources/org/triptych/cli/internal/examples.txt"));
        assertThat(examples)
                .filteredOn(example -> !example.startsWith("compare "))
                .hasSizeGreaterThan(50)
                .allSatisfy(example -> {
                    Started run = Started.in(here, environment, "sh", "-c", "triptych " + example);
                    assertThat(run.status())
                            .as("%s%n%s", example, run.printed())
                            .isEqualTo(example.matches("(diff|merge) .*") ? 1 : 0);
                    assertThat(run.printed()).as(example).doesNotContain("Exception", "warning");
                });
        try (Stream<Path> cache = Files.walk(folder.resolve("my cache"))) {
            assertThat(cache).anyMatch(file -> file.toString().endsWith(".jsa"));
        }
    }

    @Test
    void opensTheWorkbenchOnTheSamples() throws Exception {
        Path workspace = folder.resolve("my workspace");
        try (Started demo =
                Started.in(folder, environment, installed.resolve("triptych").toString(), "demo")) {
            // The samples are copied once the window is open.
            for (int tenths = 0;
                    tenths < 900
                            && demo.process().isAlive()
                            && Files.notExists(workspace.resolve("Samples/workshop.xtm"));
                    tenths++) {
                Thread.sleep(100);
            }
            assertThat(workspace.resolve("Samples/workshop.xtm"))
                    .as(demo.printed())
                    .exists();
            assertThat(workspace.resolve(".metadata/.log")).doesNotExist();
        }
    }

    @Test
    void saysWhenJavaIsMissing() throws Exception {
        Started run = Started.in(
                folder,
                Map.of("JAVA_HOME", folder.toString()),
                installed.resolve("triptych").toString(),
                "--version");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.printed()).contains("Java 17");
    }

    @Test
    void theManualListsEveryLibraryWithItsLicence() throws Exception {
        String table = new Licences(Path.of(System.getProperty("triptych.repository")))
                .table(installed, Started.ROOT.resolve("target-platform/triptych.target"));
        Path expected = Files.writeString(Started.ROOT.resolve("releng/packages/target/licences.md"), table);
        assertThat(Files.readString(installed.resolve("docs/licences.md")).endsWith(table))
                .as("the page ends with %s", expected)
                .isTrue();
    }
}
