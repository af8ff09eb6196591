package org.triptych.topics.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.datastax.oss.driver.api.core.CqlSession;
import com.datastax.oss.driver.api.core.config.DefaultDriverOption;
import com.datastax.oss.driver.api.core.config.DriverConfigLoader;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.FailureReason;

/** Against a real node, with a password, and with partitions so small that they split. */
class CassandraTopicStoreTest extends TopicStoreContract {
    private static final String SECRET = "sesame";

    @TempDir
    static Path home;

    private static Nodes nodes;
    private static int keyspaces;

    @BeforeAll
    static void start() throws IOException, InterruptedException {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        for (String arguments : List.of(
                "-genkeypair -keyalg RSA -dname CN=127.0.0.1 -ext san=ip:127.0.0.1 -keystore node.p12",
                "-exportcert -file node.cer -keystore node.p12",
                "-importcert -noprompt -file node.cer -storetype JKS -keystore trusted.jks")) {
            assertThat(new ProcessBuilder(Stream.concat(
                                            Stream.of(keytool, "-storepass", SECRET), Stream.of(arguments.split(" ")))
                                    .toList())
                            .directory(home.toFile())
                            .start()
                            .waitFor())
                    .isZero();
        }
        nodes = Nodes.start(home, 1, """
                authenticator: PasswordAuthenticator
                client_encryption_options: {enabled: true, optional: true, keystore: '%s', keystore_password: %s}
                """.formatted(home.resolve("node.p12"), SECRET));
    }

    @AfterAll
    static void stop() throws IOException, InterruptedException {
        nodes.stop();
    }

    @Override
    String newAddress() {
        return nodes.address("store" + keyspaces++) + "?partition-cells=1000";
    }

    @Override
    PasswordAuthentication login() {
        return new PasswordAuthentication("cassandra", "cassandra".toCharArray());
    }

    private CqlSession session() {
        return CqlSession.builder()
                .addContactPoint(new InetSocketAddress("127.0.0.1", nodes.port()))
                .withLocalDatacenter("datacenter1")
                .withAuthCredentials("cassandra", "cassandra")
                .withConfigLoader(DriverConfigLoader.programmaticBuilder()
                        .withDuration(DefaultDriverOption.REQUEST_TIMEOUT, Duration.ofMinutes(1))
                        .withBoolean(DefaultDriverOption.METADATA_SCHEMA_ENABLED, false)
                        .build())
                .withKeyspace("store" + (keyspaces - 1))
                .build();
    }

    @Test
    @Override
    void aHubAndALargeTypeComeWhole() throws IOException {
        super.aHubAndALargeTypeComeWhole();
        try (CqlSession session = session()) {
            List<Long> sizes = session
                    .execute("SELECT count(*) FROM cells WHERE row = 'TI#hub' GROUP BY row, path ALLOW FILTERING")
                    .all()
                    .stream()
                    .map(row -> row.getLong(0))
                    .toList();
            assertThat(sizes).hasSizeGreaterThan(8).allMatch(size -> size < 2_000);
        }
    }

    @Test
    @Timeout(240)
    void aKilledNodeLosesAndDoublesNothing() throws Exception {
        Writers.prepare(store);
        Writers writers = new Writers(store, id -> {});
        try {
            writers.awaitMore(300);
            nodes.kill(1);
            while (writers.failures.get() < Writers.COUNT) {
                Thread.sleep(50);
            }
            nodes.start();
            writers.awaitMore(300);
        } finally {
            writers.stop();
        }
        assertThat(writers.acknowledged).hasSizeGreaterThanOrEqualTo(600);
        assertHolds(writers.acknowledged);
    }

    @Test
    void twoProgramsKeepTheCountsTrue() throws Exception {
        Writers.prepare(store);
        try (TopicStore second = TopicStore.open(address, login(), false)) {
            List<Writers> both = List.of(new Writers(store, id -> {}), new Writers(second, id -> {}));
            for (Writers writers : both) {
                writers.awaitMore(200);
            }
            for (Writers writers : both) {
                writers.stop();
            }
            for (Writers writers : both) {
                assertHolds(writers.acknowledged);
            }
        }
    }

    @Test
    void loginsAndTls() throws IOException {
        trade();
        assertThatThrownBy(() -> TopicStore.open(address, null, false))
                .hasMessageEndingWith("it needs a user and a password")
                .satisfies(Stores.failsFor(FailureReason.DENIED));
        assertThatThrownBy(() ->
                        TopicStore.open(address, new PasswordAuthentication("cassandra", SECRET.toCharArray()), false))
                .hasMessageEndingWith("it does not accept this user and password")
                .satisfies(Stores.failsFor(FailureReason.DENIED));
        assertThatThrownBy(() -> TopicStore.open(address + "&password=" + SECRET, null, false))
                .hasMessageContaining("must not hold")
                .hasMessageNotContaining(SECRET);
        assertThatThrownBy(() -> TopicStore.open(address + "&tls=true", login(), false))
                .hasMessageContaining("TLS failed");
        try (TopicStore secure =
                TopicStore.open(address + "&truststore=" + home.resolve("trusted.jks"), login(), false)) {
            assertThat(secure.links("ada", 9, QUIET)).containsExactly(BUYS);
        }
        assertThatThrownBy(() -> TopicStore.open(address + "&consistency=TWO", login(), false))
                .hasMessageContaining("too few nodes are up: TWO needs 2");
    }

    @Test
    @Timeout(20)
    void aClusterThatIsGoneOrSilentIsTold() throws IOException {
        String there;
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            there = "cassandra://127.0.0.1:" + silent.getLocalPort() + "/k";
            assertThatThrownBy(() -> TopicStore.open(there, null, true))
                    .hasMessageStartingWith(there + ": no node answers")
                    .satisfies(Stores.failsFor(FailureReason.UNREACHABLE));
        }
        assertThatThrownBy(() -> TopicStore.open(there, null, true))
                .hasMessageStartingWith(there + ": no node answers")
                .satisfies(Stores.failsFor(FailureReason.UNREACHABLE));
    }

    @Test
    void formatOneOpens() throws IOException {
        try (CqlSession session = session();
                InputStream fixture = new GZIPInputStream(getClass().getResourceAsStream("/format-1.cql.gz"))) {
            session.execute(
                    "CREATE KEYSPACE released WITH replication = {'class': 'NetworkTopologyStrategy', 'replication_factor': 1}");
            session.execute("USE released");
            new String(fixture.readAllBytes(), UTF_8).lines().forEach(session::execute);
        }
        assertFixtureOpensAndChanges(nodes.address("released"));
    }
}
