package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.triptych.cli.internal.Modules.animal;
import static org.triptych.cli.internal.Modules.module;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.rdf.Iri;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.tools.DisplayNames;

/** How imports are found, and where their labels and types show. */
class ImportsTest {

    private static final String UPPER = module(
            "upper",
            ":U1 a owl:ObjectProperty ; rdfs:label 'has part', '부분'@ko .",
            ":U2 a owl:Class ; rdfs:label 'horn' .");
    private static final String HORNED =
            "rdfs:subClassOf [ a owl:Restriction ; owl:onProperty :U1 ; owl:someValuesFrom :U2 ]";
    private static final String LABELLED = "+ SubClassOf: 'has part' some horn";
    private static final String BARE = "+ SubClassOf: :U1 some :U2";

    @TempDir
    Path folder;

    private Path older;
    private Path newer;

    @BeforeEach
    void writeVersions() throws IOException {
        older = write("old.ttl", module("zoo upper", animal("Ox")));
        newer = write("new.ttl", module("zoo upper", animal("Ox", HORNED)));
    }

    @AfterAll
    static void forgetTheOptions() {
        Run.of("--version");
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), text);
    }

    private void catalog(String path, String entries) throws IOException {
        write(path, "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entries + "</catalog>");
    }

    private Run run(Object... arguments) {
        return Run.in(Map.of("XDG_CACHE_HOME", folder.resolve(".cache").toString()), arguments);
    }

    private Run diff() {
        return run("diff", older, newer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<uri name='urn:module:upper' uri='my lib/upper'/>",
                "<uri name='urn:module:upper' uri='my%20lib/upper'/>",
                "<uri name='urn:module:upper' uri='my lib\\upper'/>",
                "<system systemId='urn:module:upper' uri='./my lib/upper'/>",
                "<group xml:base='my lib/'><uri name='urn:module:upper' uri='upper'/></group>",
                "<group xml:base=''><uri name='duplicate:urn:module:upper' uri='x'/><uri name='urn:module:upper' uri='my lib/upper'/></group>",
                "<rewriteURI uriStartString='urn:' rewritePrefix='none/'/><rewriteURI uriStartString='urn:module:' rewritePrefix='my lib/'/>",
                "<nextCatalog catalog='catalog-v001.xml'/><nextCatalog catalog='my lib/more.xml'/>"
            })
    void aCatalogComesBeforeTheNeighbours(String entries) throws IOException {
        write("my lib/upper", UPPER);
        write("decoy.ttl", UPPER.replace("horn", "decoy"));
        catalog("my lib/more.xml", "<uri name='urn:module:upper' uri='upper'/>");
        catalog("catalog-v001.xml", entries);
        Run diff = diff();
        assertThat(diff.out()).contains(LABELLED);
        assertThat(diff.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ttl", "rdf", "nt", "jsonld", "ofn", "owx", "omn", "obo", "ttl.gz"})
    void importsAreFollowedThroughNeighboursInEverySyntax(String ending) throws IOException {
        String middle = "<http://purl.obolibrary.org/obo/middle.owl>";
        write("old.ttl", module("zoo", animal("Ox"), "<urn:module:zoo> owl:imports " + middle + " ."));
        write("new.ttl", module("zoo", animal("Ox", HORNED), "<urn:module:zoo> owl:imports " + middle + " ."));
        write("lib/deep/u.ttl", UPPER.replace("urn:module:upper", "http://example.org/upper"));
        Path source = write(
                ".source.ttl",
                Modules.PREFIXES + middle + " a owl:Ontology ; owl:imports <http://example.org/upper> .");
        assertThat(run("convert", source, folder.resolve("lib/m." + ending)).status())
                .isZero();
        Run diff = diff();
        assertThat(diff.out()).contains(LABELLED);
        assertThat(diff.err()).isEmpty();
    }

    @Test
    void anImportAtTheEndOfALargeFileIsFound() throws IOException {
        String filler = IntStream.range(0, 12_000)
                .mapToObj(each -> animal("Kind" + each))
                .collect(Collectors.joining("\n"));
        write("old.ttl", module("zoo", animal("Ox"), filler, "<urn:module:zoo> owl:imports <urn:module:upper> ."));
        write(
                "new.ttl",
                module("zoo", animal("Ox", HORNED), filler, "<urn:module:zoo> owl:imports <urn:module:upper> ."));
        write("upper.ttl", UPPER);
        assertThat(diff().out()).contains(LABELLED);
    }

    @Test
    void whatIsWrongWithAnImportIsANoteAndNoFailure() throws IOException {
        Run missing = diff();
        assertThat(missing.status()).isOne();
        assertThat(missing.out()).contains(BARE);
        assertThat(missing.err().lines())
                .singleElement()
                .asString()
                .contains("1 import was not found: <urn:module:upper>");

        write("upper.ttl", UPPER.replace("a owl:Ontology", "a owl:Ontology ; owl:imports <urn:module:zoo>"));
        assertThat(diff().out()).contains(LABELLED);
        assertThat(diff().err()).contains("upper.ttl imports new.ttl, which leads back to it");

        write("upper.ttl", UPPER);
        write("copy.ttl", UPPER);
        assertThat(diff().err()).contains("is taken for <urn:module:upper>, though");

        catalog("catalog-v001.xml", "<uri name='urn:module:upper' uri='gone.ttl'/>");
        assertThat(diff().err()).contains("the catalog names gone.ttl");
        assertThat(diff().out()).contains(LABELLED);

        write("gone.ttl", UPPER + ":U2 rdfs:label 'never closed");
        assertThat(diff().status()).isOne();
        assertThat(diff().err()).contains("gone.ttl:", "this import is left out");

        write("catalog-v001.xml", "<catalog><uri");
        assertThat(diff().err()).contains("catalog-v001.xml:1", "the catalog is not read");
        assertThat(diff().out()).contains(LABELLED);
    }

    @Test
    void theWebIsAskedOnlyOnRequestAndThenCached() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        AtomicReference<String> served = new AtomicReference<>(UPPER);
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            byte[] body = served.get().getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        try {
            String address = "http://127.0.0.1:" + server.getAddress().getPort() + "/upper";
            for (Path version : List.of(older, newer)) {
                Files.writeString(version, Files.readString(version).replace("urn:module:upper", address));
            }
            assertThat(diff().err()).contains("--fetch-imports");
            assertThat(asked).isEmpty();

            assertThat(run("diff", older, newer, "--fetch-imports").out()).contains(LABELLED);
            assertThat(diff().out()).contains(LABELLED);
            assertThat(asked).containsExactly("/upper");

            served.set("<!DOCTYPE html><html>Closed for repairs</html>");
            Run afterwards = run("diff", older, newer, "--fetch-imports");
            assertThat(afterwards.out()).contains(LABELLED);
            assertThat(afterwards.err()).contains("cannot be fetched: this is an HTML page", "an earlier copy is used");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void thePreferredLanguageWinsEvenFromAnImport() throws IOException {
        write("upper.ttl", UPPER + ":Ox rdfs:label 'Ochse'@de-CH, 'bull'@en .");
        assertThat(diff().out()).contains("~ ox (");
        assertThat(run("diff", older, newer, "--label-language", "ko,de").out()).contains("~ Ochse (", "부분 some horn");
        assertThat(Run.in(Map.of("TRIPTYCH_LABEL_LANGUAGE", "ko"), "diff", older, newer)
                        .out())
                .contains("~ ox (", "부분 some horn");
        Run refused = run("diff", older, newer, "--label-language", "ko_KR!");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("is no language tag").doesNotContain("Exception");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void skosXlLabelsCount(boolean isImported) throws IOException {
        String labels =
                ":U1 xl:prefLabel :L1 . :L1 xl:literalForm 'has part'@en . :U2 xl:prefLabel [ xl:literalForm 'horn' ] .";
        write("upper.ttl", module("upper", isImported ? labels : ""));
        for (Path version : List.of(older, newer)) {
            Files.writeString(version, isImported ? "" : labels, StandardOpenOption.APPEND);
        }
        assertThat(diff().out()).contains(LABELLED);
        assertThat(run("draw", newer, "--all").out()).contains(">horn<");
        try (Source source = SourceRegistry.installed().open(SourceAddress.of(newer), warning -> {}, Progress.NONE)) {
            assertThat(source.labels(List.of(new Iri("urn:zoo:U1"), new Iri("urn:zoo:U2")), Progress.NONE)
                            .values())
                    .containsExactly("has part", "horn");
            assertThat(source.guide(Progress.NONE).words()).contains(new Guide.Word(Language.SPARQL, ":U2", "horn"));
        }
    }

    @Test
    void anImportGivesItsTypeToAnEntityThatIsOnlyAnnotatedHere() throws IOException {
        write("upper.ttl", UPPER);
        write("new.ttl", module("zoo upper", animal("Ox"), ":U1 rdfs:comment 'Ours.' ."));
        assertThat(diff().out()).contains("~ has part (:U1, Object property)");
    }

    @Test
    void twoEntitiesOfOneLabelGetTheirIds() throws IOException {
        write("upper.ttl", UPPER + ":U3 rdfs:label 'horn' .");
        write("old.ttl", module("zoo upper", animal("Ox", "rdfs:subClassOf :U2")));
        write("new.ttl", module("zoo upper", animal("Ox", "rdfs:subClassOf :U3")));
        assertThat(diff().out()).contains("horn (:U2) -> horn (:U3)");
    }

    @Test
    void manchesterSyntaxTakesTheKindsOfItsPropertiesFromTheImports() throws IOException {
        write("upper.ttl", UPPER + ":weight a owl:DatatypeProperty . :Kilos a rdfs:Datatype .");
        Path file = write("zoo.omn", """
                Prefix: : <urn:zoo:>
                Ontology: <urn:module:zoo>
                Import: <urn:module:upper>
                Class: :Ox
                    SubClassOf: :weight min 1 :Kilos, :U1 min 2 :U2
                """);
        Run converted = run("convert", file, folder.resolve(".zoo.nt"));
        assertThat(converted.err()).isEmpty();
        assertThat(folder.resolve(".zoo.nt"))
                .content()
                .contains("#onDataRange> <urn:zoo:Kilos>", "#onClass> <urn:zoo:U2>");
    }

    @Test
    void conflictsAndDiagramsHaveTheImportedLabels() throws IOException {
        write("upper.ttl", UPPER);
        Path theirs = write("theirs.ttl", module("zoo upper"));
        assertThat(run("merge", older, newer, theirs).err()).contains("Conflict in ox", "'has part' some horn");
        assertThat(run("draw", newer, "--all").out())
                .contains(">horn<", "has part")
                .doesNotContain(">:U2<");
        assertThat(run("draw", newer, "--since", older).out()).contains(">horn<");
    }

    @Test
    void aQueryIncludesTheImportsOnRequest() throws IOException {
        write("upper.ttl", UPPER + ":U2 rdfs:subClassOf [ owl:onProperty :U9 ] .");
        String query = "SELECT ?class ?on { ?class rdfs:subClassOf/owl:onProperty ?on } ORDER BY ?class";
        assertThat(run("query", newer, "-e", query, "--format", "csv").out().lines())
                .containsExactly("class,on", "urn:zoo:Ox,urn:zoo:U1");
        assertThat(run("query", newer, "-e", query, "--format", "csv", "--imports")
                        .out()
                        .lines())
                .containsExactly("class,on", "urn:zoo:Ox,urn:zoo:U1", "urn:zoo:U2,urn:zoo:U9");
        Files.delete(folder.resolve("upper.ttl"));
        assertThat(run("query", newer, "-e", query, "--imports").err()).contains("1 import was not found");
    }

    /** The labels are gathered from every file of the project, with no look at its catalog. */
    @ParameterizedTest
    @ValueSource(strings = {"ro-edit.owl", "."})
    void noLabelledEntityOfTheRelationOntologyIsShownAsABareId(String path) throws IOException {
        Path project = Path.of(System.getProperty("triptych.corpus", ""), "projects/ro");
        assumeTrue(Files.isDirectory(project), "the corpus is not set");
        Set<String> labelled = new HashSet<>();
        DisplayNames names = new DisplayNames(List.of());
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".owl")).toList()) {
                RdfDocument.open(file)
                        .read(
                                statement -> {
                                    if (DisplayNames.isLabel(statement)) {
                                        labelled.add(names.shortName((Iri) statement.subject()));
                                    }
                                },
                                Progress.NONE);
            }
        }
        Run diff = run(
                "diff",
                project.resolve("old").resolve(path),
                project.resolve("new").resolve(path));
        assertThat(diff.err()).isEmpty();
        String outsideTexts = diff.out().replaceAll("(?s)\"[^\"]*\"", "");
        List<String> bare = Pattern.compile("(?<![(\\w])([A-Za-z]+:\\d+|<[^>]*>)")
                .matcher(outsideTexts)
                .results()
                .map(MatchResult::group)
                .toList();
        assertThat(bare).isNotEmpty().doesNotContainAnyElementsOf(labelled);
        assertThat(diff.out()).contains("definition: ", "organism (COB:0000022)");
    }
}
