package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Statement;

/** Uses {@code org.triptych.rdf}. */
final class Reading {
    private Reading() {}

    static List<Statement> run(Path file) throws IOException {
        List<Statement> statements = new ArrayList<>();
        RdfDocument.open(file).read(statements::add, Progress.NONE);
        return statements;
    }
}
