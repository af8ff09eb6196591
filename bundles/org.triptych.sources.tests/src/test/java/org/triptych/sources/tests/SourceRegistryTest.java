package org.triptych.sources.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Examples;
import org.triptych.diagram.Node;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.tools.GraphFileKind;
import org.triptych.query.Credentials;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;
import org.triptych.query.Table;
import org.triptych.servers.DatabaseServer;

class SourceRegistryTest {

    private static final SourceRegistry REGISTRY = SourceRegistry.installed();

    @TempDir
    Path folder;

    private static void assertFails(
            SourceRegistry registry, SourceAddress address, FailureReason reason, String words) {
        assertThatThrownBy(() -> registry.open(address, warning -> {}, Progress.NONE))
                .hasMessageContaining(words)
                .isInstanceOfSatisfying(
                        Failure.class,
                        failure -> assertThat(failure.failureReason()).isEqualTo(reason));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
        misnamed.txt | digraph { a -> b }                                              | graph-file
        misnamed.xml | <graphml><graph/></graphml>                                     | graph-file
        misnamed.owl | <topicMap xmlns="http://www.topicmaps.org/xtm/" version="2.0"/> | topic-map
        misnamed.xml | <triptych-diagram format="1"/>                                  | diagram
        EDGES.CSV    | a,b                                                             | graph-file
        piped        | GRAPH <urn:g> { <urn:a> <urn:p> <urn:b> }                       | rdf-file
        piped        | graph [] { <urn:a> <urn:p> <urn:b> }                            | rdf-file
        piped        | graph [ node [ id 1 ] ]                                         | graph-file
        quoting.nt   | <urn:a> <urn:p> "<graphml >" .                                  | rdf-file
        """)
    void aFileIsKnownByItsContent(String name, String text, String kind) throws IOException {
        SourceAddress address = SourceAddress.of(Files.writeString(folder.resolve(name), text));
        assertThat(REGISTRY.kindOf(address, SourceKind.Use.QUERY).id()).isEqualTo(kind);
    }

    @Test
    void aKindCanBeNamed() throws IOException {
        SourceAddress address = SourceAddress.of(Files.writeString(folder.resolve("pairs.txt"), "a b\nb c\n"));
        assertThat(REGISTRY.draw(address.withKind("graph-file"), Progress.NONE)
                        .source()
                        .size())
                .isEqualTo(3);
        assertFails(REGISTRY, address.withKind("graph"), FailureReason.NOT_FOUND, "graph-file, index");
    }

    @Test
    void whatNoKindTakesIsRefusedWithoutItsPassword() {
        assertFails(REGISTRY, SourceAddress.of(folder), FailureReason.UNSUPPORTED, "neither a store nor an index");
        assertFails(
                REGISTRY,
                SourceAddress.of("gopher://me:sesame@localhost/x?password=sesame"),
                FailureReason.UNSUPPORTED,
                "gopher://localhost/x: no kind");
        assertThat(SourceAddress.of("jdbc:oracle:thin:me/sesame@localhost:1521/x")
                        .name())
                .doesNotContain("sesame");
    }

    @Test
    void twoKindsThatBothMatchAreNotGuessedAt() {
        SourceKind rival = new SourceKind() {
            @Override
            public String id() {
                return "table";
            }

            @Override
            public String title() {
                return "a table";
            }

            @Override
            public Match match(SourceAddress address, Use use) {
                return Match.when(address.ending().equals("csv"));
            }

            @Override
            public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) {
                throw new AssertionError("it was not chosen");
            }
        };
        SourceRegistry registry = new SourceRegistry(List.of(rival, new GraphFileKind()));
        assertFails(registry, SourceAddress.of("a.csv"), FailureReason.AMBIGUOUS, "--as graph-file or table");
    }

    @Test
    void postgresqlIsDrawnAsItsGraphIfItHasOneAndAskedAsTablesUnlessAGraphIsNamed() throws IOException, SQLException {
        try (DatabaseServer server = DatabaseServer.start("postgresql", folder)) {
            SourceAddress address = SourceAddress.of(server.address())
                    .withOption(SourceAddress.USER, DatabaseServer.USER)
                    .withCredentials(Credentials.withoutPrompt(user -> DatabaseServer.login()));
            try (Connection connection = DriverManager.getConnection(
                            server.address(), DatabaseServer.USER, DatabaseServer.PASSWORD);
                    java.sql.Statement statement = connection.createStatement()) {
                statement.execute("CREATE TABLE boards (id INT PRIMARY KEY)");
            }
            assertThat(labelsIn(address)).containsExactly("boards");

            try (GraphDatabase database = GraphDatabase.postgresql(server.address(), DatabaseServer.login(), true)) {
                database.importing(TextFile.of("digraph { a -> b }", "g.gv", null))
                        .into(GraphInfo.of("g", "g"), Progress.NONE);
                database.commit();
            }
            assertThat(labelsIn(address)).containsExactly("a", "b");
            assertThat(labelsIn(address.withKind("database"))).contains("boards", "vertex");
            assertThat(REGISTRY.kindOf(address, SourceKind.Use.QUERY).id()).isEqualTo("database");
            try (Source graph =
                    REGISTRY.open(address.withOption(SourceAddress.GRAPH_ID, "g"), warning -> {}, Progress.NONE)) {
                Table pairs = new Table(10);
                graph.sparql("SELECT * { ?one a graph:Vertex . ?other a graph:Vertex }", pairs, Progress.NONE);
                assertThat(pairs.rows()).hasSize(4);
            }
        }
    }

    private static List<String> labelsIn(SourceAddress address) throws IOException {
        try (DiagramSource source = REGISTRY.draw(address, Progress.NONE).source()) {
            return Examples.whole(source).nodes().stream().map(Node::label).toList();
        }
    }
}
