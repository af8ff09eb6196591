package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.query.MemorySource;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.RdfDocument;
import org.triptych.rdf.Term;

/** Uses {@code org.triptych.query}. */
final class Querying {
    private Querying() {}

    static List<List<Term>> run(Path file, String sparql) throws IOException {
        Table answer = new Table(100);
        try (Source source = MemorySource.of(RdfDocument.open(file), System.err::println, Progress.NONE)) {
            source.sparql(sparql, answer, Progress.NONE);
        }
        return answer.rows();
    }
}
