package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.query.SourceKind;
import org.triptych.query.SourceRegistry;

/** {@code diff} and {@code draw --since} on sources that are no RDF files. */
class DiffSourcesTest {
    private static final Path OLD = Run.SAMPLES.resolve("instruments-1.0.ttl");
    private static final Path NEW = Run.SAMPLES.resolve("instruments-2.0.ttl");
    private static final Run SAME = new Run(0, "No changes\n", "");

    @TempDir
    Path folder;

    /** An endpoint on loopback that gives one statement, claims to have so many, and notes who logs in. */
    private static final class OneStatement implements AutoCloseable {
        final List<String> logins = new CopyOnWriteArrayList<>();
        private final HttpServer server =
                HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

        OneStatement(int claimed) throws IOException {
            server.createContext("/", exchange -> {
                try (exchange) {
                    logins.addAll(exchange.getRequestHeaders().getOrDefault("Authorization", List.of()));
                    String query = URLDecoder.decode(
                            new String(exchange.getRequestBody().readAllBytes(), UTF_8), UTF_8);
                    byte[] body = answer(query, claimed).replace('\'', '"').getBytes(UTF_8);
                    exchange.sendResponseHeaders(200, body.length);
                    exchange.getResponseBody().write(body);
                }
            });
            server.start();
        }

        private static String answer(String query, int claimed) {
            if (query.contains("ASK")) {
                return "{'head': {}, 'boolean': false}";
            }
            boolean isOfCatalog = query.contains("urn:triptych:catalog");
            String row =
                    isOfCatalog ? "" : "{'s': X, 'p': X, 'o': X}".replace("X", "{'type': 'uri', 'value': 'urn:x'}");
            if (query.contains("COUNT")) {
                row = "{'n': {'type': 'literal', 'value': '" + (isOfCatalog ? 0 : claimed) + "'}}";
            }
            return "{'head': {'vars': ['s', 'p', 'o', 'n']}, 'results': {'bindings': [" + row + "]}}";
        }

        String address() {
            return "http://localhost:" + server.getAddress().getPort() + "/sparql";
        }

        @Override
        public void close() {
            server.stop(0);
        }
    }

    private static String basic(String login) {
        return "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    @Test
    void aStoreIsComparedAndDrawnAsTheFileThatItHolds() {
        Path store = folder.resolve("store");
        Run.of("store", "update", store, OLD);

        assertThat(Run.of("diff", store, OLD)).isEqualTo(SAME);
        assertThat(Run.of("diff", store, NEW)).isEqualTo(Run.of("diff", OLD, NEW));
        assertThat(Run.of("diff", store, NEW, "--format", "json").out()).contains("\"syntax\": \"rdf-store\"");
        assertThat(Run.of("diff", store, NEW, "--statements").out())
                .contains("old: - <")
                .containsPattern("new:\\d+ \\+ <");
        assertThat(Run.of("draw", NEW, "--since", store).out()).contains(">gayageum<", ">+<");

        Run.of("store", "update", store, NEW, "--document", "next");
        assertThat(Run.of("diff", store, NEW).err()).contains("it holds 2 documents");
        assertThat(Run.of("diff", store, NEW, "--document", "next")).isEqualTo(SAME);
        assertThat(Run.of("diff", store, store, "--old-document", OLD.getFileName(), "--document", "next"))
                .isEqualTo(Run.of("diff", OLD, NEW));
    }

    @Test
    void aPatchFromAStoreFitsItsFile() {
        Path store = folder.resolve("store");
        Path patch = folder.resolve("patch.ru");
        Path patched = folder.resolve("patched.ttl");
        Run.of("store", "update", store, OLD);
        Run.of("diff", store, NEW, "--format", "sparql", "-o", patch);

        assertThat(Run.of("patch", OLD, patch, "-o", patched).status()).isZero();
        assertThat(Run.of("diff", patched, NEW)).isEqualTo(SAME);
    }

    @Test
    void twoGraphsOfOneDatabaseAreChosenByTheirIds() throws IOException {
        Path database = folder.resolve("graphs");
        Path older = Files.writeString(folder.resolve("v1.gv"), "digraph { a -> b }");
        Run.of("graph", "import", database, older);
        Run.of("graph", "import", database, Files.writeString(folder.resolve("v2.gv"), "digraph { a -> b; c }"));

        assertThat(Run.of("diff", database, older, "--id", "v1")).isEqualTo(SAME);
        assertThat(Run.of("diff", database, database, "--id", "v2")).isEqualTo(SAME);
        assertThat(Run.of("diff", database, database, "--old-id", "v1", "--id", "v2")
                        .out())
                .contains("+ c (v:c", "1 entity: 1 added");
    }

    @Test
    void changesOfATopicMapAreDrawn() throws IOException {
        Path older = Files.writeString(folder.resolve("old.ltm"), "[oslo = \"Oslo\"]");
        Path newer = Files.writeString(folder.resolve("new.ltm"), "[oslo = \"Oslo\"] [bergen = \"Bergen\"]");

        assertThat(Run.of("draw", newer, "--since", older).out()).contains(">Bergen<", ">+<");
    }

    @Test
    void aMapThatOnlyItsPartnerRevealsIsStillComparedInTopics() throws IOException {
        Path named = Files.writeString(folder.resolve("map.ltm"), "[oslo : city = \"Oslo\"]");

        assertThat(Run.of("diff", Files.copy(named, folder.resolve("map.txt")), named))
                .isEqualTo(SAME);
    }

    @Test
    void aLoginGoesToOneServerOnly() throws IOException {
        Map<String, String> secrets = Map.of(
                "TRIPTYCH_PASSWORD",
                "new",
                "TRIPTYCH_OLD_PASSWORD",
                "old",
                "TRIPTYCH_TOKEN",
                "t1",
                "TRIPTYCH_OLD_TOKEN",
                "t0");
        Path file = Files.writeString(folder.resolve("x.nt"), "<urn:x> <urn:x> <urn:x> .");
        try (OneStatement older = new OneStatement(1);
                OneStatement newer = new OneStatement(1)) {
            assertThat(Run.in(secrets, "diff", older.address(), newer.address(), "--user", "me"))
                    .isEqualTo(SAME);
            assertThat(Run.in(secrets, "diff", older.address(), newer.address(), "--bearer"))
                    .isEqualTo(SAME);
            assertThat(older.logins).isEmpty();

            assertThat(Run.in(secrets, "diff", older.address(), newer.address(), "--old-user", "you", "--bearer"))
                    .isEqualTo(SAME);
            assertThat(Run.in(secrets, "diff", older.address(), newer.address(), "--old-bearer", "--user", "me"))
                    .isEqualTo(SAME);
            assertThat(older.logins).containsOnly(basic("you:old"), "Bearer t0");
            assertThat(newer.logins).containsOnly(basic("me:new"), "Bearer t1");

            older.logins.clear();
            assertThat(Run.in(secrets, "diff", older.address(), file, "--user", "me"))
                    .isEqualTo(SAME);
            assertThat(older.logins).containsOnly(basic("me:new"));
        }
    }

    @Test
    void anEndpointThatHoldsStatementsBackIsNotCompared() throws IOException {
        try (OneStatement limited = new OneStatement(2)) {
            Run run = Run.of("diff", limited.address(), NEW);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("gave 1 of 2 statements");
        }
    }

    @Test
    void anOptionThatNeitherSideUsesIsRefused() {
        assertThat(Run.of("diff", OLD, NEW, "--document", "a").err()).contains("--document is not for");
        assertThat(Run.of("diff", OLD, NEW, "--old-user", "me").err()).contains("is not for " + OLD);
        assertThat(Run.of("draw", NEW, "--old-id", "a").err()).contains("need --since");
    }

    @Test
    void theHelpAndTheCompletionHaveTheOptionsForSources() {
        assertThat(Run.of("diff", "--help").out()).contains("--old-user", "--document", "--id", "For example:");
        assertThat(Run.of("completion").out())
                .containsPattern("(?s)function _picocli_triptych_diff\\(\\) [^}]*}[^}]*}[^}]*--old-user");
    }

    @Test
    void diffKnowsEveryKindThatIsInstalled() {
        assertThat(BuiltInKinds.registry().kinds())
                .extracting(SourceKind::id)
                .isEqualTo(SourceRegistry.installed().kinds().stream()
                        .map(SourceKind::id)
                        .toList());
    }

    @Test
    void twoRdfFilesLoadNoEngineOfAnotherSource() throws IOException {
        Process diff = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "diff",
                        OLD.toString(),
                        NEW.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = diff.inputReader().lines().toList();

        assertThat(lines)
                .anyMatch(line -> line.contains("SourceComparison"))
                .anyMatch(line -> line.contains("17 statements removed"));
        assertThat(lines)
                .filteredOn(Pattern.compile(
                                " (org.apache.jena|org.eclipse.rdf4j|org.rocksdb|net.ontopia|org.h2)\\.|LazyClassPathLookup")
                        .asPredicate())
                .isEmpty();
    }
}
