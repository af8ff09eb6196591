package org.triptych.cli.internal;

import org.triptych.core.RefusedException;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.tools.StoredGraphKind;
import org.triptych.query.SourceAddress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How every graph command is told its database and its graph. */
final class GraphOptions {
    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The graph. The default is the only one, or for an import the file's name.")
    String id;

    @Parameters(
            index = "0",
            paramLabel = "DB",
            description = "A folder, or an address such as jdbc:postgresql://host/database.")
    private String address;

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    GraphDatabase open(Terminal terminal, boolean create) {
        SourceAddress database = SourceAddress.of(address)
                .withOption(SourceAddress.USER, user)
                .withCredentials(SourceArguments.credentials(terminal));
        if (user != null && !database.isServer()) {
            throw new RefusedException("--user is for PostgreSQL, and " + address + " is a folder");
        }
        return StoredGraphKind.database(database, create);
    }

    StoredGraph graphIn(GraphDatabase database) {
        return StoredGraphKind.graphIn(database, id);
    }
}
