package org.triptych.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server on loopback that answers as a test tells it to. */
final class MockEndpoint implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    record Request(Headers headers, String body) {
        /** Empty for an update. */
        String query() {
            return body.startsWith("query=") ? URLDecoder.decode(body.substring("query=".length()), UTF_8) : "";
        }

        String header(String name) {
            return headers.getOrDefault(name, List.of("")).get(0);
        }

        /** What a real endpoint says to it. */
        Reply passTo(String address) {
            HttpResponse<String> response = CLIENT.sendAsync(
                            HttpRequest.newBuilder(URI.create(address))
                                    .header("Content-Type", header("Content-Type"))
                                    .header("Accept", header("Accept"))
                                    .POST(HttpRequest.BodyPublishers.ofString(body))
                                    .build(),
                            HttpResponse.BodyHandlers.ofString())
                    .join();
            return new Reply(response.statusCode(), response.body());
        }
    }

    /** @param missingBytes how many more the Content-Length promises */
    record Reply(int status, String body, Map<String, String> headers, int missingBytes) {
        Reply(int status, String body) {
            this(status, body, Map.of(), 0);
        }

        Reply with(String header, String value) {
            return new Reply(status, body, Map.of(header, value), missingBytes);
        }
    }

    @FunctionalInterface
    interface Behaviour {
        Reply answer(Request request) throws IOException;
    }

    final List<Request> requests = new CopyOnWriteArrayList<>();
    volatile Behaviour behaviour;

    private final HttpServer server;

    MockEndpoint() throws IOException {
        // Without it, each exchange waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            requests.add(request);
            Reply reply = behaviour.answer(request);
            byte[] body = reply.body().getBytes(UTF_8);
            reply.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length + reply.missingBytes());
            exchange.getResponseBody().write(body);
            exchange.getResponseBody().flush();
        }
    }

    String address() {
        return "http://localhost:" + server.getAddress().getPort() + "/sparql";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
