package org.triptych.rdf.tools;

import org.triptych.core.Problem;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;

/** Passes a document on to a sink that takes several, and keeps its blank nodes apart from theirs by a prefix. */
public record SeparateBlanks(StatementSink sink, String labelPrefix) implements StatementSink {

    @Override
    public void statement(Statement statement) {
        sink.statement(statement.mapBlanks(node -> new Blank(labelPrefix + node.label())));
    }

    @Override
    public void prefix(String prefix, String namespace) {
        sink.prefix(prefix, namespace);
    }

    @Override
    public void warning(Problem problem) {
        sink.warning(problem);
    }
}
