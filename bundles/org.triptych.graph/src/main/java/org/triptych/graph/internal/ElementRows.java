package org.triptych.graph.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.triptych.graph.Edge;
import org.triptych.graph.Value;
import org.triptych.graph.Vertex;

/** Reads vertices and edges with their attributes, one at a time. */
public record ElementRows(GraphConnection sql, String graph) {
    /** A row of the join: a vertex or an edge, with one of its attributes or with none. */
    private record Joined(String id, String from, String to, boolean directed, String name, Value value) {}

    /**
     * A stored value. If someone has written a text with plain SQL that its type does not admit, it becomes a string.
     */
    public static Value value(String type, String text) {
        return new Value(
                Value.Type.named(type).filter(named -> named.admits(text)).orElse(Value.Type.STRING), text);
    }

    /** @param condition on the table {@code o}, starting with AND; may be empty */
    public Stream<Vertex> vertices(String condition, Object... values) {
        return read(
                ElementTable.VERTEX,
                "NULL, NULL, FALSE",
                condition,
                values,
                (first, attributes) -> new Vertex(first.id, attributes));
    }

    public Stream<Edge> edges(String condition, Object... values) {
        return read(
                ElementTable.EDGE,
                "o.vx_id, o.vy_id, o.dir",
                condition,
                values,
                (first, attributes) -> new Edge(first.id, first.from, first.to, first.directed, attributes));
    }

    private <T> Stream<T> read(
            ElementTable kind,
            String ends,
            String condition,
            Object[] values,
            BiFunction<Joined, Map<String, Value>, T> make) {
        // An element's rows must come together. A few are sorted in Java, since ORDER BY would lead the database to the
        // wrong index.
        boolean isFew = values.length > 0;
        String order = isFew ? "" : " ORDER BY o.g_id, o.#_id";
        Stream<Joined> joined = sql.stream(
                kind.sql("SELECT o.#_id, " + ends
                        + ", a.#att_name, a.#att_type, a.#att_value FROM OWNER o LEFT JOIN OWNER_att a ON a.g_id = o.g_id AND a.#_id = o.#_id WHERE o.g_id = ? "
                        + condition + order),
                row -> new Joined(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getBoolean(4),
                        row.getString(5),
                        row.getString(5) == null ? null : value(row.getString(6), row.getString(7))),
                Stream.concat(Stream.of(graph), Stream.of(values)).toArray());
        Iterator<Joined> rows = (isFew ? joined.sorted(Comparator.comparing(Joined::id)) : joined).iterator();
        Joined[] ahead = {rows.hasNext() ? rows.next() : null};
        return Stream.generate(() -> {
                    Joined first = ahead[0];
                    Map<String, Value> attributes = new HashMap<>();
                    for (;
                            ahead[0] != null && ahead[0].id.equals(first.id);
                            ahead[0] = rows.hasNext() ? rows.next() : null) {
                        if (ahead[0].name != null) {
                            attributes.put(ahead[0].name, ahead[0].value);
                        }
                    }
                    return first == null ? null : make.apply(first, attributes);
                })
                .takeWhile(Objects::nonNull)
                .onClose(joined::close);
    }
}
