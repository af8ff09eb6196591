package org.triptych.servers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A real server that releng/database runs in a folder. */
public record DatabaseServer(String kind, Path folder, String address) implements AutoCloseable {
    public static final String USER = "modeler";
    public static final String PASSWORD = "sesame";

    public static DatabaseServer start(String kind, Path folder, String... settings) throws IOException {
        return new DatabaseServer(
                kind, folder, run(Stream.concat(Stream.of("start", kind, folder.toString()), Stream.of(settings))));
    }

    public static PasswordAuthentication login() {
        return new PasswordAuthentication(USER, PASSWORD.toCharArray());
    }

    private static String run(Stream<String> arguments) throws IOException {
        Process script = new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of(System.getProperty("triptych.root", "."), "releng", "database")
                                        .toString()),
                                arguments)
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(script.getInputStream().readAllBytes(), UTF_8).strip();
        if (script.onExit().join().exitValue() != 0) {
            throw new IllegalStateException(output);
        }
        return output;
    }

    @Override
    public void close() throws IOException {
        run(Stream.of("stop", kind, folder.toString()));
    }
}
