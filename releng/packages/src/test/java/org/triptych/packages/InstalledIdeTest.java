package org.triptych.packages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The p2 director has assembled a plain platform, and installed the IDE feature into it from the update site. */
@EnabledOnOs(OS.LINUX)
class InstalledIdeTest {
    private static final Path ECLIPSE = Started.ROOT.resolve("releng/plain-ide/target/eclipse");

    private static List<String> plugins(Path home) throws IOException {
        try (Stream<Path> plugins = Files.list(home.resolve("plugins"))) {
            return plugins.map(plugin -> plugin.getFileName().toString()).toList();
        }
    }

    @Test
    void theSiteBringsNoBrandingNoPlatformAndNoGef() throws IOException {
        assertThat(plugins(Started.ROOT.resolve("releng/site/target/repository")))
                .isNotEmpty()
                .allMatch(
                        name -> name.matches(
                                "org\\.triptych\\.(?!app_|lib\\.gef_).*|io\\.github\\.java-diff-utils_.*|de\\.siegmar\\.fastcsv_.*"));
    }

    @Test
    void everyEditorOpensAndShowsItsFile(@TempDir Path folder) throws Exception {
        Path report = folder.resolve("report.txt");
        String launcher = plugins(ECLIPSE).stream()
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
                "-Dprobe.names=instruments-2.0.ttl,tonewood.graphml,workshop.xtm,shop.dbmodel,classes.rq",
                "-jar",
                ECLIPSE.resolve("plugins").resolve(launcher).toString(),
                "-data",
                folder.resolve("workspace").toString());

        assertThat(ide.status()).as(ide.said()).isZero();
        Path log = folder.resolve("workspace/.metadata/.log");
        assertThat(Files.exists(log) ? Files.readString(log) : "").isEmpty();
        assertThat(Files.readAllLines(report))
                .satisfiesExactly(
                        line -> assertThat(line).contains("org.triptych.ui.rdfEditor", "Musical instruments"),
                        line -> assertThat(line).contains("org.triptych.graph.ui.editor", "13 nodes, 15 links"),
                        line -> assertThat(line).contains("org.triptych.topics.ui.editor", "Instrument"),
                        line -> assertThat(line).contains("org.triptych.rdb.ui.editor", "order_item"),
                        line -> assertThat(line).contains("org.triptych.query.ui.editor", "SELECT ?parent"),
                        line -> assertThat(line).contains("comparison", "17 statements removed"),
                        line -> assertThat(line).contains("org.triptych.ui.sourcesView"),
                        line -> assertThat(line).contains("org.triptych.query.ui.console"),
                        line -> assertThat(line).isEqualTo("product: null"),
                        line -> assertThat(line).isEqualTo("libraries on offer: []"));
    }
}
