package org.triptych.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the build against the record of each release, and writes its own record to {@code target/release}. */
class ReleasedApiTest {
    private static final Path MODULE = SourceTree.ROOT.resolve("releng/checks");
    private static final String JAVA = "java.txt";
    private static final String COMMAND_LINE = "command-line.txt";
    private static final String IDS = "ids.txt";

    private static ClassIndex classes;
    private static Set<String> usages;
    private static Set<String> ids;

    @BeforeAll
    static void recordThisBuild() throws IOException, InterruptedException {
        classes = new ClassIndex(SourceTree.classFolders());
        usages = CommandLineSurface.of(System.getProperty("java.class.path"));
        ids = WorkbenchIds.of(SourceTree.ROOT);
        Set<String> packages = SourceTree.apiPackages();
        List<ApiType> api = new ApiExtractor(classes)
                .reachableFrom(name -> packages.contains(name.substring(0, name.lastIndexOf('.'))));
        Path folder = Files.createDirectories(MODULE.resolve("target/release"));
        Files.write(
                folder.resolve(JAVA),
                api.stream().flatMap(type -> type.lines().stream()).toList());
        Files.write(folder.resolve(COMMAND_LINE), usages);
        Files.write(folder.resolve(IDS), ids);
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(MODULE.resolve("releases"))) {
            return folders.toList();
        }
    }

    private static List<String> recorded(Path release, String file) throws IOException {
        List<String> lines = Files.readAllLines(release.resolve(file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertThat(lines).isNotEmpty();
        return lines;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void programsStillCompileAndLink(Path release) throws IOException {
        assertThat(ApiComparison.breaks(ApiType.parse(recorded(release, JAVA)), classes))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void commandsAndOptionsStay(Path release) throws IOException {
        assertThat(recorded(release, COMMAND_LINE))
                .filteredOn(usage -> !usages.contains(usage))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void idsStay(Path release) throws IOException {
        assertThat(recorded(release, IDS)).filteredOn(id -> !ids.contains(id)).isEmpty();
    }
}
