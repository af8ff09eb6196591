package org.triptych.rdf;

import java.util.ArrayList;
import java.util.List;
import org.triptych.core.InputException;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.core.TextFile;

/** All that a document says. */
record Reading(Syntax syntax, List<Statement> statements, List<Problem> warnings) implements StatementSink {

    static final String RDF_ROOT = "<rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#' xmlns='urn:x:'>";

    static Reading of(String name, String text) throws InputException {
        return of(new RdfDocument(TextFile.of(text, name, null), RdfDocument.DEFAULT_BASE));
    }

    static Reading of(RdfDocument document) throws InputException {
        Reading reading = new Reading(document.syntax(), new ArrayList<>(), new ArrayList<>());
        document.read(reading, Progress.NONE);
        return reading;
    }

    @Override
    public void statement(Statement statement) {
        statements.add(statement);
    }

    @Override
    public void warning(Problem problem) {
        warnings.add(problem);
    }
}
