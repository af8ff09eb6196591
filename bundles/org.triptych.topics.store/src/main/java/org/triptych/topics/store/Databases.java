package org.triptych.topics.store;

import java.io.IOException;

/** The databases that the user has set up as sources, which addresses name. */
@FunctionalInterface
public interface Databases {
    /** A connection that the caller closes; null if no database has this name. */
    java.sql.Connection connect(String name) throws IOException, java.sql.SQLException;
}
