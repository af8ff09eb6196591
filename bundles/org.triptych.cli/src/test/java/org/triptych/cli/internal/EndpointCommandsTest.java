package org.triptych.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the environment tells the real command line about an endpoint. One server on loopback is endpoint and proxy. */
@Timeout(120)
class EndpointCommandsTest {
    private static final byte[] NO_ROWS = "{\"head\": {\"vars\": []}, \"results\": {\"bindings\": []}}".getBytes(UTF_8);

    private final List<HttpExchange> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String host;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                requests.add(exchange);
                exchange.getResponseHeaders().add("X-SQL-State", "S1TAT");
                exchange.sendResponseHeaders(200, NO_ROWS.length);
                exchange.getResponseBody().write(NO_ROWS);
            }
        });
        server.start();
        host = "localhost:" + server.getAddress().getPort();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String run(Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("(?i).*_proxy|TRIPTYCH_TOKEN"));
        builder.environment().putAll(environment);
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }

    @Test
    void aQueryGoesThroughTheProxyWithItsTokenAndWarnsOfACutOff() throws IOException {
        String address = "http://" + host + "/sparql";
        Map<String, String> environment = Map.of("http_proxy", "http://me:pw@" + host, "TRIPTYCH_TOKEN", "t0ken");
        assertThat(run(environment, "query", address, "--bearer", "-e", "SELECT * { ?s bif:contains 'a' }"))
                .contains("warning: the answer is cut off");
        assertThat(requests).singleElement().satisfies(request -> {
            // Only a proxy is sent the whole address.
            assertThat(request.getRequestURI()).hasToString(address);
            assertThat(request.getRequestHeaders().getFirst("Proxy-Authorization"))
                    .isEqualTo("Basic bWU6cHc=");
            assertThat(request.getRequestHeaders().getFirst("Authorization")).isEqualTo("Bearer t0ken");
        });
    }

    @Test
    void aTokenComesOnlyFromTheEnvironmentAndGoesOnlyWhenAskedFor() throws IOException {
        String address = "http://" + host + "/sparql";
        assertThat(run(Map.of(), "store", "list", address, "--bearer")).contains("variable TRIPTYCH_TOKEN");
        run(Map.of("TRIPTYCH_TOKEN", "t0ken"), "store", "list", address);
        assertThat(requests)
                .isNotEmpty()
                .noneMatch(request -> request.getRequestHeaders().containsKey("Authorization"));
        requests.clear();
        run(Map.of("TRIPTYCH_TOKEN", "t0ken"), "store", "list", address, "--bearer");
        assertThat(requests)
                .isNotEmpty()
                .allMatch(request -> request.getRequestHeaders().containsKey("Authorization"));
    }
}
