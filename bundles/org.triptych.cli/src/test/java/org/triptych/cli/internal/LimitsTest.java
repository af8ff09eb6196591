package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.triptych.core.Limits;

/** Each limit of the manual, met by the real command line in a heap far smaller than what the input would grow to. */
class LimitsTest {
    private static final String HEAP = "-Xmx192m";
    private static final String RDF =
            "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'>";
    private static final String XTM = "<topicMap xmlns='http://www.topicmaps.org/xtm/' version='2.0'>";

    @TempDir
    Path folder;

    private void assertSays(int status, String message, String... arguments) throws Exception {
        Path said = folder.resolve("said");
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java")
                                                .toString(),
                                        HEAP,
                                        "-XX:TieredStopAtLevel=1",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()),
                                Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start();
        try {
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("it has ended").isTrue();
        } finally {
            process.destroyForcibly();
        }
        assertThat(Files.readString(said)).contains(message).doesNotContain("\tat ");
        assertThat(process.exitValue()).isEqualTo(status);
    }

    private void assertRefused(String name, String text, String message) throws Exception {
        Files.writeString(folder.resolve(name), text);
        assertSays(ExitStatus.TROUBLE, message, "draw", name);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void theSizeOfAFile() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("a.ttl").toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1L);
        }
        assertSays(ExitStatus.TROUBLE, "limit of 2 GB", "draw", "a.ttl");
    }

    @Test
    void filesThatOutgrowTheHeapAreComparedOnDisk() throws Exception {
        String filler = "x".repeat(1_000);
        String shared = lines(60_000, number -> "<urn:s" + number + "> <urn:p> \"" + filler + "\" .");
        Files.writeString(folder.resolve("a.nt"), shared + "\n<urn:a> <urn:p> \"old\" .\n");
        Files.writeString(folder.resolve("b.nt"), "<urn:a> <urn:p> \"new\" .\n" + shared);
        assertSays(ExitStatus.DIFFERENT, "on the disk path", "diff", "a.nt", "b.nt", "--verbose");
        assertThat(folder.resolve("said")).content().contains("\"old\" -> \"new\"", "1 statement removed, 1 added");
    }

    @Test
    void unpacking() throws Exception {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(member)) {
            out.write(new byte[1 << 24]);
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("a.ttl.gz"))) {
            for (int each = 0; each < 100; each++) {
                member.writeTo(out);
            }
        }
        assertSays(ExitStatus.TROUBLE, "200 times its size", "draw", "a.ttl.gz");
    }

    @Test
    void entities() throws Exception {
        String many = "<!DOCTYPE r [<!ENTITY e0 ''>"
                + lines(11, level -> "<!ENTITY e" + (level + 1) + " '" + ("&e" + level + ";").repeat(10) + "'>") + "]>";
        String large = "<!DOCTYPE r [<!ENTITY e11 '" + "x".repeat(100_000) + "'>]>";
        assertRefused("a.rdf", many + RDF + "<A><p>&e11;</p></A></rdf:RDF>", "entity bomb");
        assertRefused("a.rdf", large + RDF + "<A><p>&e11;</p></A>".repeat(20_000) + "</rdf:RDF>", "entity bomb");
        assertRefused(
                "a.xtm",
                many + XTM + "<topic id='a'><name><value>&e11;</value></name></topic></topicMap>",
                "entity bomb");
        assertRefused(
                "a.graphml",
                large + "<graphml><graph>" + lines(20_000, each -> "<node id='" + each + "&e11;'/>")
                        + "</graph></graphml>",
                "entity bomb");
    }

    @Test
    void nesting() throws Exception {
        int deep = 1_000_000;
        assertRefused("a.ttl", "<urn:a> <urn:p> " + "(".repeat(deep), "nested deeper");
        assertRefused("a.rdf", RDF + "<A><p>".repeat(deep), "nested deeper");
        assertRefused("a.jsonld", "{\"urn:p\": ".repeat(deep), "nested deeper");
        assertRefused("a.ofn", "Ontology(SubClassOf(<urn:a> " + "ObjectComplementOf(".repeat(deep), "nested deeper");
        assertRefused("a.gv", "digraph " + "{".repeat(deep), "nested deeper");
        assertRefused("a.xtm", XTM + "<topic id='a'><name>" + "<variant>".repeat(deep), "nested deeper");
        assertRefused(
                "a.jtm",
                "{\"version\": \"1.0\", \"item_type\": \"topicmap\", \"topics\": " + "[".repeat(deep),
                "nested deeper");
        assertRefused("a.ctm", "a isa " + "[ isa ".repeat(deep), "nested deeper");
    }

    @Test
    void oneValue() throws Exception {
        String endless = "x".repeat(Limits.TOKEN_LENGTH + (1 << 20));
        assertRefused("a.ttl", "<urn:a> <urn:p> '" + endless + "' .", "longer than the limit");
        assertRefused("a.rdf", RDF + "<A><p>" + endless + "</p></A></rdf:RDF>", "longer than the limit");
    }

    @Test
    void symmetricBlankNodes() throws Exception {
        for (int ring : List.of(3, 6)) {
            Files.writeString(
                    folder.resolve(ring + ".ttl"),
                    "_:hub <urn:twin> [] .".repeat(40)
                            + lines(
                                    6,
                                    each -> "_:hub <urn:has> _:n%d . _:n%1$d <urn:next> _:n%d ."
                                            .formatted(each, each / ring * ring + (each + 1) % ring)));
        }
        assertSays(ExitStatus.DIFFERENT, "too symmetric", "diff", "6.ttl", "3.ttl");
    }

    @Test
    void templatesAndMergedMaps() throws Exception {
        assertRefused(
                "a.ctm",
                "def t($x) $x isa b . end\n"
                        + lines(300, each -> "def t%d($x) t%s($x) end".formatted(each, each == 0 ? "" : each - 1))
                        + "\nt299(a)",
                "without end");
        assertRefused(
                "a.ctm",
                "def t0($x) $x isa b . end\n"
                        + lines(40, each -> "def t%d($x) t%d($x) t%2$d($x) end".formatted(each + 1, each)) + "\nt40(a)",
                "expand beyond the limit");
        for (int each = 0; each < 1_010; each++) {
            Files.writeString(
                    folder.resolve(each + ".xtm"), XTM + "<mergeMap href='" + (each + 1) + ".xtm'/></topicMap>");
        }
        assertSays(ExitStatus.TROUBLE, "more than 1,000 other maps", "draw", "0.xtm");
    }

    @Test
    void diagrams() throws Exception {
        Files.writeString(
                folder.resolve("large.csv"), "source,target\n" + lines(20_001, each -> "n" + each + ",n" + (each + 1)));
        assertSays(ExitStatus.TROUBLE, "up to 20,000 nodes", "draw", "large.csv", "--all");
        Files.writeString(
                folder.resolve("long.csv"), "source,target\n" + lines(2_001, each -> "n" + each + ",n" + (each + 1)));
        assertSays(ExitStatus.TROUBLE, "up to 2,000 nodes", "draw", "long.csv", "--all", "--layout", "layered");
    }

    @Test
    void topicStores() throws Exception {
        assertSays(ExitStatus.TROUBLE, "2,000", "topics", "put", "store", "x".repeat(2_100));
        Files.writeString(folder.resolve("a.csv"), "id,note\na,\"" + "x".repeat(5 << 20));
        assertSays(ExitStatus.TROUBLE, "longer than the limit", "topics", "load", "store", "--topics", "a.csv");
        Files.writeString(folder.resolve("a.ltm"), "[a]\n{a, note, [[" + "x".repeat(9 << 20) + "]]}");
        assertSays(ExitStatus.TROUBLE, "larger than a store's limit", "topics", "import", "store", "a.ltm");
    }

    @Test
    void fetching() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String address = "http://127.0.0.1:" + server.getAddress().getPort();
        server.createContext("/endless", exchange -> {
            try (exchange) {
                exchange.sendResponseHeaders(200, 0);
                for (byte[] part = new byte[1 << 16]; ; ) {
                    exchange.getResponseBody().write(part);
                }
            }
        });
        Map.of("/circle", 302, "/busy", 429)
                .forEach((path, status) -> server.createContext(path, exchange -> {
                    exchange.getResponseHeaders().add("Location", path);
                    exchange.getResponseHeaders().add("Retry-After", "61");
                    exchange.sendResponseHeaders(status, -1);
                }));
        server.start();
        try {
            assertSays(ExitStatus.DIFFERENT, "limit of 256 MB", "index", "build", "index", address + "/endless");
            assertSays(ExitStatus.DIFFERENT, "redirects without end", "index", "build", "index", address + "/circle");
            assertSays(ExitStatus.DIFFERENT, "too many requests", "index", "build", "index", address + "/busy");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void followingLinks() throws Exception {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        byte[] links = lines(10_500, each -> "<urn:a> <urn:p> <" + each + "> .").getBytes(UTF_8);
        server.createContext("/", exchange -> {
            try (exchange) {
                if (exchange.getRequestURI().getPath().equals("/start")) {
                    exchange.sendResponseHeaders(200, links.length);
                    exchange.getResponseBody().write(links);
                } else {
                    exchange.sendResponseHeaders(404, -1);
                }
            }
        });
        server.start();
        try {
            assertSays(
                    ExitStatus.DIFFERENT,
                    "10,000 failed",
                    "index",
                    "build",
                    "index",
                    "http://127.0.0.1:" + server.getAddress().getPort() + "/start",
                    "--depth",
                    "1",
                    "--host",
                    "127.0.0.1");
        } finally {
            server.stop(0);
        }
    }
}
