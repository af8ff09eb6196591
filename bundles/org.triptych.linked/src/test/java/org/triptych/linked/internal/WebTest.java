package org.triptych.linked.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Failure;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.tools.Gzip;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;

/** Against a real HTTP server on loopback. */
class WebTest {
    @TempDir
    Path folder;

    private final List<String> served = new CopyOnWriteArrayList<>();
    private final Set<String> broken = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final CountDownLatch ending = new CountDownLatch(1);
    private HttpServer server;
    private LinkedIndex index;
    private volatile int version;
    private volatile Instant refused;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
        index = new LinkedIndex(folder, 31, Duration.ofSeconds(3));
    }

    @AfterEach
    void stop() {
        ending.countDown();
        server.stop(0);
        threads.shutdown();
    }

    private List<String> at(String... names) {
        return Stream.of(names)
                .map(name -> "http://127.0.0.1:" + server.getAddress().getPort() + "/" + name)
                .toList();
    }

    private void serve(HttpExchange exchange) throws IOException {
        String name = exchange.getRequestURI().getPath().substring(1);
        String tag = "\"" + (name.equals("plain") ? version : 0) + "\"";
        int status = statusOf(name, tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match")));
        refused = status == 429 ? Instant.now() : refused;
        served.add(name + " " + status);
        String turtle = "<#it> <urn:x:name> '" + name + tag.replace('"', ' ').strip() + "' ; <urn:x:next> <" + name
                + "+>, <http://other.invalid/> .";
        String negotiated =
                exchange.getRequestHeaders().getFirst("Accept").startsWith("text/turtle") ? turtle : "<html/>";
        String text = broken.contains(name) ? "<a> <b" : negotiated;
        String location = name.equals("hub+") ? "http://other.invalid/" : "target";
        byte[] body = Gzip.ifNamedSo(name, text.getBytes(UTF_8));
        Map.of(
                        "ETag",
                        tag,
                        "Location",
                        location,
                        "Retry-After",
                        "1",
                        "Content-Encoding",
                        name.endsWith(".gz") ? "gzip" : "identity")
                .forEach(exchange.getResponseHeaders()::add);
        try (exchange) {
            exchange.sendResponseHeaders(status, status == 200 ? body.length : -1);
            if (name.equals("slow") && broken.contains(name)) {
                ending.await();
            }
            if (status == 200) {
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private int statusOf(String name, boolean hasCurrentTag) {
        if (name.equals("moved") || name.equals("hub+")) {
            return 303;
        }
        if (broken.contains(name) && name.equals("gone")) {
            return 404;
        }
        if (name.equals("busy") && (refused == null || Instant.now().isBefore(refused.plusSeconds(1)))) {
            return 429;
        }
        return hasCurrentTag && !broken.contains(name) ? 304 : 200;
    }

    @Test
    void theRestOfTheAnswerArrivesMarkedAsIncomplete() throws IOException {
        assertThat(index.build(
                                at("plain", "moved", "packed.gz", "busy", "gone", "slow", "malformed"),
                                LinkedIndex.Following.NOT,
                                Progress.NONE)
                        .failed())
                .isEmpty();
        assertThat(served).filteredOn(each -> each.startsWith("busy")).containsExactly("busy 429", "busy 200");
        assertThat(IndexQueries.of(index, "SELECT ?g ?s { GRAPH ?g { ?s :name 'target0' } }"))
                .satisfies(one -> assertThat(one.fetched()).isOne())
                .extracting(IndexQueries::rows)
                .isEqualTo(List.of(
                        "[<" + at("moved").get(0) + ">, <" + at("target").get(0) + "#it>]"));
        broken.addAll(List.of("gone", "slow", "malformed"));
        version++;
        IndexQueries partly = IndexQueries.of(index, "SELECT ?n { ?s :name ?n }");
        assertThat(partly.rows()).containsExactly("[\"busy0\"]", "[\"packed.gz0\"]", "[\"plain1\"]", "[\"target0\"]");
        assertThat(partly.report().warnings())
                .allMatch(each -> each.startsWith("the answer may be incomplete"))
                .extracting(each -> each.replaceFirst(".*:\\d+/", "").replaceFirst("(line 1).*", "$1"))
                .containsExactly(
                        "gone failed: the server answered 404, not found",
                        "malformed failed: line 1",
                        "plain has changed since it was indexed",
                        "slow failed: it has not answered in 3 seconds");
        broken.remove("slow");
        served.clear();
        assertThat(index.refresh(List.of(), Progress.NONE))
                .hasToString("1 source read, 4 unchanged, 0 removed, 2 failed");
        assertThat(served).contains("busy 304", "target 304", "plain 200");
        index.remove(at("gone", "malformed"), Progress.NONE);
        assertThat(IndexQueries.of(index, "SELECT ?s { ?s :name 'plain1' }"))
                .satisfies(one -> assertThat(one.report().warnings()).isEmpty())
                .extracting(IndexQueries::rows)
                .asList()
                .hasSize(1);
    }

    @Test
    void linksAreFollowedOnNamedHostsToADepth() throws IOException {
        index.build(at("a"), new LinkedIndex.Following(2, Set.of("127.0.0.1")), Progress.NONE);
        assertThat(index.sources()).extracting(IndexedSource::address).isEqualTo(at("a", "a+", "a++"));
    }

    @Test
    void aLinkThatLeadsOffTheHostsIsNotKeptForARefresh() throws IOException {
        assertThat(index.build(at("hub"), new LinkedIndex.Following(1, Set.of("127.0.0.1")), Progress.NONE)
                        .failed())
                .hasSize(1);
        assertThat(index.sources()).extracting(IndexedSource::address).isEqualTo(at("hub"));
    }

    /** The other process says when it starts to write, and dies a little later each time. */
    @Test
    @Timeout(120)
    void aKilledChangeLeavesAWholeIndex(@TempDir Path documents) throws Exception {
        index.build(at("plain"), LinkedIndex.Following.NOT, Progress.NONE);
        Path file = documents.resolve("large.nt");
        for (int round = 0; round < 6; round++) {
            Files.write(
                    file,
                    IntStream.range(0, round % 2 == 0 ? 1_500 : 40_000)
                            .mapToObj(each -> "<urn:x:s" + each + "> <urn:x:p> <urn:x:o> .")
                            .toList());
            Process other = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            Changer.class.getName(),
                            folder.toString(),
                            at("plain").get(0),
                            file.toString(),
                            round % 3 == 0 ? "build" : "add")
                    .start();
            assertThat(other.inputReader().readLine()).isEqualTo("Writing the index");
            assertThatThrownBy(() -> index.refresh(List.of(), Progress.NONE))
                    .hasMessageContaining("being changed already")
                    .extracting(thrown -> ((Failure) thrown).failureReason())
                    .isEqualTo(FailureReason.BUSY);
            other.getOutputStream().close();
            Thread.sleep(40L * round);
            other.destroyForcibly().waitFor();
            assertThat(IndexQueries.of(index, "SELECT ?n { ?s :name ?n }").rows())
                    .hasSize(1);
            assertThat(IndexQueries.of(index, "ASK { :s7 :p :o }").fetched())
                    .isEqualTo(index.sources().size() - 1);
        }
        assertThat(index.add(List.of(file.toString()), LinkedIndex.Following.NOT, Progress.NONE)
                        .failed())
                .isEmpty();
    }

    static final class Changer {
        private Changer() {}

        public static void main(String[] arguments) throws IOException {
            LinkedIndex index = new LinkedIndex(Path.of(arguments[0]));
            Progress telling = new Progress() {
                @Override
                public void begin(String step, long units) {
                    if (step.startsWith("Writing")) {
                        System.out.println(step);
                        new Scanner(System.in).hasNext();
                    }
                }
            };
            List<String> sources = List.of(arguments[1], arguments[2]);
            System.out.println(
                    arguments[3].equals("build")
                            ? index.build(sources, LinkedIndex.Following.NOT, telling)
                            : index.add(sources, LinkedIndex.Following.NOT, telling));
        }
    }
}
