package org.triptych.query.tools.drawing;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.triptych.core.Progress;
import org.triptych.query.Report;
import org.triptych.query.Source;
import org.triptych.query.Table;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Runs a diagram's queries on its source, one at a time.
 *
 * @param scope rewrites each graph pattern
 * @param warnsOfCutOffs whether a warning means that rows are missing, as an endpoint's does
 * @param warnings hears the source's reasons why an answer may be incomplete
 */
record DiagramQueries(Source source, UnaryOperator<String> scope, boolean warnsOfCutOffs, Consumer<String> warnings) {

    /** @param isWhole false if there are more rows, or the source says that there may be */
    record Answer(List<List<Term>> rows, boolean isWhole) {

        /** For rows of a subject, a predicate and an object. */
        List<Statement> statements() {
            return rows.stream()
                    .map(row -> new Statement(row.get(0), (Iri) row.get(1), row.get(2), null, 0))
                    .toList();
        }
    }

    Answer select(String variables, String pattern, int mostRows, Progress progress) throws IOException {
        Table table = new Table(mostRows, true);
        String query = "SELECT DISTINCT " + variables + " { " + scope.apply(pattern) + " } LIMIT " + (mostRows + 1L);
        Report report;
        synchronized (source) {
            report = source.sparql(query, table, progress);
        }
        report.warnings().forEach(warnings);
        boolean isCutOff = warnsOfCutOffs && !report.warnings().isEmpty();
        return new Answer(table.rows(), !table.isCut() && !isCutOff);
    }
}
