package org.triptych.ui;

import java.io.IOException;
import java.sql.Connection;
import org.triptych.ui.sources.SourceNode;
import org.triptych.ui.sources.Sources;

/** A {@link SourceNode} that is a relational database, whose records a topic's occurrences can point to. */
public interface JdbcSource {

    /** Runs off the UI thread. The caller closes the connection. */
    Connection connect() throws IOException;

    /** To the database that the Sources view lists by this name; null if there is none. */
    static Connection connectTo(String name) throws IOException {
        for (SourceNode node : Sources.all()) {
            if (node instanceof JdbcSource database && node.label().equals(name)) {
                return database.connect();
            }
        }
        return null;
    }
}
