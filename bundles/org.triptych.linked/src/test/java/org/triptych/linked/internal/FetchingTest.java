package org.triptych.linked.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.tools.Gzip;
import org.triptych.core.tools.Proxies;
import org.triptych.linked.IndexedSource;
import org.triptych.linked.LinkedIndex;
import org.triptych.rdf.tools.text.ContextFetching;

/** What servers answer beside a plain 200. The site and the proxy are servers of this test, on loopback. */
class FetchingTest {
    private record Page(int status, byte[] body, Map<String, String> headers) {}

    @TempDir
    Path folder;

    private final Map<String, Page> pages = new ConcurrentHashMap<>();
    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final List<String> proxied = new CopyOnWriteArrayList<>();
    private HttpServer site;
    private HttpServer proxy;
    private LinkedIndex index;

    @BeforeEach
    void start() throws IOException {
        site = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        site.createContext("/", exchange -> {
            asked.add(exchange.getRequestURI().getPath());
            answer(exchange);
        });
        proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", this::answerAsProxy);
        site.start();
        proxy.start();
        index = new LinkedIndex(folder.resolve("index"));
        ContextFetching.allow(false, environment(""));
    }

    @AfterEach
    void stop() {
        site.stop(0);
        proxy.stop(0);
        ContextFetching.allow(false, System.getenv());
    }

    private Map<String, String> environment(String httpProxy) {
        return Map.of("TRIPTYCH_CONTEXTS", folder.resolve("contexts").toString(), "http_proxy", httpProxy);
    }

    /** Like many a real server, it gives files of the same age one ETag. */
    private void answer(HttpExchange exchange) throws IOException {
        Page page = pages.getOrDefault(exchange.getRequestURI().getPath(), new Page(404, new byte[0], Map.of()));
        page.headers().forEach(exchange.getResponseHeaders()::add);
        String tag = page.headers().get("ETag");
        try (exchange) {
            if (tag != null && tag.equals(exchange.getRequestHeaders().getFirst("If-None-Match"))) {
                exchange.sendResponseHeaders(304, -1);
                return;
            }
            exchange.sendResponseHeaders(page.status(), page.body().length == 0 ? -1 : page.body().length);
            exchange.getResponseBody().write(page.body());
        }
    }

    private void answerAsProxy(HttpExchange exchange) throws IOException {
        if ("Basic bWU6c2VjcmV0".equals(exchange.getRequestHeaders().getFirst("Proxy-Authorization"))) {
            proxied.add(exchange.getRequestURI().toString());
            answer(exchange);
            return;
        }
        try (exchange) {
            exchange.getResponseHeaders().add("Proxy-Authenticate", "Basic realm=\"office\"");
            exchange.sendResponseHeaders(407, -1);
        }
    }

    private String at(String path) {
        return "http://127.0.0.1:" + site.getAddress().getPort() + path;
    }

    private void serve(String path, String text) {
        pages.put(path, new Page(200, text.replace('\'', '"').getBytes(UTF_8), Map.of("ETag", "\"same\"")));
    }

    private void serveName(String path, String name) {
        serve(path, "<urn:x:it> <urn:x:name> '" + name + "' .");
    }

    private void redirect(String path, String location) {
        pages.put(path, new Page(302, new byte[0], Map.of("Location", location)));
    }

    private LinkedIndex.Outcome build(String... paths) throws IOException {
        return index.build(List.of(paths).stream().map(this::at).toList(), LinkedIndex.Following.NOT, Progress.NONE);
    }

    private LinkedIndex.Outcome crawl(String path) throws IOException {
        return index.build(List.of(at(path)), new LinkedIndex.Following(1, Set.of("127.0.0.1")), Progress.NONE);
    }

    private LinkedIndex.Outcome refresh() throws IOException {
        return index.refresh(List.of(), Progress.NONE);
    }

    private List<String> names() throws IOException {
        IndexQueries asking = IndexQueries.of(index, "SELECT ?n { ?s :name ?n }");
        assertThat(asking.report().warnings()).isEmpty();
        return asking.rows().stream().map(row -> row.split("\"")[1]).toList();
    }

    private static List<String> failures(LinkedIndex.Outcome outcome) {
        return outcome.failed().stream().map(IndexedSource::failure).sorted().toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        202 | ''                            | 202, accepted
        202 | '# Come back later'           | 202, accepted
        204 | ''                            | 204, no content
        206 | <urn:x:a> <urn:x:b> <urn:x:c>.| only a part
        200 | ''                            | sent nothing
        304 | ''                            | answered 304
        """)
    void anAnswerThatIsNotTheDocumentLeavesItsPoints(int status, String body, String cause) throws IOException {
        pages.put("/a", new Page(200, "<urn:x:a> <urn:x:b> 1, 2 .".getBytes(UTF_8), Map.of()));
        build("/a");
        pages.put("/a", new Page(status, body.getBytes(UTF_8), Map.of()));
        assertThat(failures(refresh())).singleElement().asString().contains(cause);
        assertThat(index.sources().get(0).statements()).isEqualTo(2);
    }

    @Test
    void anEmptyTurtleDocumentIsOne() throws IOException {
        pages.put("/a", new Page(200, new byte[0], Map.of("Content-Type", "text/turtle")));
        assertThat(build("/a")).hasToString("1 source read, 0 unchanged, 0 removed, 0 failed");
    }

    @Test
    void aMovedRedirectLeadsToANewVersionWhateverItsETag() throws IOException {
        serveName("/v1", "one");
        serveName("/v2", "two");
        redirect("/latest", "v1");
        build("/latest");
        assertThat(refresh().unchanged()).isOne();
        redirect("/latest", "v2");
        assertThat(refresh().read()).isOne();
        assertThat(names()).containsExactly("two");
        serveName("/latest", "three");
        assertThat(refresh().read()).isOne();
        assertThat(names()).containsExactly("three");
    }

    @Test
    void addressesMayHoldSpacesAndOtherLetters() throws IOException {
        serveName("/my data/a|b.ttl", "moved");
        serveName("/한 글.ttl", "named");
        redirect("/a", "/my data/a|b.ttl#it");
        assertThat(failures(build("/a", "/한 글.ttl"))).isEmpty();
        assertThat(names()).containsExactly("moved", "named");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        /a.ttl    | ISO-8859-1  | ISO-8859-1    |            | rosé   |
        /a.ttl.gz | EUC-KR      | "euc-kr"      |            | 가야금 |
        /a.ttl    | ISO-2022-JP | iso-2022-jp   |            | 日本   |
        /a.ttl    | UTF-16      | ISO-8859-1    |            | rosé   |
        /a.ttl    | UTF-8       | binary        |            | rosé   |
        /a.ttl    | UTF-8       | ISO-8859-1    |            | rose   |
        /a.ttl    | UTF-8       | ISO-8859-1    |            | rosé   | read as UTF-8, although the server says ISO-8859-1
        /a.rdf    | ISO-8859-1  | ISO-8859-1    | UTF-8      | rosé   |
        /a.rdf    | ISO-8859-1  | utf-8         | ISO-8859-1 | rosé   | read as ISO-8859-1, although the server says UTF-8
        /a.rdf    | KOI8-R      | koi8-r        | ISO-8859-1 | дуб    | read as KOI8-R, as the server says, and not as ISO-8859-1
        """)
    void theCharsetInContentTypeCounts(
            String path, String saved, String served, String declared, String name, String warning) throws IOException {
        String text = declared == null
                ? "<urn:x:it> <urn:x:name> '" + name + "' ."
                : "<?xml version='1.0' encoding='" + declared + "'?>"
                        + "<r:RDF xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'>"
                        + "<r:Description r:about='urn:x:it'><name>" + name + "</name></r:Description></r:RDF>";
        byte[] body = Gzip.ifNamedSo(path, text.getBytes(Charset.forName(saved)));
        pages.put(path, new Page(200, body, Map.of("Content-Type", "text/plain; charset=" + served)));
        assertThat(build(path).warnings().stream().map(Problem::message).toList())
                .isEqualTo(warning == null ? List.of() : List.of(warning));
        assertThat(names()).containsExactly(name);
    }

    @Test
    void followedLinksKeepToRobotsTxtAndNamedSourcesNeedNot() throws IOException {
        serve("/robots.txt", "User-agent: *\nDisallow: /\n\nUser-agent: Triptych\nDisallow: /shut\nAllow: /shut/but$");
        serve("/shut/hub", "<urn:x:hub> <urn:x:sees> </open>, </shut/but>, </shut/not>, </round> .");
        redirect("/round", "/shut/behind");
        List.of("/open", "/shut/but", "/shut/not", "/shut/behind").forEach(path -> serveName(path, path));
        assertThat(failures(crawl("/shut/hub")))
                .containsExactly(at("/robots.txt disallows /shut/behind"), at("/robots.txt disallows /shut/not"));
        assertThat(asked).containsExactlyInAnyOrder("/shut/hub", "/robots.txt", "/open", "/shut/but", "/round");
        assertThat(names()).containsExactly("/open", "/shut/but");
        serve("/robots.txt", "User-agent: *\nDisallow: /open");
        assertThat(failures(refresh())).containsExactly(at("/robots.txt disallows /open"));
        index.add(List.of(at("/open")), LinkedIndex.Following.NOT, Progress.NONE);
        assertThat(failures(refresh())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"500, '', answered 500", "200, Crawl-delay: 600, more than a minute"})
    void nothingIsFollowedWhileRobotsTxtCannotBeKept(int status, String rule, String cause) throws IOException {
        pages.put("/robots.txt", new Page(status, ("User-agent: *\n" + rule).getBytes(UTF_8), Map.of()));
        serve("/hub", "<urn:x:hub> <urn:x:sees> </a> .");
        serveName("/a", "a");
        assertThat(failures(crawl("/hub"))).singleElement().asString().contains("robots.txt", cause);
        assertThat(asked).doesNotContain("/a");
        pages.remove("/robots.txt");
        assertThat(refresh().read()).isOne();
    }

    @Test
    void contextsOnTheDocumentsHostAreFetchedAndTheirChangesNoticed() throws IOException {
        serve("/v1/terms", "{'@context': {'n': 'urn:x:name'}}");
        serve("/v2/terms", "{'@context': {'n': 'urn:x:other'}}");
        serve("/v1/a.jsonld", "{'@context': 'terms', 'n': 'a'}");
        serve("/b.jsonld", "{'@context': '/v1/terms', 'n': 'b', 'typo': 1}");
        serve("/c.jsonld", "{'@context': '" + at("/v2/terms") + "', 'n': 'c'}");
        assertThat(build("/v1/a.jsonld", "/b.jsonld", "/c.jsonld").warnings())
                .singleElement()
                .asString()
                .contains("b.jsonld:1", "typo");
        assertThat(asked).containsOnlyOnce("/v1/terms", "/v2/terms");
        assertThat(names()).containsExactly("a", "b");
        assertThat(refresh().unchanged()).isEqualTo(3);
        serve("/v2/terms", "{'@context': {'n': 'urn:x:name'}}");
        assertThat(refresh().read()).isOne();
        assertThat(names()).containsExactly("a", "b", "c");
    }

    @Test
    void aContextOnAnotherHostIsFetchedOnlyWhenAsked() throws IOException {
        serve("/terms", "{'@context': {'n': 'urn:x:name'}}");
        serve("/a.jsonld", "{'@context': '" + at("/terms").replace("127.0.0.1", "localhost") + "', 'n': 'a'}");
        assertThat(failures(build("/a.jsonld")))
                .singleElement()
                .asString()
                .contains("--fetch-contexts")
                .doesNotContain("beside");
        assertThat(asked).doesNotContain("/terms");
        ContextFetching.allow(true, environment(""));
        assertThat(refresh().read()).isOne();
        ContextFetching.allow(false, environment(""));
        assertThat(names()).containsExactly("a");
    }

    @Test
    void eachDocumentIsToldWhyItsContextIsMissing() throws IOException {
        serve("/a.jsonld", "{'@context': 'gone'}");
        serve("/b.jsonld", "{'@context': 'gone'}");
        assertThat(failures(build("/a.jsonld", "/b.jsonld"))).hasSize(2).allMatch(cause -> cause.contains("404"));
    }

    private Fetcher.Fetched fetchThrough(String httpProxy, String path) {
        ContextFetching.allow(false, environment(httpProxy));
        List<Fetcher.Fetched> fetched = new ArrayList<>();
        IndexedSource source = new IndexedSource(0, at(path), 0, DocumentVersions.NONE, Instant.EPOCH, "");
        PoliteClient client = new PoliteClient(Duration.ofSeconds(30), new Proxies(environment(httpProxy)));
        new Fetcher(client, Map.of(), true, Progress.NONE).fetch(List.of(source), false, fetched::add);
        return fetched.get(0);
    }

    @Test
    void documentsAndContextsGoThroughTheProxy() {
        serve("/terms", "{'@context': {'n': 'urn:x:name'}}");
        serve("/a.jsonld", "{'@context': 'terms', 'n': 'a'}");
        String address = "127.0.0.1:" + proxy.getAddress().getPort();
        assertThat(fetchThrough("http://me:secret@" + address, "/a.jsonld").failure())
                .isEmpty();
        assertThat(proxied).containsExactly(at("/a.jsonld"), at("/terms"));
        assertThat(fetchThrough(address, "/a.jsonld").failure()).contains("the proxy wants a login");
        assertThat(asked).isEmpty();
    }
}
