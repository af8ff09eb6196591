package org.triptych.graphdb.ui.internal;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphException;
import org.triptych.graph.tools.StoredGraphKind;
import org.triptych.graph.ui.DiagramEditors;
import org.triptych.query.SourceAddress;
import org.triptych.ui.Parts;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;
import org.triptych.ui.sources.SourceHandle;

/** A graph database that the user has added to this workspace. */
record SavedDatabase(SavedSource source) {
    /** Under the name of the plug-in that first kept this list, where workspaces have it. */
    static final SourceList LIST = new SourceList("org.triptych.graph.ui", "databases");

    /** Work on an open database. */
    @FunctionalInterface
    interface Use<T> {
        T of(GraphDatabase database) throws IOException;
    }

    /** A database's id holds no slash, since it names a preference node. */
    static String keyOf(String database, String graph) {
        return database + "/" + graph;
    }

    static Optional<SourceHandle> graphWithKey(String key) {
        String[] ids = key.split("/", 2);
        return LIST.all().stream()
                .filter(each -> ids.length == 2 && each.id().equals(ids[0]))
                .findFirst()
                .map(found -> new SavedDatabase(found).handleOf(ids[1]));
    }

    SourceHandle handleOf(String graph) {
        return GraphSources.revealingVertices(SourceHandle.of(
                keyOf(source.id(), graph),
                graph,
                () -> source.toAddress(StoredGraphKind.ID).withOption(SourceAddress.GRAPH_ID, graph)));
    }

    void draw(String graph) {
        Parts.open(page -> DiagramEditors.open(page, handleOf(graph), null));
    }

    boolean isServer() {
        return SourceAddress.of(source.address()).hasScheme("jdbc");
    }

    private GraphDatabase open(boolean create) {
        return open(source.login(), create);
    }

    private GraphDatabase open(PasswordAuthentication login, boolean create) {
        return isServer()
                ? GraphDatabase.postgresql(source.address(), login, create)
                : GraphDatabase.embedded(Path.of(source.address()), create);
    }

    /** Commits, and creates the tables if they are missing. */
    <T> T change(Use<T> use) throws IOException {
        try (GraphDatabase database = open(true)) {
            T result = use.of(database);
            database.commit();
            return result;
        }
    }

    <T> T read(Use<T> use) throws IOException {
        try (GraphDatabase database = open(false)) {
            return use.of(database);
        }
    }

    /** None if the tables are not there yet. */
    List<GraphNode> graphs(PasswordAuthentication login) throws IOException {
        try (GraphDatabase database = open(login, false)) {
            return database.graphs().stream()
                    .map(info -> new GraphNode(
                            this,
                            info,
                            database.graph(info.id()).vertexCount(),
                            database.graph(info.id()).edgeCount()))
                    .toList();
        } catch (GraphException e) {
            if (e.reason() == GraphException.Reason.ABSENT) {
                return List.of();
            }
            throw e;
        }
    }
}
