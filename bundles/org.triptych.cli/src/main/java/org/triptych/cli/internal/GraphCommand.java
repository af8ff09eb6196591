package org.triptych.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.FailureReason;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.tools.Counts;
import org.triptych.core.tools.Json;
import org.triptych.core.tools.Texts;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphDocument;
import org.triptych.graph.GraphFormat;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.Import;
import org.triptych.graph.StoredGraph;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Keep graphs in SQL tables, and ask about them.",
        footer = {"", "DB is a folder, or the jdbc: address of a PostgreSQL database."})
final class GraphCommand {
    private GraphCommand() {}

    static CommandLine withSubcommands(TriptychCommand root) {
        Terminal terminal = root.terminal;
        return new CommandLine(new GraphCommand())
                .addSubcommand("import", new Importing(root))
                .addSubcommand("export", new Exporting(terminal))
                .addSubcommand("list", new Listing(terminal))
                .addSubcommand("info", new Info(terminal))
                .addSubcommand("remove", new Remove(terminal))
                .addSubcommand("neighbours", new GraphQuestions.Neighbours(terminal))
                .addSubcommand("path", new GraphQuestions.ShortestPath(terminal))
                .addSubcommand("components", new GraphQuestions.Components(terminal))
                .addSubcommand("cycles", new GraphQuestions.Cycles(terminal))
                .addSubcommand("rank", new GraphQuestions.Rank(terminal));
    }

    private static String size(long vertices, long edges) {
        return Counts.of(vertices, "vertex", "vertices") + ", " + Counts.of(edges, "edge", "edges");
    }

    private static String directionOf(Import.Result imported) {
        if (imported.edges() == 0) {
            return "";
        }
        if (imported.directedEdges() == 0) {
            return ", undirected";
        }
        boolean allDirected = imported.directedEdges() == imported.edges();
        return allDirected ? ", directed" : ", " + Counts.of(imported.directedEdges()) + " of them directed";
    }

    @Command(
            description =
                    "Create a graph from GraphML, GEXF, DOT, GML, Pajek, TGF or an edge list, whole or not at all.")
    private static final class Importing extends GraphSubcommand {
        private final TriptychCommand root;

        @Parameters(index = "1", paramLabel = "FILE", description = "Its format is told by its content.")
        private Path file;

        @Option(names = "--replace", description = "Replace a graph with the same id.")
        private boolean replace;

        @Option(names = "--directed", description = "The rows of an edge list lead from the first end to the second.")
        private boolean directed;

        @Option(names = "--undirected", description = "They lead both ways.")
        private boolean undirected;

        @Mixin
        private TableArguments table;

        private GraphDocument document;

        Importing(TriptychCommand root) {
            super(root.terminal);
            this.root = root;
        }

        /** Reads the file first, so that one that cannot be read creates no database. */
        @Override
        GraphDatabase open() throws IOException {
            if (directed && undirected) {
                throw new RefusedException("give either --directed or --undirected");
            }
            document = GraphDocument.read(file, file.toString(), table.options());
            return options.open(terminal, true);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            String name = file.getFileName().toString();
            String id = options.id != null ? options.id : Texts.stem(name);
            if (!replace
                    && database.graphs().stream().anyMatch(graph -> graph.id().equals(id))) {
                throw new RefusedException(
                        FailureReason.ALREADY_EXISTS, "the graph '" + id + "' exists already; --replace replaces it");
            }
            Import.Result result = database.importing(document)
                    .replace(replace)
                    .directed(directed || undirected ? Boolean.valueOf(directed) : null)
                    .into(GraphInfo.of(id, name), progress);
            database.commit();
            terminal.warn(result.warnings(), root.verbose);
            print(Stream.of("Imported " + id + ": " + size(result.vertices(), result.edges()) + directionOf(result)));
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Write a graph as a file, and tell what its format cannot hold.")
    private static final class Exporting extends GraphSubcommand {
        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description =
                        "Its ending names the format: .graphml, .gexf, .gv, .dot or .csv. The default is GraphML on standard output.")
        private Path output;

        Exporting(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            StoredGraph graph = options.graphIn(database);
            List<String> losses = new ArrayList<>();
            if (output == null) {
                terminal.deliver(null, out -> losses.addAll(graph.export(GraphFormat.GRAPHML, out, progress)));
            } else {
                losses.addAll(graph.export(output, progress));
            }
            losses.forEach(loss -> terminal.err().println("triptych: warning: " + output + " does not hold " + loss));
            return ExitStatus.DONE;
        }
    }

    @Command(
            description =
                    "List the graphs, one to a line: id, vertices, edges, day of the last update and name, between tabs.")
    private static final class Listing extends GraphSubcommand {
        Listing(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            for (GraphInfo info : options.id == null
                    ? database.graphs()
                    : List.of(options.graphIn(database).info())) {
                StoredGraph graph = database.graph(info.id());
                print(Stream.of(info.id(), graph.vertexCount(), graph.edgeCount(), info.updated(), info.name()));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Show a graph's fields and its size.")
    private static final class Info extends GraphSubcommand {
        private enum Format {
            TEXT,
            JSON
        }

        @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
        private Format format = Format.TEXT;

        Info(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            StoredGraph graph = options.graphIn(database);
            GraphInfo info = graph.info();
            List<Map.Entry<String, Object>> fields = List.of(
                    Map.entry("id", info.id()),
                    Map.entry("name", info.name()),
                    Map.entry("keywords", info.keywords()),
                    Map.entry("started", info.started()),
                    Map.entry("updated", info.updated()),
                    Map.entry("comment", info.comment()),
                    Map.entry("vertices", graph.vertexCount()),
                    Map.entry("edges", graph.edgeCount()));
            if (format == Format.JSON) {
                terminal.out()
                        .write(fields.stream()
                                .map(field -> "  \"" + field.getKey() + "\": "
                                        + (field.getValue() instanceof Long
                                                ? field.getValue()
                                                : Json.quoted(field.getValue().toString())))
                                .collect(Collectors.joining(",\n", "{\n", "\n}\n")));
                return ExitStatus.DONE;
            }
            for (Map.Entry<String, Object> field : fields) {
                print(Stream.of(String.format("%-10s%s", field.getKey(), field.getValue())
                        .stripTrailing()));
            }
            return ExitStatus.DONE;
        }
    }

    @Command(description = "Remove a graph with all of its vertices and edges.")
    private static final class Remove extends GraphSubcommand {
        Remove(Terminal terminal) {
            super(terminal);
        }

        @Override
        int run(GraphDatabase database, Progress progress) throws IOException {
            if (options.id == null) {
                throw new RefusedException("name the graph to remove with --id");
            }
            StoredGraph graph = options.graphIn(database);
            String size = size(graph.vertexCount(), graph.edgeCount());
            graph.delete();
            database.commit();
            print(Stream.of("Removed " + graph.id() + ": " + size));
            return ExitStatus.DONE;
        }
    }
}
