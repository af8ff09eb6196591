package org.triptych.query.tools;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.triptych.core.Problem;
import org.triptych.core.Progress;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.StatementSink;

/** What a source held when it was read, in memory. The collections are not copied, and must not change. */
public record StatementSnapshot(
        String name,
        String formatName,
        Collection<Statement> statements,
        Map<String, String> prefixes,
        List<Problem> warnings)
        implements StatementSet {
    @Override
    public void read(StatementSink sink, Progress progress) {
        warnings.forEach(sink::warning);
        prefixes.forEach(sink::prefix);
        for (Statement statement : statements) {
            progress.checkCancelled();
            sink.statement(statement);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
