package org.triptych.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Texts;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.StoredGraph;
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

    GraphOptions() {}

    GraphOptions(String address, String id, String user) {
        this.address = address;
        this.id = id;
        this.user = user;
    }

    GraphDatabase open(Terminal terminal, boolean create) {
        if (Terminal.isAddress(address)) {
            return GraphDatabase.postgresql(address, terminal.login(user), create);
        }
        if (user != null) {
            throw new RefusedException("--user is for PostgreSQL, and " + address + " is a folder");
        }
        return GraphDatabase.embedded(Path.of(address), create);
    }

    StoredGraph graphIn(GraphDatabase database) {
        List<String> ids = database.graphs().stream().map(GraphInfo::id).toList();
        if (id == null ? ids.size() != 1 : !ids.contains(id)) {
            throw new RefusedException((id == null ? "name a graph with --id; " : "no graph is called '" + id + "'; ")
                    + (ids.isEmpty()
                            ? "the database has none"
                            : "the database has " + Texts.shortened(String.join(", ", ids), 400)));
        }
        return database.graph(id == null ? ids.get(0) : id);
    }
}
