package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.tools.Gzip;

/** Every reader, on the forms that people save files in. Each file holds a Korean word, which must come out. */
class SavedFormsTest {
    private static final String WORD = "가야금";
    private static final Charset KOREAN = Charset.forName("EUC-KR");
    private static final String TURTLE =
            "<urn:x:a> a <http://www.w3.org/2002/07/owl#Class> ;\n<http://www.w3.org/2000/01/rdf-schema#label> '" + WORD
                    + "' .\n";
    private static final String XML = "<?xml version='1.0'?>\n";
    private static final String LABEL = "<http://www.w3.org/2000/01/rdf-schema#label>";

    @TempDir
    Path folder;

    /** @param reading gives what a command makes of a file */
    private record Sample(String ending, String text, Function<Path, Run> reading) {}

    private Sample rdf(String ending, String text) {
        return new Sample(ending, text, file -> Run.of("query", file, "-e", "SELECT ?label { ?s rdfs:label ?label }"));
    }

    private Sample graph(String ending, String text) {
        return new Sample(
                ending,
                text,
                file -> then(
                        Run.of("graph", "import", file.resolveSibling("graphs"), file, "--id", "g"),
                        "graph",
                        "components",
                        file.resolveSibling("graphs")));
    }

    private Sample rows(String text) {
        return new Sample(
                "csv",
                text,
                file -> then(
                        Run.of("topics", "load", file.resolveSibling("topics"), "--topics", file),
                        "topics",
                        "show",
                        file.resolveSibling("topics"),
                        "a"));
    }

    private static Run then(Run first, Object... second) {
        return first.status() == ExitStatus.DONE ? Run.of(second) : first;
    }

    private List<Sample> samples() throws IOException {
        Path data = Files.writeString(folder.resolve("data.ttl"), TURTLE);
        Path map = Files.writeString(folder.resolve("data.ltm"), "@\"utf-8\" [a = \"" + WORD + "\"]");
        Path empty = Files.writeString(folder.resolve("empty.nt"), "<urn:a> <urn:b> <urn:c> .\n");
        String statement = "<urn:x:a> " + LABEL + " \"" + WORD + "\"";
        return List.of(
                rdf("ttl", TURTLE),
                rdf("trig", "<urn:g> {\n" + TURTLE + "}\n"),
                rdf("nt", statement + " .\n"),
                rdf("nq", statement + " <urn:g> .\n"),
                rdf(
                        "rdf",
                        XML
                                + "<RDF xmlns='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>\n<Description><label xmlns='http://www.w3.org/2000/01/rdf-schema#'>"
                                + WORD + "</label></Description></RDF>\n"),
                rdf(
                        "jsonld",
                        "{\"@id\": \"urn:x:a\",\n\"http://www.w3.org/2000/01/rdf-schema#label\": \"" + WORD + "\"}\n"),
                rdf(
                        "owx",
                        XML
                                + "<Ontology xmlns='http://www.w3.org/2002/07/owl#' xml:base='urn:o'>\n<AnnotationAssertion><AnnotationProperty IRI='http://www.w3.org/2000/01/rdf-schema#label'/><IRI>urn:x:a</IRI><Literal>"
                                + WORD + "</Literal></AnnotationAssertion></Ontology>\n"),
                rdf("ofn", "Ontology(\nAnnotationAssertion(" + LABEL + " <urn:x:a> \"" + WORD + "\"))\n"),
                rdf("omn", "Ontology: <urn:o>\nClass: <urn:x:a>\n Annotations: rdfs:label \"" + WORD + "\"\n"),
                rdf("obo", "format-version: 1.2\nontology: x\n\n[Term]\nid: X:1\nname: " + WORD + "\n"),
                rdf(
                        "xtm",
                        XML
                                + "<topicMap xmlns='http://www.topicmaps.org/xtm/' version='2.0'>\n<topic id='a'><name><value>"
                                + WORD + "</value></name></topic></topicMap>\n"),
                rdf("ltm", "[a = \"" + WORD + "\"]\n[b]\n"),
                rdf("ctm", "%version 1.0\na - \"" + WORD + "\" .\nb .\n"),
                rdf(
                        "jtm",
                        "{\"version\": \"1.0\", \"item_type\": \"topicmap\",\n\"topics\": [{\"item_identifiers\": [\"#a\"], \"names\": [{\"value\": \""
                                + WORD + "\"}]}]}\n"),
                graph(
                        "graphml",
                        XML + "<graphml><graph edgedefault='directed'>\n<node id='" + WORD + "'/></graph></graphml>\n"),
                graph("gexf", XML + "<gexf><graph>\n<nodes><node id='" + WORD + "'/></nodes></graph></gexf>\n"),
                graph("gv", "digraph {\n" + WORD + " -> b\n}\n"),
                graph("csv", "source,target\n" + WORD + ",b\n"),
                rows("id,name\na," + WORD + "\n"),
                new Sample(
                        "rq",
                        "SELECT ?label {\n?s rdfs:label ?label FILTER (?label = '" + WORD + "')\n}\n",
                        file -> Run.of("query", data, "-f", file)),
                new Sample(
                        "tl",
                        "select $value from\nvalue($name, \"" + WORD + "\"), value($name, $value)?\n",
                        file -> Run.of("query", map, "--lang", "tolog", "-f", file)),
                new Sample("ru", "INSERT DATA {\n" + statement + "\n}\n", file -> Run.of("patch", empty, file)),
                new Sample("rdfp", "TX .\nA " + statement + " .\nTC .\n", file -> Run.of("patch", empty, file)));
    }

    private static Map<String, byte[]> forms(Sample sample) throws IOException {
        String text = sample.text;
        String name = "file." + sample.ending;
        Map<String, byte[]> forms = new LinkedHashMap<>();
        forms.put("marked " + name, ("\uFEFF" + text).getBytes(UTF_8));
        forms.put("little-endian " + name, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_16LE));
        forms.put("big-endian " + name, text.getBytes(StandardCharsets.UTF_16));
        forms.put("windows " + name, text.replace("\n", "\r\n").getBytes(UTF_8));
        forms.put(name + ".gz", Gzip.ifNamedSo(".gz", text.getBytes(UTF_8)));
        forms.put(name.toUpperCase(Locale.ROOT), text.getBytes(UTF_8));
        forms.put("악기." + sample.ending, text.getBytes(UTF_8));
        forms.put("misleading.txt", text.getBytes(UTF_8));
        String declared = declaredAsKorean(text, sample.ending);
        if (declared != null) {
            forms.put("declared " + name, declared.getBytes(KOREAN));
        }
        if (sample.ending.equals("csv")) {
            forms.put("korean " + name, text.getBytes(KOREAN));
            Map.of(
                            "semicolons ",
                            text.replace(',', ';'),
                            "tabs ",
                            text.replace(',', '\t'),
                            "blank rows ",
                            "\n" + text.replace("\n", "\n,\n\n"),
                            "title ",
                            "Instruments,\n\n" + text)
                    .forEach((form, saved) -> forms.put(form + name, saved.getBytes(UTF_8)));
        }
        // In the C locale, Java cannot name such a file. The launcher leaves that locale.
        forms.keySet()
                .removeIf(form -> !Charset.forName(System.getProperty("sun.jnu.encoding"))
                        .newEncoder()
                        .canEncode(form));
        return forms;
    }

    private Run read(Sample sample, String name, byte[] bytes) throws IOException {
        return sample.reading.apply(
                Files.write(Files.createTempDirectory(folder, "form").resolve(name), bytes));
    }

    @TestFactory
    Stream<DynamicTest> eachGivesTheCleanResult() throws IOException {
        return samples().stream()
                .map(sample -> DynamicTest.dynamicTest(sample.ending, () -> {
                    Run clean = read(sample, "file." + sample.ending, sample.text.getBytes(UTF_8));
                    assertThat(clean.out()).as(clean.err()).contains(WORD);
                    assertThat(forms(sample)).allSatisfy((name, bytes) -> {
                        try {
                            Run run = read(sample, name, bytes);
                            assertThat(run.out())
                                    .as("%s %s: %s", sample.ending, name, run.err())
                                    .isEqualTo(clean.out());
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
                }));
    }

    @TestFactory
    Stream<DynamicTest> anEncodingThatIsNotDeclaredIsNamedAsTheCause() throws IOException {
        return samples().stream()
                // A table cannot declare one, so there it is recognised.
                .filter(sample -> !sample.ending.equals("csv"))
                .map(sample -> DynamicTest.dynamicTest(sample.ending, () -> {
                    Run run = read(sample, "file." + sample.ending, sample.text.getBytes(KOREAN));
                    // LTM has Latin-1 as its default, so there it is a warning.
                    assertThat(run.status())
                            .as("%s: %s", sample.ending, run)
                            .isEqualTo(sample.ending.equals("ltm") ? ExitStatus.DONE : ExitStatus.TROUBLE);
                    assertThat(run.err()).containsPattern("file\\.\\w+:\\d+.*UTF-8");
                }));
    }

    /** Null if the syntax cannot declare an encoding. */
    private static String declaredAsKorean(String text, String ending) {
        if (text.startsWith(XML)) {
            return text.replace("'1.0'?>", "'1.0' encoding='EUC-KR'?>");
        }
        return switch (ending) {
            case "ltm" -> "@\"euc-kr\"\n" + text;
            case "ctm" -> "%encoding \"euc-kr\"\n" + text;
            default -> null;
        };
    }
}
