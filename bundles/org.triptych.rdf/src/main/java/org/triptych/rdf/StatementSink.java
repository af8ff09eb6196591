package org.triptych.rdf;

import org.triptych.core.Problem;

/** Receives what a document says, in the order of its text. A statement that is written twice comes twice. */
@FunctionalInterface
public interface StatementSink {

    void statement(Statement statement);

    default void prefix(String prefix, String namespace) {}

    /** Reports a problem that does not stop the reading. */
    default void warning(Problem problem) {}
}
