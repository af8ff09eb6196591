package org.triptych.sources.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraphFactory;
import org.triptych.query.SourceAddress;

/** Makes each {@link Specimen} once, when it is first wanted. */
final class Specimens implements AutoCloseable {

    /** Where one specimen keeps its things. */
    final class Place {
        private final Path home;

        private Place(Path home) {
            this.home = home;
        }

        /** For a store, which makes it. */
        Path folder() {
            return home.resolve("store");
        }

        Path file(String name) {
            return home.resolve(name);
        }

        Path write(String name, String text) throws IOException {
            return Files.writeString(file(name), text);
        }

        /** An empty Fuseki server on loopback. */
        String newEndpoint() {
            FusekiServer server = FusekiServer.create()
                    .loopback(true)
                    .port(0)
                    .add("/data", DatasetGraphFactory.createTxnMem())
                    .start();
            servers.add(server);
            return "http://localhost:" + server.getPort() + "/data";
        }
    }

    private final Path root;
    private final Map<Specimen, String> addresses = new EnumMap<>(Specimen.class);
    private final List<FusekiServer> servers = new ArrayList<>();

    Specimens(Path root) {
        this.root = root;
    }

    SourceAddress address(Specimen specimen) throws IOException {
        if (!addresses.containsKey(specimen)) {
            try {
                Place place = new Place(Files.createDirectories(root.resolve(specimen.name())));
                addresses.put(specimen, specimen.factory.create(place));
            } catch (SQLException e) {
                throw new IOException(e);
            }
        }
        return SourceAddress.of(addresses.get(specimen));
    }

    @Override
    public void close() {
        servers.forEach(FusekiServer::stop);
    }
}
