package org.triptych.graph.ui.internal.sources;

import java.io.IOException;
import java.net.PasswordAuthentication;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.triptych.core.RefusedException;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphException;
import org.triptych.ui.SavedSource;
import org.triptych.ui.SourceList;

/** A graph database that the user has added to this workspace. */
public record SavedDatabase(SavedSource source) {
    static final SourceList LIST = new SourceList("org.triptych.graph.ui", "databases");

    /** Work on an open database. */
    @FunctionalInterface
    interface Use<T> {
        T of(GraphDatabase database) throws IOException;
    }

    public static Optional<SavedDatabase> find(String id) {
        return LIST.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .map(SavedDatabase::new);
    }

    public static SavedDatabase withId(String id) {
        return find(id).orElseThrow(() -> new RefusedException("Its database is no longer in the Sources view."));
    }

    boolean isServer() {
        return source.address().startsWith("jdbc:");
    }

    public GraphDatabase open(boolean create) {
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
        } catch (GraphException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    <T> T read(Use<T> use) throws IOException {
        try (GraphDatabase database = open(false)) {
            return use.of(database);
        } catch (GraphException e) {
            throw new IOException(e.getMessage(), e);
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
            throw new IOException(e.getMessage(), e);
        }
    }
}
