package org.triptych.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.Term;

/** Uses {@code org.triptych.linked}. */
final class Indexing {
    private Indexing() {}

    static List<List<Term>> run(Path folder, List<String> documents, String sparql) throws IOException {
        LinkedIndex index = new LinkedIndex(folder);
        index.build(documents, LinkedIndex.Following.NOT, Progress.NONE);
        Table answer = new Table(100);
        try (Source source = index.source(LinkedIndex.Pruning.JOINS)) {
            source.sparql(sparql, answer, Progress.NONE);
        }
        return answer.rows();
    }
}
