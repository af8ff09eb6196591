package org.triptych.topics.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;

/** Real Cassandra nodes on loopback, run by the script that users have. */
record Nodes(Path folder, int count, int port) {
    static Nodes start(Path folder, int count, String settings) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("settings.yaml"), settings);
        Nodes nodes = new Nodes(folder, count, freePorts());
        nodes.start();
        return nodes;
    }

    /** The first of two, below those that the system hands out. */
    static int freePorts() {
        for (int port = 19_042; ; port += 2) {
            try {
                new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
                new ServerSocket(port + 1, 1, InetAddress.getLoopbackAddress()).close();
                return port;
            } catch (IOException taken) {
                // The next pair is tried.
            }
        }
    }

    String address(String keyspace) {
        return "cassandra://127.0.0.1:" + port + "/" + keyspace;
    }

    /** Those that do not run. */
    void start() throws IOException, InterruptedException {
        run("start");
    }

    void stop() throws IOException, InterruptedException {
        for (int node = 1; node <= count; node++) {
            kill(node);
        }
        run("stop");
    }

    void kill(int node) throws IOException {
        Path pid = folder.resolve("node" + node + "/pid");
        if (Files.exists(pid)) {
            ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).ifPresent(ProcessHandle::destroyForcibly);
        }
    }

    private void run(String command) throws IOException, InterruptedException {
        Path said = folder.resolve("said.txt");
        int status = new ProcessBuilder(
                        Stores.ROOT.resolve("releng/cassandra").toString(),
                        command,
                        "--nodes",
                        String.valueOf(count),
                        "--port",
                        String.valueOf(port),
                        "--dir",
                        folder.toString(),
                        "--settings",
                        folder.resolve("settings.yaml").toString())
                .redirectErrorStream(true)
                .redirectOutput(said.toFile())
                .start()
                .waitFor();
        assertThat(status).as(Files.readString(said)).isZero();
    }
}
