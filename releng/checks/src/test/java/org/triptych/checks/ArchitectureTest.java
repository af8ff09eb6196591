package org.triptych.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the rules of docs/architecture.md against the built bundles. */
class ArchitectureTest {

    private static final Path BUNDLES = Path.of(System.getProperty("triptych.root"), "bundles");

    /** Each bundle, and those that it may use. */
    private static final Map<String, Set<String>> ALLOWED = Map.of(
            "core",
            Set.of(),
            "rdf",
            Set.of("core"),
            "diff",
            Set.of("core", "rdf"),
            "store",
            Set.of("core", "rdf", "diff"),
            "graph",
            Set.of("core", "rdf"),
            "cli",
            Set.of("core", "rdf", "diff", "store", "graph"),
            "ui",
            Set.of("core", "rdf"),
            "diff.ui",
            Set.of("core", "rdf", "diff", "ui"),
            "store.ui",
            Set.of("core", "rdf", "diff", "store", "ui", "diff.ui"),
            "app",
            Set.of("ui", "diff.ui"));

    static Stream<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(BUNDLES)) {
            return folders
                    .map(folder -> folder.getFileName().toString().replace("org.triptych.", ""))
                    .filter(name -> !name.startsWith("lib.") && !name.endsWith(".tests"))
                    .toList()
                    .stream();
        }
    }

    private static Path target(String bundle) {
        return BUNDLES.resolve("org.triptych." + bundle).resolve("target");
    }

    private static String bundleOf(String packageName) {
        return ALLOWED.keySet().stream()
                .filter(bundle -> (packageName + ".").startsWith("org.triptych." + bundle + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse(null);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void dependenciesPointOneWayAndNeverAtInternals(String bundle) {
        JavaClasses classes = new ClassFileImporter().importPath(target(bundle).resolve("classes"));
        assertThat(ALLOWED).containsKey(bundle);
        noClasses()
                .should()
                .dependOnClassesThat(com.tngtech.archunit.base.DescribedPredicate.describe(
                        "are out of bounds", used -> {
                            String owner = bundleOf(used.getPackageName());
                            boolean internal = used.getPackageName().contains(".internal");
                            return !bundle.equals(owner)
                                    && (internal
                                            || owner != null
                                                    && !ALLOWED.get(bundle).contains(owner));
                        }))
                .check(classes);
        if (!bundle.endsWith("ui") && !bundle.equals("app")) {
            noClasses()
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching("org\\.osgi\\..*|org\\.eclipse\\.(?!rdf4j\\.).*")
                    .check(classes);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void internalPackagesAreNotExported(String bundle) throws IOException {
        try (Stream<Path> files = Files.list(target(bundle));
                JarFile jar = new JarFile(files.filter(file -> file.toString().endsWith(".jar")
                                && !file.toString().endsWith("-tests.jar"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            assertThat(String.valueOf(jar.getManifest().getMainAttributes().getValue("Export-Package")))
                    .doesNotContain("internal");
        }
    }
}
