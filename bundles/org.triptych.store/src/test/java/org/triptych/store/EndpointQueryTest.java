package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.triptych.store.FailureReasons.reason;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.store.MockEndpoint.Reply;
import org.triptych.store.MockEndpoint.Request;
import org.triptych.store.tools.StoreSources;

/** Queries to servers that answer in all the ways that real ones do. */
class EndpointQueryTest {
    private static final String SELECT = "SELECT ?o { ?s ?p ?o }";
    private static final String CONSTRUCT = "CONSTRUCT WHERE { ?s ?p ?o }";
    private static final String JSON = """
            {"head": {"vars": ["o"]}, "results": {"bindings": [
              {"o": {"type": "literal", "value": "é \\"}", "xml:lang": "fr"}}, {"o": {"type": "uri", "value": "urn:a"}}]}}""";
    private static final String XML = """
            <?xml version="1.0"?><sparql xmlns="http://www.w3.org/2005/sparql-results#"><head><variable name="o"/></head>
            <results><result><binding name="o"><literal xml:lang="fr">é "}</literal></binding></result>
            <result><binding name="o"><uri>urn:a</uri></binding></result></results></sparql>""";
    private static final String TRUE = "{\"head\": {}, \"boolean\": true}";

    private MockEndpoint server;
    private Source source;
    private Table table;

    @BeforeEach
    void start() throws IOException {
        server = new MockEndpoint();
        source = StoreSources.endpoint(server.address(), null);
    }

    @AfterEach
    void stop() {
        server.close();
    }

    /** Gives the warnings. */
    private List<String> ask(String query) throws IOException {
        table = new Table(1_000);
        return source.sparql(query, table, Progress.NONE).warnings();
    }

    private List<String> ask(String query, Reply reply) throws IOException {
        server.behaviour = request -> reply;
        return ask(query);
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, XML, "\ufeff" + XML})
    void resultsComeInJsonOrXml(String body) throws IOException {
        assertThat(ask(SELECT, new Reply(200, body))).isEmpty();
        assertThat(table.rows()).hasToString("[[\"é \\\"}\"@fr], [<urn:a>]]");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                TRUE,
                "<sparql xmlns='http://www.w3.org/2005/sparql-results#'><head/><boolean>true</boolean></sparql>"
            })
    void soDoesATruthValue(String body) throws IOException {
        ask("ASK {}", new Reply(200, body));
        assertThat(table.rows().toString()).startsWith("[[\"true\"^^");
    }

    @Test
    void xmlResultsHoldNoEntitiesAndNoRdf12() {
        String withEntity = XML.replace(
                        "<sparql ", "<!DOCTYPE sparql [<!ENTITY e SYSTEM '" + server.address() + "'>]><sparql ")
                .replace("é", "&e;");
        assertThatThrownBy(() -> ask(SELECT, new Reply(200, withEntity))).hasMessageContaining("external entity");
        assertThat(server.requests).hasSize(1);
        assertThatThrownBy(() -> ask(
                        SELECT,
                        new Reply(
                                200,
                                XML.replace(
                                        "xml:lang",
                                        "xmlns:its='http://www.w3.org/2005/11/its' its:dir='rtl' xml:lang"))))
                .hasMessageContaining("RDF 1.2");
    }

    @Test
    void anAnswerThatTheServerCutOffSaysSo() throws IOException {
        Reply rows = new Reply(200, JSON);
        assertThat(ask(SELECT, rows.with("X-SPARQL-MaxRows", "2")))
                .containsExactly("the answer is cut off at the endpoint's limit of 2 rows, and there may be more");
        assertThat(table.rows()).hasSize(2);
        assertThat(ask(SELECT, rows.with("X-SPARQL-MaxRows", "3"))).isEmpty();
        assertThat(ask(SELECT, rows.with("X-SQL-State", "S1TAT")).get(0)).contains("time limit");
        assertThat(ask("ASK {}", new Reply(200, TRUE).with("X-SQL-State", "S1TAT")))
                .hasSize(1);
        assertThat(ask(CONSTRUCT, new Reply(206, "<urn:a> <urn:p> 1 .")).get(0)).contains("partial");
    }

    @Test
    void soDoesAGraphThatVirtuosoCutOffWithoutAHeader() throws IOException {
        String graph = IntStream.range(0, 101)
                .mapToObj(number -> "<urn:a> <urn:p> " + number + " .\n")
                .collect(Collectors.joining());
        server.behaviour = request -> switch (request.query().split(" ")[0]) {
            case "CONSTRUCT" -> new Reply(200, graph);
            case "ASK" -> new Reply(200, TRUE);
            default -> new Reply(200, JSON).with("X-SPARQL-MaxRows", "100");
        };
        assertThat(ask(CONSTRUCT).get(0)).contains("limit of 100 rows");
    }

    @ParameterizedTest
    @ValueSource(strings = {JSON, XML})
    void aBodyThatEndsEarlyIsNeverAnAnswer(String body) {
        for (int length = body.length() - 1; length > 100; length -= length > body.length() - 5 ? 1 : 17) {
            Reply cut = new Reply(200, body.substring(0, length));
            assertThatThrownBy(() -> ask(SELECT, cut))
                    .hasMessageContaining("the answer ends early")
                    .satisfies(reason(FailureReason.UNREACHABLE));
        }
    }

    @Test
    void norIsAGraphThatEndsBetweenTwoLines() {
        String line = "<urn:a> <urn:p> 1 .\n";
        assertThatThrownBy(() -> ask(CONSTRUCT, new Reply(200, line, Map.of(), 20)))
                .hasMessageContaining("the answer ends early")
                .satisfies(reason(FailureReason.UNREACHABLE));
        String timeout = "##  Query cancelled due to timeout during execution   ##\n"
                + "##  ****          Incomplete results           ****   ##\n";
        assertThatThrownBy(() -> ask(CONSTRUCT, new Reply(200, line + timeout)))
                .hasMessageContaining("time limit")
                .satisfies(reason(FailureReason.TIMED_OUT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT ?o { ?s dbo:abstract ?o . ?o bif:contains 'drop' OPTION (score ?add) }",
                "DEFINE input:inference 'rules' SELECT ?s, COUNT(?o) { ?s dc:title ?o }",
                "# delete\nSELECT * { ?move my.add:a.copy 'x'@add, <urn:insert>, :load, my:a\\#clear }"
            })
    void aQueryGoesAsItWasTyped(String query) throws IOException {
        ask(query, new Reply(200, JSON));
        assertThat(server.requests).extracting(Request::query).containsExactly(query);
    }

    @Test
    void theUsualPrefixesAreDeclaredForAServerThatLacksThem() throws IOException {
        server.behaviour = request -> request.query().startsWith("DEFINE a:b 1 PREFIX rdfs: <")
                ? new Reply(200, JSON)
                : new Reply(400, "Undefined prefix");
        ask("DEFINE a:b 1 SELECT ?o { ?s rdfs:label ?o }");
        assertThat(table.rows()).hasSize(2);
    }

    @Test
    void theServersComplaintKeepsItsPlace() {
        server.behaviour = request -> new Reply(
                400, "Encountered '!' at line 1, column " + (request.query().indexOf('!') + 1) + ".");
        assertThatThrownBy(() -> ask("SELECT * { ?s rdfs:label ! }"))
                .isInstanceOfSatisfying(InputException.class, failure -> {
                    assertThat(failure.problem().source()).isEqualTo(Source.QUERY);
                    assertThat(failure.problem().column()).isEqualTo(26);
                })
                .hasMessageContaining("Encountered '!'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PREFIX a: <urn:a#> insert data { a:b a:c 1 }",
                "DEFINE sql:log-enable 3 CLEAR GRAPH <urn:g>",
                "WITH <urn:g> DELETE { ?s ?p ?o } WHERE { SELECT * { ?s ?p ?o } }",
                "ASK { ?s a:b\\# ?o } ;DROP ALL",
                "ASK {} # a note\r; \\u0044ROP ALL"
            })
    void anUpdateIsNeverSent(String update) {
        assertThatThrownBy(() -> ask(update, new Reply(200, TRUE))).hasMessageContaining("this is an update");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void aBearerTokenIsSentAndNeverShown() throws IOException {
        server.behaviour = request -> request.header("Authorization").equals("Bearer good.token")
                ? new Reply(200, JSON)
                : new Reply(401, "").with("WWW-Authenticate", "Bearer realm=\"data\"");
        assertThatThrownBy(() -> ask(SELECT))
                .hasMessageContaining("it needs a Bearer token")
                .satisfies(reason(FailureReason.DENIED));
        source = StoreSources.endpointWithToken(server.address(), "expired".toCharArray());
        assertThatThrownBy(() -> ask(SELECT))
                .hasMessageContaining("does not accept this token")
                .hasMessageNotContaining("expired");
        assertThatThrownBy(() -> Store.endpointWithToken(server.address(), null, "two\nlines".toCharArray()))
                .hasMessageNotContaining("lines");
        source = StoreSources.endpointWithToken(server.address(), "good.token\n".toCharArray());
        assertThat(ask(SELECT)).isEmpty();
    }

    private static String sha256(String text) {
        MessageDigest digest = Assertions.assertDoesNotThrow(() -> MessageDigest.getInstance("SHA-256"));
        return HexFormat.of().formatHex(digest.digest(text.getBytes(UTF_8)));
    }

    @Test
    void digestSurvivesAnExpiredNonceAndNeverShowsThePassword() throws IOException {
        server.behaviour = request -> {
            String given = request.header("Authorization");
            String clientNonce = given.replaceFirst(".*cnonce=\"(\\w+)\".*", "$1");
            String expected = sha256(sha256("editor:a, b:sésame") + ":second:00000001:" + clientNonce + ":auth:"
                    + sha256("POST:/sparql"));
            String challenge =
                    "Basic realm=\"x\", Digest realm=\"a, b\", qop=\"auth-int, auth\", algorithm=SHA-256, nonce=";
            String nonce = given.isEmpty() ? "first" : "second";
            return given.contains("response=\"" + expected + "\"")
                    ? new Reply(200, JSON)
                    : new Reply(401, "").with("WWW-Authenticate", challenge + nonce);
        };
        source = StoreSources.endpoint(server.address(), new PasswordAuthentication("editor", "sésame".toCharArray()));
        assertThat(ask(SELECT)).isEmpty();
        assertThat(server.requests)
                .noneMatch(request -> request.header("Authorization").startsWith("Basic"));
    }
}
