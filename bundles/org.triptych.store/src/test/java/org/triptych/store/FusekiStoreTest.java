package org.triptych.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triptych.store.FailureReasons.reason;

import java.io.IOException;
import java.net.InetAddress;
import java.net.PasswordAuthentication;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.apache.jena.atlas.web.AuthScheme;
import org.apache.jena.fuseki.auth.Auth;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.apache.jena.update.UpdateAction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.diff.Compared;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.RdfDocument;
import org.triptych.store.tools.StoreSources;

/** Against a real Fuseki server on loopback. */
class FusekiStoreTest extends StoreContract {
    private static final DatasetGraph DATA = DatasetGraphFactory.createTxnMem();
    private static FusekiServer server;

    @BeforeAll
    static void start() {
        server = FusekiServer.create().loopback(true).port(0).add("/data", DATA).start();
    }

    @AfterAll
    static void stop() {
        server.stop();
    }

    @BeforeEach
    void clear() {
        DATA.executeWrite(DATA::clear);
    }

    private static String address(FusekiServer of, String path) {
        return "http://localhost:" + of.getPort() + path;
    }

    @Override
    Store store() {
        return Store.endpoint(address(server, "/data"), null, null);
    }

    @Override
    void tamper(String update) {
        DATA.executeWrite(() -> UpdateAction.parseExecute(update, DATA));
    }

    /** Fuseki counts a request when it arrives, and as good or bad when it is done. */
    @Override
    void awaitRest() {
        var service = server.getDataAccessPointRegistry().get("/data").getDataService();
        do {
            LockSupport.parkNanos(100_000_000);
        } while (service.getRequests() > service.getRequestsGood() + service.getRequestsBad());
    }

    @Test
    void theGraphHoldsTheDocumentAndNothingElse() throws IOException {
        put(":a :p [ :v 1 ] .");
        put(":a :p [ :v 2 ] .");
        DATA.executeRead(() -> {
            assertThat(DATA.getDefaultGraph().isEmpty()).isTrue();
            assertThat(DATA.getGraph(NodeFactory.createURI("urn:triptych:document:doc"))
                            .size())
                    .isEqualTo(2);
            assertThat(DATA.stream().filter(quad -> quad.getPredicate().getURI().endsWith(":text")))
                    .hasSize(1);
        });
    }

    @Test
    void formatOneOpensAndANewerOneIsRefused() throws IOException {
        DATA.executeWrite(() -> RDFParser.source(getClass().getResourceAsStream("/format-1.nq"))
                .lang(Lang.NQUADS)
                .parse(DATA));
        assertFixtureOpensAndUpdates();
        tamper(
                "WITH <urn:triptych:catalog> DELETE { ?s ?p ?o } INSERT { ?s ?p '2' } WHERE { ?s ?p ?o FILTER (?p = <urn:triptych:store:format>) }");
        assertThatThrownBy(() -> put(":a :p 2 ."))
                .hasMessageContaining("format 2, from a newer Triptych")
                .satisfies(reason(FailureReason.NEWER_FORMAT));
    }

    @Test
    void anUpdateThatAnotherOvertookDoesNothing() throws IOException {
        put(":a :p 1, [ :v 1 ] . :b :p 1 .");
        String winner = ":a :p 1, [ :v 1 ] . :b :p 3 .";
        Progress overtaken = new Progress() {
            @Override
            public void begin(String step, long units) {
                if (step.startsWith("Applying")) {
                    Assertions.assertDoesNotThrow(() -> put(winner));
                }
            }
        };
        assertThatThrownBy(() -> update(":a :p 2, [ :v 2 ] . :b :p 1 .").apply(overtaken))
                .hasMessageContaining("another one came first")
                .satisfies(reason(FailureReason.CONFLICT));
        assertHolds(winner);
        assertThat(put(winner).action()).isEqualTo(Outcome.Action.NONE);
    }

    @Test
    void anEndpointAnswersEveryFormOfQuery() throws IOException {
        tamper("INSERT DATA { <urn:a> <http://www.w3.org/2000/01/rdf-schema#label> 'A'@en }");
        Source source = StoreSources.endpoint(address(server, "/data"), null);
        for (var asked : Map.of(
                        "SELECT ?l ?none { ?s rdfs:label ?l }",
                        "[[\"A\"@en, null]]",
                        "ASK { ?s a ?t }",
                        "[[\"false\"^^<http://www.w3.org/2001/XMLSchema#boolean>]]",
                        "CONSTRUCT { ?s <urn:p> ?s } { ?s ?p ?o }",
                        "[[<urn:a>, <urn:p>, <urn:a>]]")
                .entrySet()) {
            Table table = new Table(9);
            source.sparql(asked.getKey(), table, Progress.NONE);
            assertThat(table.rows()).hasToString(asked.getValue());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BASIC", "DIGEST"})
    void separateAddressesAndALogin(AuthScheme scheme) throws IOException {
        Path users = Files.writeString(folder.resolve("users"), "editor: sesame\n");
        FusekiServer guarded = FusekiServer.create()
                .loopback(true)
                .port(0)
                .passwordFile(users.toString())
                .auth(scheme)
                .serverAuthPolicy(Auth.ANY_USER)
                .add("/data", DatasetGraphFactory.createTxnMem())
                .start();
        String queries = address(guarded, "/data/query");
        RdfDocument file = Compared.document("<urn:a> <urn:p> 1 .");
        PasswordAuthentication login = new PasswordAuthentication("editor", "sesame".toCharArray());
        try {
            assertThatThrownBy(() -> Store.endpoint(queries, null, null).documents(Progress.NONE))
                    .hasMessageContaining("needs a user and a password")
                    .satisfies(reason(FailureReason.DENIED));
            assertThatThrownBy(() -> Store.endpoint(
                                    queries, null, new PasswordAuthentication("editor", "wrong".toCharArray()))
                            .documents(Progress.NONE))
                    .hasMessageContaining("the user 'editor'")
                    .hasMessageNotContaining("wrong");
            assertThatThrownBy(() -> new StoreUpdate(Store.endpoint(queries, null, login), file).apply(Progress.NONE))
                    .hasMessageContaining("refused the update");
            assertThat(new StoreUpdate(Store.endpoint(queries, address(guarded, "/data/update"), login), file)
                            .apply(Progress.NONE)
                            .statements())
                    .isOne();
        } finally {
            guarded.stop();
        }
        assertThatThrownBy(() ->
                        Store.endpoint(address(server, "/other"), null, null).documents(Progress.NONE))
                .hasMessageContaining("is this the address for queries?");
        assertThatThrownBy(() -> Store.endpoint("http://editor:sesame@localhost/data", null, null))
                .hasMessageNotContaining("sesame");
    }

    @Test
    void aServerMayCloseAKeptConnection() throws IOException {
        try (HangingUpProxy proxy = new HangingUpProxy(server.getPort())) {
            Store behind = Store.endpoint("http://localhost:" + proxy.port() + "/data", null, null);
            new StoreUpdate(behind, Compared.document("<urn:a> <urn:p> 1, 2, 3 .")).apply(Progress.NONE);
            Outcome second =
                    new StoreUpdate(behind, Compared.document("<urn:a> <urn:p> 1, 2, 3, 4 .")).apply(Progress.NONE);
            assertThat(second.statements()).isEqualTo(4);
            assertThat(proxy.hangUps()).isPositive();
        }
    }

    @Test
    @Timeout(60)
    void cancellingReachesARequestThatGetsNoAnswer() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            AtomicInteger polls = new AtomicInteger();
            Progress impatient = new Progress() {
                @Override
                public boolean isCancelled() {
                    return polls.incrementAndGet() > 3;
                }
            };
            assertThatThrownBy(() -> Store.endpoint("http://localhost:" + silent.getLocalPort(), null, null)
                            .documents(impatient))
                    .isInstanceOf(CancellationException.class);
        }
    }
}
