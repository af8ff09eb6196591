package org.triptych.graph.internal;

import org.triptych.graph.GraphException;

/** The names that differ between the tables of vertices and those of edges. */
public enum ElementTable {
    VERTEX("vertex", "v"),
    EDGE("edge", "e");

    private final String table;
    private final String letter;

    ElementTable(String table, String letter) {
        this.table = table;
        this.letter = letter;
    }

    /** Fills in SQL that says {@code OWNER} for the table and {@code #} for the first letter of its columns. */
    public String sql(String template) {
        return template.replace("OWNER", table).replace("#", letter);
    }

    public String named(String id) {
        return "the " + table + " '" + id + "'";
    }

    public GraphException absent(String id) {
        return new GraphException(GraphException.Reason.ABSENT, named(id) + " does not exist");
    }
}
