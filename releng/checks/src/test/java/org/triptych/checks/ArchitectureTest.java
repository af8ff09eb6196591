package org.triptych.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the rules of docs/architecture.md against the built bundles. */
class ArchitectureTest {

    /** Each bundle, and those that it may use. */
    private static final Map<String, Set<String>> ALLOWED = Map.ofEntries(
            Map.entry("core", Set.of()),
            Map.entry("rdf", Set.of("core")),
            Map.entry("diff", Set.of("core", "rdf")),
            Map.entry("history", Set.of("core", "rdf", "owl", "diff", "query", "compare")),
            Map.entry("query", Set.of("owl", "diagram", "core", "rdf")),
            Map.entry("topics.store", Set.of("diagram", "core", "rdf", "query", "topics")),
            Map.entry("linked", Set.of("diagram", "core", "rdf", "query")),
            Map.entry("linked.ui", Set.of("core", "rdf", "query", "linked", "ui")),
            Map.entry("egit", Set.of("core", "rdf", "diff")),
            Map.entry("owl", Set.of("core", "rdf")),
            Map.entry("rdb", Set.of("owl", "diagram", "core", "rdf", "query")),
            Map.entry("query.ui", Set.of("core", "rdf", "query", "diagram", "ui", "graph.ui")),
            Map.entry("rdb.ui", Set.of("core", "rdf", "query", "rdb", "diagram", "ui", "graph.ui", "diff.ui")),
            Map.entry("store", Set.of("diagram", "query", "core", "rdf", "diff")),
            Map.entry("graph", Set.of("diagram", "query", "core", "rdf")),
            Map.entry("topics", Set.of("diagram", "core", "rdf")),
            Map.entry(
                    "topics.ui", Set.of("query", "topics.store", "core", "rdf", "topics", "diagram", "ui", "graph.ui")),
            Map.entry("diagram", Set.of("core", "rdf")),
            Map.entry("compare", Set.of("owl", "core", "rdf", "diff", "diagram", "query")),
            Map.entry(
                    "cli",
                    Set.of(
                            "owl",
                            "history",
                            "compare",
                            "linked",
                            "query",
                            "topics.store",
                            "rdb",
                            "topics",
                            "core",
                            "rdf",
                            "diff",
                            "store",
                            "graph",
                            "diagram")),
            Map.entry("ui", Set.of("owl", "diagram", "query", "core", "rdf")),
            Map.entry("graphdb.ui", Set.of("core", "rdf", "query", "diagram", "graph", "ui", "graph.ui")),
            Map.entry("graph.ui", Set.of("query", "core", "rdf", "diagram", "ui")),
            Map.entry(
                    "diff.ui",
                    Set.of("owl", "history", "query", "compare", "core", "rdf", "diff", "diagram", "ui", "graph.ui")),
            Map.entry(
                    "history.ui", Set.of("core", "rdf", "owl", "diff", "query", "compare", "history", "ui", "diff.ui")),
            Map.entry("store.ui", Set.of("query", "core", "rdf", "diff", "store", "ui", "diff.ui")),
            Map.entry("app", Set.of("core", "ui", "diff.ui", "graph.ui")));

    static List<String> bundles() throws IOException {
        return SourceTree.bundles();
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
        JavaClasses classes =
                new ClassFileImporter().importPath(SourceTree.target(bundle).resolve("classes"));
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
        if (!bundle.endsWith("ui") && !bundle.equals("app") && !bundle.equals("egit")) {
            noClasses()
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching("org\\.osgi\\..*|org\\.eclipse\\.(?!rdf4j\\.|jgit\\.|elk\\.|emf\\.).*")
                    .check(classes);
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void packagesFormNoCycle(String bundle) {
        JavaClasses classes =
                new ClassFileImporter().importPath(SourceTree.target(bundle).resolve("classes"));
        assertThat(CodeRules.packageCycles(classes, SourceTree.PREFIX + bundle)).isEmpty();
    }

    /** The names that are left were released. */
    @Test
    void noNameHasTwoMeanings() throws IOException {
        assertThat(CodeRules.sharedNames(new ClassIndex(SourceTree.classFolders())))
                .containsExactlyInAnyOrder(
                        Set.of("org.triptych.diagram.Link", "org.triptych.topics.store.Link"),
                        Set.of("org.triptych.diagram.Route", "org.triptych.diff.Route"),
                        Set.of("org.triptych.diff.Report", "org.triptych.query.Report"),
                        Set.of("org.triptych.rdf.Statement", "org.triptych.topics.Statement"));
    }

    @Test
    void everyFailureHasAReason() throws IOException {
        assertThat(CodeRules.plainIoExceptions(new ClassIndex(SourceTree.classFolders())))
                .isEmpty();
    }

    /** The two methods that are left only choose the words for a library's failure. */
    @Test
    void noLogicReadsAMessage() throws IOException {
        assertThat(CodeRules.testsOfMessages(new ClassIndex(SourceTree.classFolders())))
                .containsExactlyInAnyOrder(
                        "org.triptych.core.tools.FailureReport.explainLoading",
                        "org.triptych.rdf.tools.XmlInput.reworded");
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void internalPackagesAreNotExported(String bundle) throws IOException {
        assertThat(exports(bundle)).noneMatch(export -> export.contains("internal"));
    }

    @Test
    void theApiIsExportedToAllAndTheRestOnlyToFriends() throws IOException {
        Set<String> exportedToAll = new TreeSet<>();
        try (Stream<Path> folders = Files.list(SourceTree.ROOT.resolve("bundles"))) {
            for (Path folder : folders.filter(each -> Files.exists(each.resolve("pom.xml")))
                    .toList()) {
                String bundle = folder.getFileName().toString().replace(SourceTree.PREFIX, "");
                // The fragment on GEF supplies classes of the platform, and tests are not installed.
                if (!bundle.equals("lib.gef") && !bundle.endsWith(".tests")) {
                    exports(bundle).stream()
                            .filter(export -> !export.contains(";x-friends:="))
                            .forEach(export -> exportedToAll.add(export.split(";")[0]));
                }
            }
        }
        Set<String> packages = new ClassIndex(SourceTree.classFolders())
                .ownClasses().stream()
                        .map(type -> type.name
                                .substring(0, type.name.lastIndexOf('/'))
                                .replace('/', '.'))
                        .filter(name -> Files.notExists(SourceTree.ROOT
                                .resolve("releng/compatibility/src/main/java")
                                .resolve(name.replace('.', '/'))
                                .resolve("package-info.java")))
                        .collect(Collectors.toSet());
        assertThat(exportedToAll)
                .as("the packages that docs/libraries.md names")
                .containsExactlyInAnyOrderElementsOf(SourceTree.apiPackages().stream()
                        .filter(packages::contains)
                        .toList());
    }

    /** The clauses of a built bundle's Export-Package. */
    private static List<String> exports(String bundle) throws IOException {
        try (Stream<Path> files = Files.list(SourceTree.target(bundle));
                JarFile jar = new JarFile(files.filter(file -> file.toString().endsWith(".jar")
                                && !file.toString().endsWith("-tests.jar"))
                        .findFirst()
                        .orElseThrow()
                        .toFile())) {
            String header =
                    Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
            return Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++")
                    .matcher(header)
                    .results()
                    .map(clause -> clause.group().strip())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheDiagramEditorTouchesGef(String bundle) {
        boolean touches = new ClassFileImporter()
                .importPath(SourceTree.target(bundle).resolve("classes")).stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .anyMatch(used -> used.getTargetClass().getName().matches("org\\.eclipse\\.(gef|draw2d)\\..*"));
        assertThat(touches).isEqualTo(bundle.equals("graph.ui"));
    }

    /** The product has GEF 3.2, an IDE has the current one, and these parts differ between them. */
    @Test
    void theDiagramEditorUsesOnlyWhatOldAndCurrentGefShare() {
        JavaClasses classes =
                new ClassFileImporter().importPath(SourceTree.target("graph.ui").resolve("classes"));
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.eclipse\\.(gef|draw2d)\\.(.*\\.)?(internal\\..*|ZoomListener|CommandStackListener|Ray|ScaledGraphics)")
                .check(classes);
        for (JavaClass type : classes) {
            assertThat(type.getRawSuperclass().map(JavaClass::getName).orElse(""))
                    .isNotIn("org.eclipse.draw2d.Graphics", "org.eclipse.draw2d.ManhattanConnectionRouter");
            assertThat(type.getRawInterfaces())
                    .extracting(JavaClass::getSimpleName)
                    .doesNotContain("IFigure", "EditPartViewer", "GraphicalViewer");
            assertThat(type.getMethods())
                    .extracting(JavaMethod::getName)
                    .doesNotContain("getHost", "getTargetRequest", "getConstraint");
            assertThat(type.getMethodCallsFromSelf())
                    .extracting(JavaMethodCall::getName)
                    .doesNotContain("crop");
        }
    }
}
