package org.triptych.graph;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.RefusedException;
import org.triptych.core.SafeFile;
import org.triptych.graph.internal.ElementRows;
import org.triptych.graph.internal.ElementTable;
import org.triptych.graph.internal.GraphConnection;
import org.triptych.graph.internal.files.ExportedGraph;

/**
 * One graph in a database. It may mix directed and undirected edges, and have loops and parallel edges. Each change is
 * made whole or throws a {@link GraphException}. Streams read row by row, and must be closed.
 */
public final class StoredGraph {
    static final String INFO =
            "SELECT g_id, COALESCE(g_name, ''), COALESCE(key_word, ''), start_day, update_day, COALESCE(etc, '') FROM graph_info";

    private static final List<String> ENDS = List.of("vx_id", "vy_id");
    private static final Map<String, String> COLUMNS = Map.of(
            "vertex",
            "v_id",
            "vertex_att",
            "v_id, vatt_name, vatt_value, vatt_type",
            "edge",
            "e_id, vx_id, vy_id, dir",
            "edge_att",
            "e_id, eatt_name, eatt_value, eatt_type");
    /** Each table comes after those that it refers to. */
    private static final List<String> TABLES = List.of("vertex", "vertex_att", "edge", "edge_att");

    /** Which edges at a vertex count. An undirected edge counts in every direction. */
    public enum Direction {
        OUT,
        IN,
        ANY
    }

    final GraphConnection sql;

    private String id;

    StoredGraph(GraphConnection sql, String id) {
        this.sql = sql;
        this.id = id;
    }

    public String id() {
        return id;
    }

    private static String named(String id) {
        return "the graph '" + id + "'";
    }

    static GraphInfo infoIn(ResultSet row) throws SQLException {
        return new GraphInfo(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                row.getObject(4, LocalDate.class),
                row.getObject(5, LocalDate.class),
                row.getString(6));
    }

    public GraphInfo info() {
        return sql.list(INFO + " WHERE g_id = ?", StoredGraph::infoIn, id).stream()
                .findFirst()
                .orElseThrow(() -> new GraphException(GraphException.Reason.ABSENT, named(id) + " does not exist"));
    }

    void insert(GraphInfo info) {
        sql.update(
                "INSERT INTO graph_info VALUES (?, ?, ?, ?, ?, ?)",
                info.id(),
                info.name(),
                info.keywords(),
                info.started(),
                info.updated(),
                info.comment());
    }

    /** Makes a change that sets the dates itself, so that the commit must not touch them. */
    void changeKeepingDates(GraphInfo info, Runnable change) {
        sql.change(info.id(), named(info.id()), change);
        sql.keepDate(info.id());
    }

    /**
     * Sets all of the graph's fields, its id too.
     *
     * @param seen the fields as the caller read them. If another user has changed one since, the update fails with
     *     {@link GraphException.Reason#CLASH}.
     */
    public void update(GraphInfo seen, GraphInfo info) {
        changeKeepingDates(info, () -> {
            sql.lock("graph_info WHERE g_id = ?", id);
            GraphInfo current = info();
            if (!current.equals(new GraphInfo(
                    seen.id(), seen.name(), seen.keywords(), seen.started(), current.updated(), seen.comment()))) {
                throw changedSince(named(id));
            }
            if (info.id().equals(id)) {
                sql.update(
                        "UPDATE graph_info SET g_name = ?, key_word = ?, start_day = ?, update_day = ?, etc = ? WHERE g_id = ?",
                        info.name(),
                        info.keywords(),
                        info.started(),
                        info.updated(),
                        info.comment(),
                        id);
            } else {
                insert(info);
                lockAll();
                TABLES.forEach(table -> sql.update(
                        "INSERT INTO " + table + " SELECT CAST(? AS VARCHAR), " + COLUMNS.get(table) + " FROM " + table
                                + " WHERE g_id = ?",
                        info.id(),
                        id));
                deleteAll();
            }
        });
        id = info.id();
    }

    private static GraphException changedSince(String what) {
        return new GraphException(GraphException.Reason.CLASH, what + " has been changed since it was read");
    }

    public void delete() {
        sql.change(id, named(id), () -> {
            info();
            lockAll();
            deleteAll();
        });
    }

    private void lockAll() {
        sql.lock("graph_info WHERE g_id = ?", id);
        TABLES.forEach(table -> sql.lock(table + " WHERE g_id = ?", id));
    }

    /** Table by table is far quicker than the cascade, which goes row by row. */
    private void deleteAll() {
        List.of("edge_att", "edge", "vertex_att", "vertex", "graph_info")
                .forEach(table -> sql.update("DELETE FROM " + table + " WHERE g_id = ?", id));
    }

    public Attributes attributesOfVertex(String vertex) {
        return new Attributes(sql, ElementTable.VERTEX, id, vertex);
    }

    public Attributes attributesOfEdge(String edge) {
        return new Attributes(sql, ElementTable.EDGE, id, edge);
    }

    public void add(Vertex vertex) {
        sql.change(id, ElementTable.VERTEX.named(vertex.id()), () -> {
            info();
            sql.update("INSERT INTO vertex VALUES (?, ?)", id, vertex.id());
            vertex.attributes().forEach(attributesOfVertex(vertex.id())::insert);
        });
    }

    public void add(Edge edge) {
        sql.change(id, ElementTable.EDGE.named(edge.id()), () -> {
            lockEnds(edge.from(), edge.to());
            sql.update(
                    "INSERT INTO edge VALUES (?, ?, ?, ?, ?)", id, edge.id(), edge.from(), edge.to(), edge.directed());
            edge.attributes().forEach(attributesOfEdge(edge.id())::insert);
        });
    }

    private void lockEnds(String... ends) {
        for (String end : ends) {
            sql.change(id, ElementTable.VERTEX.named(end), () -> {
                if (!sql.lockShared("vertex WHERE g_id = ? AND v_id = ?", id, end)) {
                    throw ElementTable.VERTEX.absent(end);
                }
            });
        }
    }

    /** Locks a vertex or an edge with all that depends on it. */
    private void lockWithDependents(ElementTable kind, String owner) {
        sql.change(id, kind.named(owner), () -> {
            if (!sql.lock(kind.sql("OWNER WHERE g_id = ? AND #_id = ?"), id, owner)) {
                throw kind.absent(owner);
            }
            sql.lock(kind.sql("OWNER_att WHERE g_id = ? AND #_id = ?"), id, owner);
            for (String end : kind == ElementTable.VERTEX ? ENDS : List.<String>of()) {
                sql.lock("edge WHERE g_id = ? AND " + end + " = ?", id, owner);
                sql.list("SELECT e_id FROM edge WHERE g_id = ? AND " + end + " = ?", row -> row.getString(1), id, owner)
                        .forEach(edge -> sql.lock("edge_att WHERE g_id = ? AND e_id = ?", id, edge));
            }
        });
    }

    public void renameVertex(String vertex, String newId) {
        rename(
                ElementTable.VERTEX,
                vertex,
                newId,
                "",
                () -> ENDS.forEach(end -> sql.update(
                        "UPDATE edge SET " + end + " = ? WHERE g_id = ? AND " + end + " = ?", newId, id, vertex)));
    }

    public void renameEdge(String edge, String newId) {
        rename(ElementTable.EDGE, edge, newId, ", vx_id, vy_id, dir", () -> {});
    }

    private void rename(ElementTable kind, String owner, String newId, String otherColumns, Runnable updateReferences) {
        sql.change(id, kind.named(newId), () -> {
            lockWithDependents(kind, owner);
            if (!newId.equals(owner)) {
                sql.update(
                        kind.sql("INSERT INTO OWNER SELECT g_id, CAST(? AS VARCHAR)" + otherColumns
                                + " FROM OWNER WHERE g_id = ? AND #_id = ?"),
                        newId,
                        id,
                        owner);
                sql.update(kind.sql("UPDATE OWNER_att SET #_id = ? WHERE g_id = ? AND #_id = ?"), newId, id, owner);
                updateReferences.run();
                delete(kind, owner);
            }
        });
    }

    /**
     * Changes an edge's ends and direction.
     *
     * @param seen the edge as the caller read it. If its ends or its direction have changed since, this fails with
     *     {@link GraphException.Reason#CLASH}.
     */
    public void reconnect(Edge seen, String from, String to, boolean directed) {
        sql.change(id, ElementTable.EDGE.named(seen.id()), () -> {
            sql.lock("edge WHERE g_id = ? AND e_id = ?", id, seen.id());
            Edge current = edge(seen.id());
            if (!current.equals(new Edge(seen.id(), seen.from(), seen.to(), seen.directed(), current.attributes()))) {
                throw changedSince(ElementTable.EDGE.named(seen.id()));
            }
            lockEnds(from, to);
            sql.update(
                    "UPDATE edge SET vx_id = ?, vy_id = ?, dir = ? WHERE g_id = ? AND e_id = ?",
                    from,
                    to,
                    directed,
                    id,
                    seen.id());
        });
    }

    /** Deletes a vertex with its attributes and its edges. */
    public void deleteVertex(String vertex) {
        delete(ElementTable.VERTEX, vertex);
    }

    public void deleteEdge(String edge) {
        delete(ElementTable.EDGE, edge);
    }

    private void delete(ElementTable kind, String owner) {
        sql.change(id, kind.named(owner), () -> {
            lockWithDependents(kind, owner);
            sql.update(kind.sql("DELETE FROM OWNER WHERE g_id = ? AND #_id = ?"), id, owner);
        });
    }

    private ElementRows rows() {
        return new ElementRows(sql, id);
    }

    private static <T> List<T> readAll(Stream<T> rows) {
        try (rows) {
            return rows.toList();
        }
    }

    public Vertex vertex(String vertex) {
        return new Vertex(vertex, attributesOfVertex(vertex).all());
    }

    public Edge edge(String edge) {
        return readAll(rows().edges("AND o.e_id = ?", edge)).stream()
                .findFirst()
                .orElseThrow(() -> ElementTable.EDGE.absent(edge));
    }

    public Stream<Vertex> vertices() {
        return rows().vertices("");
    }

    public Stream<Edge> edges() {
        return rows().edges("");
    }

    public long vertexCount() {
        return sql.count("SELECT COUNT(*) FROM vertex WHERE g_id = ?", id);
    }

    public long edgeCount() {
        return sql.count("SELECT COUNT(*) FROM edge WHERE g_id = ?", id);
    }

    /** The vertices without an edge. */
    public Stream<Vertex> isolatedVertices() {
        return rows().vertices(ENDS.stream()
                .map(end -> " AND NOT EXISTS (SELECT 1 FROM edge e WHERE e.g_id = o.g_id AND e." + end + " = o.v_id)")
                .collect(Collectors.joining()));
    }

    /** The edges between two vertices, in either direction. */
    public List<Edge> edgesBetween(String one, String other) {
        vertex(one);
        vertex(other);
        return Stream.of(List.of(one, other), List.of(other, one))
                .distinct()
                .flatMap(ends -> readAll(rows().edges("AND o.vx_id = ? AND o.vy_id = ?", ends.toArray())).stream())
                .toList();
    }

    /** The edges at a vertex, in either direction, each once. There are none at a vertex that does not exist. */
    public List<Edge> edgesAt(String vertex) {
        return Stream.of("AND o.vx_id = ?", "AND o.vy_id = ? AND o.vx_id <> o.vy_id")
                .flatMap(end -> readAll(rows().edges(end, vertex)).stream())
                .toList();
    }

    /** The ids of the vertices that have this attribute. */
    public List<String> verticesWith(String attribute) {
        return sql.list(
                "SELECT v_id FROM vertex_att WHERE g_id = ? AND vatt_name = ? ORDER BY g_id, v_id",
                row -> row.getString(1),
                id,
                attribute);
    }

    /** The ids of up to so many vertices, the highest degree first. */
    public List<String> bestConnected(int most) {
        String counts = ENDS.stream()
                .map(end -> " UNION ALL SELECT " + end + ", COUNT(*) FROM edge WHERE g_id = ? GROUP BY g_id, " + end)
                .collect(Collectors.joining());
        return sql.list(
                "SELECT v_id FROM (SELECT v_id, 0 AS ends FROM vertex WHERE g_id = ?" + counts
                        + ") counts GROUP BY v_id ORDER BY SUM(ends) DESC, v_id LIMIT " + most,
                row -> row.getString(1),
                id,
                id,
                id);
    }

    /** SQL that gives the other end of each edge at a vertex. A loop gives two rows. */
    private static String otherEnds(Direction direction) {
        String leaving = "SELECT vy_id AS other FROM edge WHERE g_id = ? AND vx_id = ?"
                + (direction == Direction.IN ? " AND NOT dir" : "");
        String arriving = "SELECT vx_id FROM edge WHERE g_id = ? AND vy_id = ?"
                + (direction == Direction.OUT ? " AND NOT dir" : "");
        return leaving + " UNION ALL " + arriving;
    }

    /** The ids of a vertex's neighbours, each once. */
    public Stream<String> neighbours(String vertex, Direction direction) {
        vertex(vertex);
        return sql.stream(otherEnds(direction), row -> row.getString(1), id, vertex, id, vertex)
                .distinct();
    }

    /** The number of ends of edges at a vertex. A loop has two there. */
    public long degree(String vertex, Direction direction) {
        vertex(vertex);
        return sql.count("SELECT COUNT(*) FROM (" + otherEnds(direction) + ") ends", id, vertex, id, vertex);
    }

    /**
     * Writes the graph as a file.
     *
     * @return what the format cannot hold, and was left out
     * @throws RefusedException if the format cannot write one of its characters
     */
    public List<String> export(GraphFormat format, Writer out, Progress progress) throws IOException {
        progress.begin("Writing", vertexCount() + edgeCount());
        return new ExportedGraph(this, sql, progress).write(format, out);
    }

    /** Writes the graph to a file in the format of its ending, atomically. Returns what the format cannot hold. */
    public List<String> export(Path file, Progress progress) throws IOException {
        GraphFormat format = GraphFormat.forFileName(file.toString());
        List<String> losses = new ArrayList<>();
        SafeFile.writeAsNamed(file, out -> losses.addAll(export(format, out, progress)));
        return losses;
    }
}
