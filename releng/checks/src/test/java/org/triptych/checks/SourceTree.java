package org.triptych.checks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The sources that are checked, and what the build has made of them. */
final class SourceTree {
    static final Path ROOT = Path.of(System.getProperty("triptych.root"));
    static final String PREFIX = "org.triptych.";

    private SourceTree() {}

    /** The bundles with code of the product, without {@link #PREFIX}. Libraries and tests are left out. */
    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .map(folder -> folder.getFileName().toString().replace(PREFIX, ""))
                    .filter(name -> !name.startsWith("lib.") && !name.endsWith(".tests"))
                    .sorted()
                    .toList();
        }
    }

    static Path target(String bundle) {
        return ROOT.resolve("bundles").resolve(PREFIX + bundle).resolve("target");
    }

    /** The classes of all {@link #bundles}, and the deprecated ones that are kept for old programs. */
    static List<Path> classFolders() throws IOException {
        return Stream.concat(
                        bundles().stream().map(bundle -> target(bundle).resolve("classes")),
                        Stream.of(ROOT.resolve("releng/compatibility/target/classes"))
                                .filter(Files::exists))
                .toList();
    }

    /** A package is API if docs/libraries.md has its whole name between backticks, outside the examples. */
    static Set<String> apiPackages() throws IOException {
        String prose = Files.readString(ROOT.resolve("docs/libraries.md")).replaceAll("(?s)```.*?```", "");
        return Pattern.compile("`(org\\.triptych(?:\\.[a-z]+)+)`")
                .matcher(prose)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
