package org.triptych.topics.store;

import java.io.IOException;

/** Connects to the databases that {@code source:} addresses name. See {@link TopicStore#resolve}. */
@FunctionalInterface
public interface Databases {
    /** Returns a connection that the caller must close, or null if no database has this name. */
    java.sql.Connection connect(String name) throws IOException, java.sql.SQLException;
}
