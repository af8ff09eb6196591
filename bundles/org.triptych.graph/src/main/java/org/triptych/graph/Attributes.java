package org.triptych.graph;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.triptych.graph.internal.ElementRows;
import org.triptych.graph.internal.ElementTable;
import org.triptych.graph.internal.GraphConnection;

/** The attributes of one vertex or edge, in the database. */
public final class Attributes {
    private static final String OWNED = "OWNER_att WHERE g_id = ? AND #_id = ?";
    private static final String NAMED = OWNED + " AND #att_name = ?";
    private static final String WHERE_NAMED = " WHERE g_id = ? AND #_id = ? AND #att_name = ?";

    private final GraphConnection sql;
    private final ElementTable kind;
    private final String graph;
    private final String owner;

    Attributes(GraphConnection sql, ElementTable kind, String graph, String owner) {
        this.sql = sql;
        this.kind = kind;
        this.graph = graph;
        this.owner = owner;
    }

    private String describeAttribute(String name) {
        return "the attribute '" + name + "' of " + kind.named(owner);
    }

    /** Sorted by name. */
    public SortedMap<String, Value> all() {
        if (sql.count(kind.sql("SELECT COUNT(*) FROM OWNER WHERE g_id = ? AND #_id = ?"), graph, owner) == 0) {
            throw kind.absent(owner);
        }
        SortedMap<String, Value> all = new TreeMap<>();
        sql.list(
                        kind.sql("SELECT #att_name, #att_type, #att_value FROM " + OWNED),
                        row -> Map.entry(row.getString(1), ElementRows.value(row.getString(2), row.getString(3))),
                        graph,
                        owner)
                .forEach(attribute -> all.put(attribute.getKey(), attribute.getValue()));
        return all;
    }

    public void add(String name, Value value) {
        sql.change(graph, describeAttribute(name), () -> {
            if (!sql.lockShared(kind.sql("OWNER WHERE g_id = ? AND #_id = ?"), graph, owner)) {
                throw kind.absent(owner);
            }
            insert(name, value);
        });
    }

    void insert(String name, Value value) {
        sql.update(
                kind.sql("INSERT INTO OWNER_att VALUES (?, ?, ?, ?, ?)"),
                graph,
                owner,
                name,
                value.text(),
                value.type().word());
    }

    /**
     * @param seen the value as the caller read it. If it has changed since, the update fails with {@link
     *     GraphException.Reason#CLASH}.
     */
    public void update(String name, Value seen, Value value) {
        change(name, name, () -> {
            Value current = all().get(name);
            if (!current.equals(seen)) {
                throw new GraphException(
                        GraphException.Reason.CLASH,
                        describeAttribute(name) + " has been changed to '" + current.text() + "' since it was read");
            }
            sql.update(
                    kind.sql("UPDATE OWNER_att SET #att_value = ?, #att_type = ?" + WHERE_NAMED),
                    value.text(),
                    value.type().word(),
                    graph,
                    owner,
                    name);
        });
    }

    public void rename(String name, String newName) {
        change(
                name,
                newName,
                () -> sql.update(
                        kind.sql("UPDATE OWNER_att SET #att_name = ?" + WHERE_NAMED), newName, graph, owner, name));
    }

    public void delete(String name) {
        change(name, name, () -> sql.update(kind.sql("DELETE FROM " + NAMED), graph, owner, name));
    }

    private void change(String name, String nameAfter, Runnable change) {
        sql.change(graph, describeAttribute(nameAfter), () -> {
            if (!sql.lock(kind.sql(NAMED), graph, owner, name)) {
                throw new GraphException(GraphException.Reason.ABSENT, describeAttribute(name) + " does not exist");
            }
            change.run();
        });
    }
}
