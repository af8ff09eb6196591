package org.triptych.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

/** What the library does on every database. */
abstract class GraphContract {
    GraphDatabase database;
    StoredGraph graph;

    abstract GraphDatabase connect();

    abstract Connection plainSql() throws SQLException;

    /** a leads to b twice, b and c are joined without a direction, c has a loop, and d stands alone. */
    @BeforeEach
    void createGraph() {
        database = connect();
        database.graphs().forEach(info -> database.graph(info.id()).delete());
        graph = database.create(GraphInfo.of("g", "A graph"));
        Stream.of("a", "b", "c", "d").forEach(id -> graph.add(new Vertex(id, Map.of("name", Value.of("The " + id)))));
        graph.add(new Edge("ab", "a", "b", true, Map.of("weight", Value.of(5))));
        graph.add(new Edge("ab2", "a", "b", true, Map.of("weight", Value.of(1.5))));
        graph.add(new Edge("bc", "b", "c", false, Map.of("weight", Value.of(1))));
        graph.add(new Edge("cc", "c", "c", true, Map.of("weight", Value.of(0))));
        database.commit();
    }

    @AfterEach
    void close() {
        database.close();
    }

    static <T> List<T> all(Stream<T> rows) {
        try (rows) {
            return rows.toList();
        }
    }

    static Set<Object> content(StoredGraph of) {
        return new HashSet<>(Stream.concat(all(of.vertices()).stream(), all(of.edges()).stream())
                .toList());
    }

    private static void assertFails(GraphException.Reason reason, String message, Runnable change) {
        assertThatThrownBy(change::run)
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        GraphException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
    }

    @Test
    void findsWhatADiagramStartsFrom() {
        assertThat(graph.edgesAt("c")).containsExactlyInAnyOrder(graph.edge("bc"), graph.edge("cc"));
        assertThat(graph.bestConnected(9)).hasSize(4).endsWith("a", "d");
        graph.attributesOfVertex("b").add("x", Value.of(1));
        assertThat(graph.verticesWith("x")).containsExactly("b");
    }

    @Test
    void readsEdgesNeighboursAndDegrees() {
        assertThat(graph.edge("bc")).isEqualTo(new Edge("bc", "b", "c", false, Map.of("weight", Value.of(1))));
        assertThat(graph.edgesBetween("b", "a")).extracting(Edge::id).containsExactly("ab", "ab2");
        assertThat(graph.edgesBetween("c", "c")).hasSize(1);
        assertThat(all(graph.isolatedVertices())).containsExactly(new Vertex("d", Map.of("name", Value.of("The d"))));
        assertThat(all(graph.neighbours("b", StoredGraph.Direction.OUT))).containsExactly("c");
        assertThat(all(graph.neighbours("b", StoredGraph.Direction.IN))).containsExactlyInAnyOrder("a", "c");
        assertThat(Stream.of(StoredGraph.Direction.values()).map(way -> graph.degree("c", way)))
                .containsExactly(2L, 2L, 3L);
        assertThat(Stream.of(StoredGraph.Direction.values()).map(way -> graph.degree("a", way)))
                .containsExactly(2L, 0L, 2L);
    }

    @Test
    void anErrorNamesTheIdAndLosesNoEarlierWork() {
        graph.add(new Vertex("e"));
        Set<Object> before = content(graph);
        assertFails(GraphException.Reason.DUPLICATE, "the graph 'g'", () -> database.create(GraphInfo.of("g", "")));
        assertFails(GraphException.Reason.DUPLICATE, "the vertex 'a'", () -> graph.add(new Vertex("a")));
        assertFails(GraphException.Reason.DUPLICATE, "the edge 'ab'", () -> graph.add(new Edge("ab", "c", "d", true)));
        assertFails(GraphException.Reason.DUPLICATE, "the vertex 'b'", () -> graph.renameVertex("a", "b"));
        assertFails(
                GraphException.Reason.DUPLICATE,
                "the attribute 'name' of the vertex 'a'",
                () -> graph.attributesOfVertex("a").add("name", Value.of(1)));
        assertFails(GraphException.Reason.ABSENT, "the vertex 'x'", () -> graph.add(new Edge("ax", "a", "x", true)));
        assertFails(
                GraphException.Reason.ABSENT,
                "the vertex 'x'",
                () -> graph.reconnect(graph.edge("ab"), "x", "a", true));
        assertFails(GraphException.Reason.ABSENT, "the vertex 'x'", () -> graph.degree("x", StoredGraph.Direction.ANY));
        assertFails(GraphException.Reason.ABSENT, "the edge 'x'", () -> graph.renameEdge("x", "y"));
        assertFails(
                GraphException.Reason.ABSENT,
                "the attribute 'x' of the edge 'ab'",
                () -> graph.attributesOfEdge("ab").delete("x"));
        assertFails(GraphException.Reason.ABSENT, "the graph 'x'", () -> database.graph("x"));
        assertThatThrownBy(() -> graph.add(new Vertex("f", Map.of("name", Value.of("\0")))))
                .hasMessageContaining("U+0000");
        database.commit();
        assertThat(content(graph)).isEqualTo(before);
    }

    @Test
    void aChangedIdCarriesThrough() {
        String odd = "c'); DROP TABLE vertex; -- 가";
        graph.renameVertex("c", odd);
        graph.renameEdge("cc", "loop");
        graph.attributesOfEdge("loop").rename("weight", "cost");
        graph.attributesOfEdge("loop").update("cost", Value.of(0), Value.of("free"));
        graph.reconnect(graph.edge("ab"), "d", "a", false);
        GraphInfo renamed =
                new GraphInfo("h", "Name", "key, words", LocalDate.of(2001, 2, 3), LocalDate.of(2004, 5, 6), "Comment");
        graph.update(graph.info(), renamed);
        database.commit();

        assertThat(database.graphs()).containsExactly(renamed);
        StoredGraph again = database.graph("h");
        assertThat(again.edge("loop")).isEqualTo(new Edge("loop", odd, odd, true, Map.of("cost", Value.of("free"))));
        assertThat(again.edge("ab")).isEqualTo(new Edge("ab", "d", "a", false, Map.of("weight", Value.of(5))));
        assertThat(again.vertex(odd).attributes()).containsEntry("name", Value.of("The c"));
        again.deleteEdge("ab");
        database.commit();
        assertThat(again.info().updated()).isAfter(renamed.updated());
    }

    private long rowsIn(String table) throws SQLException {
        try (Connection plain = plainSql();
                ResultSet count = plain.createStatement().executeQuery("SELECT COUNT(*) FROM " + table)) {
            count.next();
            return count.getLong(1);
        }
    }

    @Test
    void deletingTakesAllThatDependsAsPlainSqlSees() throws SQLException {
        graph.deleteVertex("b");
        database.commit();
        assertThat(List.of(
                        rowsIn("vertex"),
                        rowsIn("vertex_att"),
                        rowsIn("edge WHERE vx_id = vy_id AND dir"),
                        rowsIn("edge"),
                        rowsIn("edge_att")))
                .containsExactly(3L, 3L, 1L, 1L, 1L);
        graph.delete();
        database.commit();
        assertThat(rowsIn("graph_info") + rowsIn("vertex") + rowsIn("vertex_att") + rowsIn("edge") + rowsIn("edge_att"))
                .isZero();
    }

    @Test
    void undoGoesBackToASavepointAndOnlyAnOrderlyDisconnectCommits() {
        graph.deleteVertex("d");
        GraphDatabase.Savepoint first = database.savepoint();
        graph.deleteVertex("a");
        GraphDatabase.Savepoint second = database.savepoint();
        database.undo(first);
        assertFails(GraphException.Reason.ABSENT, "savepoint", () -> database.undo(second));
        graph.deleteVertex("b");
        database.undo(first);
        database.disconnect();

        try (GraphDatabase careless = connect()) {
            careless.graph("g").deleteVertex("a");
        }
        database = connect();
        assertThat(all(database.graph("g").vertices())).extracting(Vertex::id).containsExactly("a", "b", "c");
    }

    @Test
    void twoUsersWorkAtOnceAndAClashLosesNothing() {
        try (GraphDatabase second = connect()) {
            StoredGraph theirs = second.graph("g");
            graph.add(new Vertex("mine"));
            graph.attributesOfVertex("a").update("name", Value.of("The a"), Value.of("Mine"));
            graph.deleteVertex("d");
            theirs.add(new Vertex("theirs"));
            theirs.attributesOfVertex("b").update("name", Value.of("The b"), Value.of("Theirs"));

            Runnable overwrite =
                    () -> theirs.attributesOfVertex("a").update("name", Value.of("The a"), Value.of("Lost"));
            assertFails(GraphException.Reason.CLASH, "the attribute 'name' of the vertex 'a'", overwrite);
            assertFails(
                    GraphException.Reason.CLASH, "the vertex 'd'", () -> theirs.add(new Edge("cd", "c", "d", true)));
            assertFails(GraphException.Reason.CLASH, "the vertex 'a'", () -> theirs.deleteVertex("a"));
            assertFails(GraphException.Reason.CLASH, "the vertex 'mine'", () -> theirs.add(new Vertex("mine")));
            assertFails(GraphException.Reason.CLASH, "the graph 'g'", theirs::delete);
            Edge seen = theirs.edge("ab");
            graph.reconnect(seen, "b", "a", true);
            database.commit();
            assertFails(GraphException.Reason.CLASH, "changed to 'Mine'", overwrite);
            assertFails(GraphException.Reason.CLASH, "since it was read", () -> theirs.reconnect(seen, "a", "c", true));
            second.commit();
        }
        assertThat(all(graph.vertices())).extracting(Vertex::id).containsExactly("a", "b", "c", "mine", "theirs");
        assertThat(Stream.of("a", "b")
                        .map(id -> graph.vertex(id).attributes().get("name").text()))
                .containsExactly("Mine", "Theirs");
    }

    @Test
    void algorithmsHeedDirectionsAndWeights() {
        Algorithms algorithms = new Algorithms(graph, Progress.NONE);
        assertThat(algorithms.shortestPath("a", "c", "weight"))
                .contains(new Algorithms.Walk(List.of("a", "b", "c"), List.of("ab2", "bc"), 2.5));
        assertThat(algorithms.shortestPath("c", "b", null)).isPresent();
        assertThat(algorithms.shortestPath("c", "a", null)).isEmpty();
        assertThatThrownBy(() -> algorithms.shortestPath("a", "c", "cost"))
                .hasMessageContaining("the edge 'ab' needs a number");
        assertThat(algorithms.components(false)).hasToString("[[a, b, c], [d]]");
        assertThat(algorithms.components(true)).hasToString("[[b, c], [a], [d]]");
        assertThat(algorithms.neighbourhood("a", 2, StoredGraph.Direction.OUT)).hasToString("{a=0, b=1, c=2}");
        assertThat(algorithms.cycles(9)).extracting(Algorithms.Walk::edges).containsExactly(List.of("cc"));
        graph.add(new Edge("ca", "c", "a", false));
        assertThat(algorithms.cycles(9))
                .extracting(Algorithms.Walk::edges)
                .containsExactly(List.of("ab", "bc", "ca"), List.of("ab2", "bc", "ca"), List.of("cc"));
        graph.deleteVertex("c");
        // The vertices without edges out share their rank with all: a = d = 1/3.85, and b = 1.85 a.
        assertThat(algorithms.pageRank(null).get("b"))
                .isCloseTo(1.85 / 3.85, org.assertj.core.data.Offset.offset(1e-8));
    }

    StoredGraph imported(String id, TextFile file) throws InputException {
        return database.importing(file)
                .replace(true)
                .into(GraphInfo.of(id, ""), Progress.NONE)
                .graph();
    }

    private void assertSurvivesEachFormat(StoredGraph original) throws IOException {
        for (GraphFormat format : GraphFormat.values()) {
            StringWriter text = new StringWriter();
            List<String> losses = original.export(format, text, Progress.NONE);
            StoredGraph copy = imported("copy", TextFile.of(text.toString(), "copy", null));
            assertThat(new HashSet<>(all(copy.edges())))
                    .as("%s", format)
                    .isEqualTo(new HashSet<>(all(original.edges())));
            assertThat(content(copy).equals(content(original)))
                    .as("%s, which tells of %s", format, losses)
                    .isEqualTo(losses.isEmpty());
            assertThat(losses.isEmpty() || format == GraphFormat.CSV).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grateful-dead.graphml,808,8049",
        "arctic.gexf,1715,6676",
        "unix.gv,41,49",
        "flights-airport.csv,305,5366",
        "lastfm-asia-edges.csv,7624,27806"
    })
    void realFiles(String name, long vertices, long edges) throws IOException {
        String corpus = System.getProperty("triptych.corpus", "");
        Assumptions.assumeFalse(corpus.isBlank(), "the system property triptych.corpus names no folder of test files");
        StoredGraph real = imported("real", TextFile.read(Path.of(corpus, "graphs", name)));
        assertThat(List.of(real.vertexCount(), real.edgeCount())).containsExactly(vertices, edges);
        assertSurvivesEachFormat(real);
    }

    @Test
    void typesDirectionsAndOddTextSurviveEachFormat() throws IOException {
        graph.deleteEdge("ab2");
        for (String odd : List.of("=1+1", "'-x", " a,b;\t\"c\"\n<&> 가 ", "\\", "\\n\\\\\"", "007", "node")) {
            graph.add(new Vertex(
                    odd,
                    Map.of(
                            odd,
                            Value.of(odd),
                            "x",
                            new Value(Value.Type.FLOAT, "1"),
                            "y",
                            new Value(Value.Type.FLOAT, "-2.5e3"))));
            graph.add(new Edge(
                    odd,
                    odd,
                    "a",
                    false,
                    Map.of(
                            odd,
                            Value.of(odd),
                            "code",
                            Value.of("12"),
                            "pair",
                            Value.of("1,5"),
                            "big",
                            new Value(Value.Type.LONG, "1"),
                            "on",
                            new Value(Value.Type.BOOLEAN, "true"))));
        }
        assertSurvivesEachFormat(graph);
    }

    @Test
    void aBrokenFileImportsNothingAndKeepsWhatItWouldReplace() {
        Set<Object> before = content(graph);
        String text = "source,target\n" + "x,y\n".repeat(12_000) + "x,y\0\n";
        assertThatThrownBy(() -> imported("g", TextFile.of(text, "edges.csv", null)))
                .hasMessageContaining("edges.csv:12002:");
        database.commit();
        assertThat(content(graph)).isEqualTo(before);
    }

    @Test
    void aNewerFormatIsRefused() throws SQLException {
        try (Connection plain = plainSql()) {
            plain.createStatement().execute("UPDATE graph_format SET version = 2");
            assertFails(GraphException.Reason.FAILURE, "format 2, from a newer Triptych", this::connect);
            assertThatThrownBy(this::connect)
                    .extracting(thrown -> ((Failure) thrown).failureReason())
                    .isEqualTo(FailureReason.NEWER_FORMAT);
            plain.createStatement().execute("UPDATE graph_format SET version = 1");
        }
    }

    /** For a database that holds the fixture of a released format. */
    static void assertHoldsFixture(GraphDatabase old) {
        assertThat(content(old.graph("g")))
                .containsOnly(
                        new Vertex("a", Map.of("label", Value.of("café"))),
                        new Vertex("b"),
                        new Edge("e1", "a", "b", true, Map.of("weight", Value.of(2))));
        old.graph("g").renameVertex("a", "c");
        assertThat(old.graph("g").edge("e1").from()).isEqualTo("c");
    }
}
