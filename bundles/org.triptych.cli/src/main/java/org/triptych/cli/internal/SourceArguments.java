package org.triptych.cli.internal;

import java.util.List;
import org.triptych.core.Problem;
import org.triptych.query.Credentials;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdb.tools.DatabaseKind;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that takes any source. */
final class SourceArguments {

    static final String HELP =
            "SOURCE is an RDF, OWL, topic map or graph file, the folder of a store, a graph database or an index,"
                    + " cassandra://host:port/keyspace, a JDBC address, a .dbmodel file, or the http(s) address of a SPARQL endpoint.";

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description =
                    "The kind of source, such as graph-file or database. The default is told by the address and the content.")
    private String kind;

    @Option(
            names = "--id",
            paramLabel = "ID",
            description = "The graph in a graph database. The default is the only one.")
    private String graphId;

    @Option(names = "--user", paramLabel = "NAME", description = Terminal.USER_HELP)
    private String user;

    @Option(names = "--bearer", description = StoreOptions.BEARER_HELP)
    private boolean bearer;

    @Option(
            names = "--driver",
            paramLabel = "JAR",
            description = "The JDBC driver of a database that has none built in.")
    private String driver;

    @Mixin
    private final TableArguments table = new TableArguments();

    /** Passwords and the token come from the environment. */
    static Credentials credentials(Terminal terminal) {
        return Credentials.withoutPrompt(terminal::login);
    }

    SourceAddress address(String typed, Terminal terminal) {
        SourceAddress address = withAllOptions(SourceAddress.of(typed), terminal);
        if (driver != null && new DatabaseKind().match(address, SourceKind.Use.QUERY) == SourceKind.Match.NO) {
            terminal.warn(
                    List.of(new Problem(address.name(), 0, 0, "--driver is only for a database, and is not used")),
                    true);
            return address.withOption(SourceAddress.DRIVER, null);
        }
        return address;
    }

    SourceAddress withAllOptions(SourceAddress place, Terminal terminal) {
        SourceAddress address = place.withKind(kind)
                .withOption(SourceAddress.GRAPH_ID, graphId)
                .withOption(SourceAddress.USER, user)
                .withOption(SourceAddress.DRIVER, driver)
                .withTableOptions(table.options())
                .withCredentials(credentials(terminal));
        if (!bearer) {
            return address;
        }
        char[] token = StoreOptions.token(terminal, user);
        return address.withOption(SourceAddress.BEARER, "true")
                .withCredentials(address.credentials().withToken(() -> token));
    }
}
