package org.triptych.graph.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.triptych.core.FailureReason;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.TriptychException;
import org.triptych.core.tools.Texts;
import org.triptych.diagram.DiagramSource;
import org.triptych.diagram.Drawable;
import org.triptych.graph.GraphDatabase;
import org.triptych.graph.GraphException;
import org.triptych.graph.GraphInfo;
import org.triptych.graph.StoredGraph;
import org.triptych.graph.internal.GraphSchema;
import org.triptych.graph.internal.sources.GraphSource;
import org.triptych.graph.internal.sources.StoredGraphDiagramSource;
import org.triptych.graph.internal.sources.StoredGraphElements;
import org.triptych.query.Source;
import org.triptych.query.SourceAddress;
import org.triptych.query.SourceKind;
import org.triptych.rdf.StatementSet;

/** One graph in a graph database: in a folder, or in PostgreSQL. */
public final class StoredGraphKind implements SourceKind {

    public static final String ID = "stored-graph";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "a graph database";
    }

    /** A PostgreSQL database is also a relational one. It counts as a graph where one is named, or where it has some to draw. */
    @Override
    public Match match(SourceAddress address, Use use) throws IOException {
        if (!address.hasScheme("jdbc:postgresql")) {
            return Match.when(address.isFolder() && GraphSchema.isEmbeddedDatabase(address.localPath()));
        }
        if (address.options().containsKey(SourceAddress.GRAPH_ID)) {
            return Match.YES;
        }
        return Match.when(use == Use.DRAW && hasGraphTables(address));
    }

    private static boolean hasGraphTables(SourceAddress address) throws IOException {
        try {
            database(address, false).close();
            return true;
        } catch (GraphException e) {
            if (e.reason() == GraphException.Reason.ABSENT) {
                return false;
            }
            throw checked(e);
        }
    }

    @Override
    public Set<String> options(SourceAddress address) {
        return address.isServer() ? Set.of(SourceAddress.GRAPH_ID, SourceAddress.USER) : Set.of(SourceAddress.GRAPH_ID);
    }

    /** @param create whether to create the folder and the tables if they are missing */
    public static GraphDatabase database(SourceAddress address, boolean create) {
        return address.isServer()
                ? GraphDatabase.postgresql(address.text(), address.login(), create)
                : GraphDatabase.embedded(Path.of(address.text()), create);
    }

    /** @param id null for the only one */
    public static StoredGraph graphIn(GraphDatabase database, String id) {
        List<String> ids = database.graphs().stream().map(GraphInfo::id).toList();
        if (id == null && ids.size() == 1) {
            return database.graph(ids.get(0));
        }
        if (id != null && ids.contains(id)) {
            return database.graph(id);
        }
        String known = "the database has " + (ids.isEmpty() ? "none" : Texts.shortened(String.join(", ", ids), 400));
        if (id == null) {
            throw new RefusedException(FailureReason.AMBIGUOUS, "name a graph with --id; " + known);
        }
        throw new RefusedException(FailureReason.NOT_FOUND, "no graph is called '" + id + "'; " + known);
    }

    private static TriptychException checked(GraphException failure) {
        return new TriptychException(failure.failureReason(), failure.getMessage(), failure);
    }

    private static Function<GraphDatabase, StoredGraph> choiceOf(SourceAddress address) {
        return database -> graphIn(database, address.options().get(SourceAddress.GRAPH_ID));
    }

    @Override
    public Source open(SourceAddress address, Consumer<Problem> warnings, Progress progress) throws IOException {
        try {
            GraphDatabase database = database(address, false);
            try {
                return new GraphSource(
                        new StoredGraphElements(database, choiceOf(address).apply(database)));
            } catch (RuntimeException e) {
                database.close();
                throw e;
            }
        } catch (GraphException e) {
            throw checked(e);
        }
    }

    @Override
    public Optional<List<StatementSet>> statementsOfPair(Side older, Side newer, Progress progress) throws IOException {
        return GraphPair.statements(older, newer, progress);
    }

    /** Its source can be edited, and keeps the layout in the database. */
    @Override
    public Drawable draw(SourceAddress address, Progress progress) throws IOException {
        try {
            return draw(database(address, false), choiceOf(address));
        } catch (GraphException e) {
            throw checked(e);
        }
    }

    /** Closing the result's source closes the database, and so does a failure here. */
    public static Drawable draw(GraphDatabase database, Function<GraphDatabase, StoredGraph> choice)
            throws IOException {
        try {
            DiagramSource source = new StoredGraphDiagramSource(database, choice.apply(database));
            return new Drawable(source, source.arrangement(), null, List.of());
        } catch (IOException | RuntimeException e) {
            database.close();
            throw e;
        }
    }
}
