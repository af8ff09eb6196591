package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triptych.store.FailureReasons.reason;
import static org.triptych.store.StoreContract.classes;
import static org.triptych.store.StoreContract.graph;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.GraphFactory;
import org.apache.jena.tdb2.DatabaseMgr;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;
import org.triptych.rdf.Syntax;
import org.triptych.store.MockEndpoint.Reply;

/** Stores at a server that limits requests and answers, and keeps equal values as one: Fuseki's TDB behind a gateway. */
class LimitedEndpointTest {
    private static final int LARGEST_REQUEST = 150_000;
    private static final DatasetGraph DATA = DatabaseMgr.createDatasetGraph();
    private static FusekiServer fuseki;
    private static MockEndpoint gateway;

    @BeforeAll
    static void start() throws IOException {
        fuseki = FusekiServer.create().loopback(true).port(0).add("/data", DATA).start();
        gateway = new MockEndpoint();
    }

    @AfterAll
    static void stop() {
        gateway.close();
        fuseki.stop();
    }

    @BeforeEach
    void clear() {
        DATA.executeWrite(DATA::clear);
        gateway.behaviour = LimitedEndpointTest::pass;
    }

    private static String direct() {
        return "http://localhost:" + fuseki.getPort() + "/data";
    }

    private static Reply pass(MockEndpoint.Request request) {
        return request.body().length() > LARGEST_REQUEST ? new Reply(413, "") : request.passTo(direct());
    }

    private static Outcome put(String address, String turtle) throws IOException {
        return new StoreUpdate(Store.endpoint(address, null, null), Compared.document(Compared.PREFIXES + turtle))
                .document("doc")
                .apply(Progress.NONE);
    }

    private static Outcome put(String turtle) throws IOException {
        return put(gateway.address(), turtle);
    }

    /** What a reader of the union of all graphs finds, but for Triptych's own records. */
    private static Graph seen() {
        Graph union = GraphFactory.createDefaultGraph();
        DATA.executeRead(() -> DATA.stream()
                .filter(quad -> !quad.getPredicate().getURI().startsWith("urn:triptych:"))
                .map(Quad::asTriple)
                .forEach(union::add));
        return union;
    }

    private static void assertHolds(String turtle) throws IOException {
        assertThat(seen().isIsomorphicWith(graph(turtle)))
                .as("it holds %s", seen())
                .isTrue();
    }

    private static long staged() {
        Node staging = NodeFactory.createURI("urn:triptych:staging:doc");
        return DATA.calculateRead(() -> DATA.stream(staging, null, null, null).count());
    }

    /** Too large for one request, with a list whose nodes lie in several parts. */
    private static String large(String word) {
        String members = IntStream.range(0, 300).mapToObj(i -> ":m" + i).collect(Collectors.joining(" "));
        return classes(4, word) + ":a :list (" + members + ") .\n"
                + IntStream.range(0, 150)
                        .mapToObj(i -> ":s" + i + " :p '" + word.repeat(400) + "' .\n")
                        .collect(Collectors.joining());
    }

    @Test
    void readersSeeTheOldVersionOrTheNewWhileAChangeGoesInParts() throws IOException {
        Graph before = graph("");
        for (String word : List.of("one", "two")) {
            List<Graph> states = new CopyOnWriteArrayList<>();
            gateway.behaviour = request -> {
                Reply reply = pass(request);
                if (request.query().isEmpty()) {
                    states.add(seen());
                }
                return reply;
            };
            assertThat(put(large(word)).action())
                    .isEqualTo(word.equals("one") ? Outcome.Action.LOAD : Outcome.Action.UPDATE);
            Graph old = before;
            Graph after = graph(large(word));
            assertThat(states)
                    .hasSizeGreaterThan(5)
                    .allMatch(state -> state.isIsomorphicWith(old) || state.isIsomorphicWith(after));
            assertHolds(large(word));
            assertThat(staged()).isZero();
            before = after;
        }
    }

    @Test
    void aChangeThatBreaksOffBetweenPartsLeavesTheOldVersion() throws IOException {
        put(":a :p 1 .");
        gateway.behaviour = request -> {
            if (request.query().isEmpty() && staged() > 50) {
                throw new IOException("the connection drops");
            }
            return pass(request);
        };
        assertThatThrownBy(() -> put(large("one")))
                .hasMessageContaining("the connection failed")
                .satisfies(reason(FailureReason.UNREACHABLE));
        assertHolds(":a :p 1 .");
        gateway.behaviour = LimitedEndpointTest::pass;
        put(large("two"));
        assertHolds(large("two"));
        assertThat(staged()).isZero();
    }

    @Test
    void aChangeInPartsThatAnotherOvertookDoesNothing() throws IOException {
        put(":a :p 1 .");
        AtomicBoolean isOvertaken = new AtomicBoolean();
        gateway.behaviour = request -> {
            if (staged() > 50 && !isOvertaken.getAndSet(true)) {
                put(direct(), ":a :p 2 .");
            }
            return pass(request);
        };
        assertThatThrownBy(() -> put(large("one"))).hasMessageContaining("another one came first");
        assertHolds(":a :p 2 .");
    }

    @Test
    void aStoreThatMergesEqualValuesLosesNone() throws IOException {
        assertThat(put(":a :p 1, 01, [ :v 02 ] .").warnings())
                .extracting(Problem::message)
                .singleElement()
                .asString()
                .contains("holds 3 statements for the file's 4");
        put(":a :p 1, [ :v 02 ] .");
        assertHolds(":a :p 1, [ :v 2 ] .");
        put(":a :p 1, +1, [ :v 03, 3 ] .");
        assertHolds(":a :p 1, [ :v 3 ] .");
        put(":a :p 5 .");
        assertHolds(":a :p 5 .");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "X-SPARQL-MaxRows: 20", "X-SQL-State: S1TAT"})
    void aStoreNeverTakesACutOffReadForTheWhole(String announcement) throws IOException {
        put(classes(10, "one"));
        gateway.behaviour = request -> {
            Reply reply = new MockEndpoint.Request(request.headers(), request.body() + "+LIMIT+20").passTo(direct());
            boolean isCut = request.query().startsWith("SELECT ?g ?s ?p ?o { VALUES");
            String[] header = announcement.split(": ");
            return isCut && header.length == 2 ? reply.with(header[0], header[1]) : reply;
        };
        Store store = Store.endpoint(gateway.address(), null, null);
        assertThatThrownBy(() -> store.export("doc", Syntax.TURTLE, new StringWriter(), Progress.NONE))
                .hasMessageContaining(announcement.isEmpty() ? "gave 20 of 40 statements" : "the answer is cut off");
    }
}
