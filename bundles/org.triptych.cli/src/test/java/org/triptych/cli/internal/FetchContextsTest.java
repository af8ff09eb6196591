package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FetchContextsTest {

    private final List<String> requests = new java.util.concurrent.CopyOnWriteArrayList<>();
    private HttpServer server;

    @TempDir
    Path folder;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    /** @param headers names and values by turns */
    private void serve(String path, int status, String body, String... headers) {
        server.createContext(path, exchange -> {
            requests.add(path);
            for (int i = 0; i < headers.length; i += 2) {
                exchange.getResponseHeaders().add(headers[i], headers[i + 1]);
            }
            exchange.sendResponseHeaders(status, 0);
            try (exchange) {
                exchange.getResponseBody().write(body.replace('\'', '"').getBytes(UTF_8));
            }
        });
    }

    private Path document(String name, String contextPath, String entries) throws IOException {
        String address = "http://127.0.0.1:" + server.getAddress().getPort() + contextPath;
        return Files.writeString(
                folder.resolve(name),
                ("{'@context': '" + address + "', '@id': 'urn:s',\n" + entries + "}").replace('\'', '"'));
    }

    private Run run(Object... arguments) {
        return Run.in(Map.of("XDG_CACHE_HOME", folder.resolve("cache").toString()), arguments);
    }

    @Test
    void aContextIsFetchedOnlyWhenAskedAndThenComesFromTheCache() throws IOException {
        serve("/moved", 302, "", "Location", "/page");
        serve(
                "/page",
                200,
                "<html>",
                "Content-Type",
                "text/html",
                "Link",
                "</x>; rel=next, </docs/all>; rel=\"alternate\"; type=\"application/ld+json\"");
        serve("/docs/all", 200, "{'@context': 'more'}", "Content-Type", "application/ld+json");
        serve("/docs/more", 200, "{'@context': {'@vocab': 'urn:v:'}}");
        Path base = document("base.jsonld", "/moved", "'a': 1, 'b': 1");
        Path ours = document("ours.jsonld", "/moved", "'a': 2, 'b': 1");
        Path theirs = document("theirs.jsonld", "/moved", "'a': 1, 'b': 2");
        assertThat(run("diff", base, ours).err()).contains("base.jsonld:1:14: ", "--fetch-contexts");
        assertThat(requests).isEmpty();

        assertThat(run("diff", base, ours, "--fetch-contexts", "--format", "patch")
                        .out())
                .contains("<urn:v:a> \"2\"");
        assertThat(requests).containsExactly("/moved", "/page", "/docs/all", "/docs/more");

        assertThat(run("merge", base, ours, theirs).out()).endsWith("\"a\": 2, \"b\": 2}");
        assertThat(requests).hasSize(4);
        assertThat(run("convert", base, "-", "--to", "nt", "--fetch-contexts").status())
                .isZero();
        assertThat(requests).hasSize(8);
    }

    @Test
    void addressesThatEndAlikeAreCachedApart() throws IOException {
        serve("/v1/terms", 200, "{'@context': {'a': 'urn:one'}}");
        serve("/v2/terms", 200, "{'@context': {'a': 'urn:two'}}");
        Path before = document("old.jsonld", "/v1/terms", "'a': 1");
        Path after = document("new.jsonld", "/v2/terms", "'a': 1");
        assertThat(run("diff", before, after, "--fetch-contexts").status()).isEqualTo(1);
        assertThat(run("diff", before, after, "--format", "patch").out())
                .contains("D <urn:s> <urn:one>", "A <urn:s> <urn:two>");
    }

    @Test
    void aFailureIsNamedAndNothingIsCached() throws IOException {
        serve("/gone", 404, "");
        serve("/ring", 301, "", "Location", "/ring");
        serve("/local", 302, "", "Location", folder.resolve("a.jsonld").toUri().toString());
        serve("/page", 200, "<html>");
        serve("/other", 200, "{'name': 1}");
        serve("/huge", 200, " ".repeat(17 << 20));
        Map<String, String> causes = Map.of(
                "/gone", "answered 404",
                "/ring", "redirects without end",
                "/local", "not on the web",
                "/page", "malformed JSON",
                "/other", "has no @context",
                "/huge", "larger than the limit of 16 MB");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Run run = run(
                    "convert", document("a.jsonld", cause.getKey(), "'a': 1"), "-", "--to", "nt", "--fetch-contexts");
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("a.jsonld:1:14: ", "cannot be fetched", cause.getValue());
        }
        assertThat(folder.resolve("cache")).doesNotExist();
    }

    @Test
    void aPatchFindsTheContextBesideTheFileAndKeepsTheText() throws IOException {
        Files.writeString(folder.resolve("terms.jsonld"), "{\"@context\": {\"@vocab\": \"urn:v:\"}}");
        String text = "{ \"@context\":\"terms.jsonld\",   \"@id\": \"urn:s\", \"a\": 1 }";
        Path file = Files.writeString(folder.resolve("a.jsonld"), text);
        Path patch = Files.writeString(
                folder.resolve("a.ru"), "DELETE DATA { <urn:s> <urn:v:a> 1 }; INSERT DATA { <urn:s> <urn:v:a> 2 }");
        assertThat(run("patch", file, patch)).isEqualTo(new Run(0, text.replace("1", "2"), ""));
    }
}
