package org.triptych.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.store.Outcome;
import org.triptych.topics.store.Link;

class ExamplesTest {
    private static final Path ROOT = Path.of(System.getProperty("triptych.root"));
    private static final Path OLD = ROOT.resolve("samples/instruments-1.0.ttl");
    private static final Path NEW = ROOT.resolve("samples/instruments-2.0.ttl");

    @TempDir
    Path folder;

    @Test
    void theManualShowsEachExampleAsItIsCompiled() throws IOException {
        String manual = Files.readString(ROOT.resolve("docs/libraries.md"));
        try (Stream<Path> sources = Files.list(ROOT.resolve("releng/examples/src/main/java/org/triptych/examples"))) {
            assertThat(sources.filter(source -> !source.endsWith("package-info.java")))
                    .hasSize(10)
                    .allSatisfy(source -> {
                        String code = Files.readString(source);
                        assertThat(manual)
                                .contains(code.substring(code.indexOf("    static "), code.lastIndexOf("\n}"))
                                        .stripIndent());
                    });
        }
    }

    @Test
    void rdf() throws IOException {
        assertThat(Reading.run(NEW)).anyMatch(statement -> statement.toString().contains("Musical instruments"));
        StringWriter report = new StringWriter();
        Comparing.run(OLD, NEW, report);
        assertThat(report.toString()).contains("17 statements removed, 37 added");
        assertThat(Updating.run(folder.resolve("store"), OLD).action()).isEqualTo(Outcome.Action.LOAD);
        assertThat(Querying.run(NEW, "SELECT ?v { ?o owl:versionInfo ?v }"))
                .singleElement()
                .asString()
                .contains("2.0");
        String svg = Drawing.run(NEW);
        assertThat(svg).contains("<svg", "https://example.org/instruments#Woodwind");
        // A label may be wrapped.
        assertThat(svg.replaceAll("</text>\\s*<text[^>]*>", " ")).contains("woodwind instrument");
    }

    @Test
    void graphsAndTopics() throws IOException {
        assertThat(Routing.run(folder.resolve("graphs"), ROOT.resolve("samples/tonewood.graphml"))
                        .orElseThrow()
                        .vertices())
                .containsExactly("paneveggio", "tesero", "brescia", "cremona");
        Converting.run(ROOT.resolve("samples/workshop.xtm"), folder.resolve("map.jtm"));
        assertThat(folder.resolve("map.jtm")).content().contains("Cremona");
        assertThat(Recording.run(folder.resolve("topics").toString()))
                .containsExactly(new Link("sawmill", "supplies", "workshop"));
    }

    @Test
    void databasesAndLinkedData() throws IOException {
        StringWriter dump = new StringWriter();
        Dumping.run("jdbc:sqlite:" + ROOT.resolve("samples/shop.db"), dump);
        assertThat(dump.toString()).contains("\"Rosin\"");
        assertThat(Indexing.run(
                        folder.resolve("index"),
                        List.of(ROOT.resolve("samples/linked").toString()),
                        "SELECT ?wood { :oboe :madeOf ?wood }"))
                .singleElement()
                .asString()
                .contains("grenadilla");
    }
}
