package org.triptych.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;

/** Passes on the first exchange of each connection, and hangs up on a second, as a server may at any moment. */
final class HangingUpProxy implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final AtomicInteger hangUps = new AtomicInteger();

    HangingUpProxy(int serverPort) throws IOException {
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                inBackground(() -> serve(client, serverPort));
            }
        });
    }

    private interface Traffic {
        void run() throws IOException;
    }

    private static void inBackground(Traffic traffic) {
        Thread thread = new Thread(() -> {
            try {
                traffic.run();
            } catch (IOException closed) {
                // That is how each of these threads ends.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Socket client, int serverPort) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
            inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
            InputStream requests = client.getInputStream();
            StringBuilder head = new StringBuilder();
            for (int next; head.indexOf("\r\n\r\n") < 0 && (next = requests.read()) >= 0; ) {
                head.append((char) next);
            }
            int length = Integer.parseInt(head.toString().replaceFirst("(?is).*content-length: (\\d+).*", "$1"));
            server.getOutputStream().write(head.toString().getBytes(ISO_8859_1));
            server.getOutputStream().write(requests.readNBytes(length));
            if (requests.read() >= 0) {
                hangUps.incrementAndGet();
            }
        }
    }

    int port() {
        return listener.getLocalPort();
    }

    int hangUps() {
        return hangUps.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
