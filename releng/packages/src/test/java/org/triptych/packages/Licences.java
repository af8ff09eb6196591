package org.triptych.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The libraries in an installation, with the licences that their POMs in the local Maven repository declare. */
final class Licences {
    private static final Pattern COORDINATES =
            Pattern.compile("<groupId>(.*)</groupId><artifactId>(.*)</artifactId><version>(.*)</version>");

    /** The first pattern that fits a licence's name gives its SPDX identifier. */
    private static final String[][] IDENTIFIERS = {
        {"apache|\\basl\\b", "Apache-2.0"},
        {"eclipse distribution|\\bedl\\b", "BSD-3-Clause"},
        {"\\bmpl\\b|mozilla", "MPL-2.0"},
        {"(eclipse public|\\bepl).*2\\.0", "EPL-2.0"},
        {"eclipse public|\\bepl", "EPL-1.0"},
        {"\\bmit\\b", "MIT"}
    };

    private final Path repository;
    private final Map<String, List<Path>> jars;

    Licences(Path repository) throws IOException {
        this.repository = repository;
        try (Stream<Path> tree = Files.walk(repository)) {
            jars = tree.filter(path -> path.toString().endsWith(".jar"))
                    .collect(Collectors.groupingBy(path -> path.getFileName().toString()));
        }
    }

    /** In Markdown, by licence. The plug-ins of the platform are known by the target file. */
    String table(Path installation, Path target) throws IOException {
        SortedSet<Path> folders = new TreeSet<>();
        try (Stream<Path> tree = Files.walk(installation)) {
            tree.filter(path -> path.getParent().endsWith("lib")
                            && !path.getFileName().toString().startsWith("org.triptych."))
                    .forEach(library -> folders.add(folderOf(library)));
        }
        COORDINATES
                .matcher(Files.readString(target).replaceFirst("(?s)label=\"Tests\".*", ""))
                .results()
                .forEach(found -> folders.add(folderOf(found.group(1), found.group(2), found.group(3))));
        return folders.stream()
                .map(folder -> "| "
                        + repository
                                .relativize(folder.getParent().getParent())
                                .toString()
                                .replace('/', '.') + " | " + folder.getParent().getFileName() + " | "
                        + folder.getFileName() + " | " + licencesOf(folder) + " |\n")
                .collect(Collectors.joining("", "| Group | Library | Version | Licence |\n|---|---|---|---|\n", ""));
    }

    private Path folderOf(Path library) {
        return jars.get(library.getFileName().toString()).stream()
                .min(Comparator.comparingLong(
                        jar -> Math.abs(jar.toFile().length() - library.toFile().length())))
                .orElseThrow()
                .getParent();
    }

    private Path folderOf(String group, String artifact, String version) {
        return repository.resolve(group.replace('.', '/')).resolve(artifact).resolve(version);
    }

    private String licencesOf(Path folder) {
        try {
            Document pom = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(folder.resolve(folder.getParent().getFileName() + "-" + folder.getFileName() + ".pom")
                            .toFile());
            List<String> names = texts(pom, "/project/licenses/license/name");
            if (!names.isEmpty()) {
                return names.stream().map(Licences::identifier).distinct().collect(Collectors.joining("; "));
            }
            List<String> parent = Stream.of("groupId", "artifactId", "version")
                    .flatMap(part -> texts(pom, "/project/parent/" + part).stream())
                    .toList();
            return parent.isEmpty()
                    ? "not declared"
                    : licencesOf(folderOf(parent.get(0), parent.get(1), parent.get(2)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(folder.toString(), e);
        }
    }

    private static String identifier(String name) {
        return Stream.of(IDENTIFIERS)
                .filter(each -> Pattern.compile(each[0], Pattern.CASE_INSENSITIVE)
                        .matcher(name)
                        .find())
                .map(each -> each[1])
                .findFirst()
                .orElse(name);
    }

    private static List<String> texts(Document pom, String path) {
        try {
            NodeList nodes = (NodeList)
                    XPathFactory.newInstance().newXPath().evaluate(path, pom, javax.xml.xpath.XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(
                            index -> nodes.item(index).getTextContent().strip().replaceAll("\\s+", " "))
                    .toList();
        } catch (XPathExpressionException e) {
            throw new IllegalArgumentException(path, e);
        }
    }
}
