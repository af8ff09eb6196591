package org.triptych.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The p2 director has assembled two plain platforms. From the update site it has installed all of Triptych into one,
 * and only the feature for ontologies into the other.
 */
@EnabledOnOs(OS.LINUX)
class InstalledIdeTest {
    private static final Path EVERYTHING = Started.ROOT.resolve("releng/plain-ide/target/eclipse");
    private static final Path ONLY_ONTOLOGIES = Started.ROOT.resolve("releng/plain-ide/target/ontologies");
    private static final Path SITE = Started.ROOT.resolve("releng/site/target/repository");

    private static List<String> plugins(Path home) throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.map(plugin -> plugin.getFileName().toString()).toList();
        }
    }

    @Test
    void theSiteBringsNoBrandingNoPlatformAndNoGef() throws IOException {
        assertThat(plugins(SITE))
                .isNotEmpty()
                .allMatch(
                        name -> name.matches(
                                "org\\.triptych\\.(?!app_|lib\\.gef_).*|io\\.github\\.java-diff-utils_.*|de\\.siegmar\\.fastcsv_.*"));
    }

    @Test
    void everyEditorOpensAndShowsItsFile(@TempDir Path folder) throws Exception {
        assertThat(probe(
                        EVERYTHING,
                        "instruments-2.0.ttl,tonewood.graphml,workshop.xtm,shop.dbmodel,classes.rq",
                        folder))
                .satisfiesExactly(
                        line -> assertThat(line).contains("org.triptych.ui.rdfEditor", "Musical instruments"),
                        line -> assertThat(line).contains("org.triptych.graph.ui.editor", "13 nodes, 15 links"),
                        line -> assertThat(line).contains("org.triptych.topics.ui.editor", "Instrument"),
                        line -> assertThat(line).contains("org.triptych.rdb.ui.editor", "order_item"),
                        line -> assertThat(line).contains("org.triptych.query.ui.editor", "SELECT ?parent"),
                        line -> assertThat(line).contains("comparison", "17 statements removed"),
                        line -> assertThat(line)
                                .startsWith("diagram")
                                .containsPattern("[1-9]\\d* nodes, [1-9]\\d* links"),
                        line -> assertThat(line).startsWith("query").containsPattern("[1-9]\\d* rows in"),
                        line -> assertThat(line).contains("org.triptych.ui.sourcesView"),
                        line -> assertThat(line).contains("org.triptych.query.ui.console"),
                        line -> assertThat(line).isEqualTo("product: null"),
                        line -> assertThat(line).isEqualTo("libraries on offer: []"));
    }

    @Test
    void theFeatureForEverythingInstallsAllThatNeedsNoEGit() throws IOException {
        List<String> site = new ArrayList<>(plugins(SITE));
        assertThat(site.removeIf(name -> name.startsWith("org.triptych.egit_"))).isTrue();
        assertThat(downloads(EVERYTHING)).containsExactlyInAnyOrderElementsOf(site);
        assertThat(plugins(EVERYTHING)).noneMatch(name -> name.matches("org\\.eclipse\\.jgit.*|slf4j.*"));
    }

    @Test
    void theFeatureForOntologiesIsSmall() throws IOException {
        List<String> downloads = downloads(ONLY_ONTOLOGIES);
        assertThat(downloads)
                .anyMatch(name -> name.startsWith("org.triptych.diff.ui_"))
                .noneMatch(name -> name.matches(".*\\.(topics|store|rdb|linked|graphdb|jdbc|rocksdb|cassandra)[._].*"));
        assertThat(downloads.stream()
                        .mapToLong(name ->
                                SITE.resolve("plugins").resolve(name).toFile().length())
                        .sum())
                .isLessThan(50_000_000);
    }

    @Test
    void theFeatureForOntologiesWorksAlone(@TempDir Path folder) throws Exception {
        assertThat(probe(ONLY_ONTOLOGIES, "instruments-2.0.ttl", folder))
                .satisfiesExactly(
                        line -> assertThat(line).contains("org.triptych.ui.rdfEditor", "Musical instruments"),
                        line -> assertThat(line).contains("comparison", "17 statements removed"),
                        line -> assertThat(line)
                                .startsWith("diagram")
                                .containsPattern("[1-9]\\d* nodes, [1-9]\\d* links"),
                        line -> assertThat(line).startsWith("query").containsPattern("[1-9]\\d* rows in"),
                        line -> assertThat(line).contains("org.triptych.ui.sourcesView"),
                        line -> assertThat(line).contains("org.triptych.query.ui.console"),
                        line -> assertThat(line).isEqualTo("product: null"),
                        line -> assertThat(line).isEqualTo("libraries on offer: []"));
    }

    /** The jars of the site that an installation has, whether packed or as folders. */
    private static List<String> downloads(Path home) throws IOException {
        List<String> installed = plugins(home);
        return plugins(SITE).stream()
                .filter(jar -> installed.contains(jar) || installed.contains(jar.replaceFirst("\\.jar$", "")))
                .toList();
    }

    /** Starts an installation with the probe, requires an empty error log, and returns the probe's report. */
    private static List<String> probe(Path home, String files, Path folder) throws Exception {
        Path report = folder.resolve("report.txt");
        String launcher = plugins(home).stream()
                .filter(name -> name.startsWith("org.eclipse.equinox.launcher_"))
                .findFirst()
                .orElseThrow();
        Started ide = Started.in(
                folder,
                Map.of(),
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + folder,
                "-Dprobe.files=" + Started.ROOT.resolve("samples"),
                "-Dprobe.report=" + report,
                "-Dprobe.names=" + files,
                "-jar",
                home.resolve("plugins").resolve(launcher).toString(),
                "-data",
                folder.resolve("workspace").toString());

        assertThat(ide.status()).as(ide.printed()).isZero();
        Path log = folder.resolve("workspace/.metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
        return Files.readAllLines(report);
    }
}
