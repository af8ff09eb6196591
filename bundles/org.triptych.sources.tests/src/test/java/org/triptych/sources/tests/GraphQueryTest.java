package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceRegistry;
import org.triptych.query.Table;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** A graph as RDF. */
class GraphQueryTest {

    private static final String GRAPH = """
            <graphml><key id="w" for="edge" attr.name="days on road" attr.type="int"/>
            <key id="c" for="node" attr.name="city" attr.type="string"/><key id="o" for="node" attr.name="open" attr.type="boolean"/>
            <key id="h" for="node" attr.name="height" attr.type="double"/><key id="l" for="node" attr.name="label" attr.type="string"/>
            <graph edgedefault="directed">
            <node id="숲 1"><data key="c">Tesero</data><data key="o">1</data><data key="h">1.5</data><data key="l">Forest</data></node>
            <node id="mill"><data key="c">Tesero</data></node><node id="shop"><data key="c">Cremona</data></node><node id="a+b"/>
            <edge id="e1" source="숲 1" target="mill"><data key="w">+2</data></edge><edge id="e2" source="숲 1" target="mill"/>
            <edge id="e3" source="shop" target="mill" directed="false"/><edge id="e4" source="shop" target="shop" directed="false"/>
            </graph></graphml>""";

    @TempDir
    Path folder;

    private Source open(boolean isStored) throws IOException {
        Path path = Files.writeString(folder.resolve("wood.graphml"), GRAPH);
        if (isStored) {
            try (GraphDatabase database = GraphDatabase.embedded(folder.resolve("graphs"), true)) {
                database.importing(TextFile.read(path)).into(GraphInfo.of("wood", "Wood"), Progress.NONE);
                database.commit();
            }
            path = folder.resolve("graphs");
        }
        return SourceRegistry.installed().open(SourceAddress.of(path), warning -> {}, Progress.NONE);
    }

    private static List<List<Term>> rows(Source source, String query) throws IOException {
        Table table = new Table(10_000);
        source.sparql(query, table, Progress.NONE);
        return table.rows();
    }

    private static List<String> lines(Source source, String query) throws IOException {
        return rows(source, query).stream()
                .map(row -> row.stream().map(source.prefixes()::written).collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void verticesEdgesAndAttributesAreStatements(boolean isStored) throws IOException {
        try (Source source = open(isStored)) {
            assertThat(lines(source, "SELECT ?p ?o { v:숲%201 ?p ?o }"))
                    .containsExactlyInAnyOrder(
                            "rdf:type graph:Vertex",
                            "graph:id \"숲 1\"",
                            "rdfs:label \"Forest\"",
                            "attr:label \"Forest\"",
                            "attr:city \"Tesero\"",
                            "attr:open \"true\"^^xsd:boolean",
                            "attr:height \"1.5\"^^xsd:double",
                            "graph:linksTo v:mill");
            assertThat(lines(
                            source,
                            "SELECT ?from ?to { ?e attr:days%20on%20road 2 ; graph:from ?from ; graph:to ?to }"))
                    .containsExactly("v:숲%201 v:mill");
            assertThat(lines(source, "SELECT ?to { [] rdfs:label 'Forest' ; graph:linksTo+ ?to }"))
                    .containsExactlyInAnyOrder("v:mill", "v:shop");
            assertThat(lines(source, "SELECT ?a ?b { ?a attr:city ?c . ?b attr:city ?c FILTER (STR(?a) < STR(?b)) }"))
                    .containsExactly("v:mill v:숲%201");
        }
    }

    /** The lookups and the hashed values must give just what a scan gives. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyPatternAgreesWithACopyInMemory(boolean isStored) throws IOException {
        try (Source source = open(isStored);
                MemorySource copy = new MemorySource(warning -> {})) {
            List<List<Term>> all = rows(source, "SELECT ?s ?p ?o { ?s ?p ?o }");
            assertThat(all).doesNotHaveDuplicates().hasSize(43);
            all.forEach(row -> copy.statement(new Statement(row.get(0), (Iri) row.get(1), row.get(2), null, 0)));
            Set<String> queries = new TreeSet<>(List.of(
                    "SELECT * { ?a ?p ?x . ?b ?p ?x }",
                    "SELECT * { ?a ?p ?x . ?b ?q ?x }",
                    "SELECT * { ?a ?p ?b . ?b ?q ?c }"));
            for (List<Term> row : all) {
                for (int given = 1; given < 8; given++) {
                    queries.add("SELECT * { " + pattern(row, given) + " }");
                }
            }
            for (String query : queries) {
                assertThat(sorted(rows(source, query))).as(query).isEqualTo(sorted(rows(copy, query)));
            }
        }
    }

    private static List<String> sorted(List<List<Term>> rows) {
        return rows.stream().map(List::toString).sorted().toList();
    }

    /** @param given a bit for each place that has its value, and no variable */
    private static String pattern(List<Term> row, int given) {
        return IntStream.range(0, 3)
                .mapToObj(place -> (given >> place & 1) == 1 ? row.get(place).toString() : "?v" + place)
                .collect(Collectors.joining(" "));
    }
}
