package org.triptych.linked.internal;

import java.io.IOException;
import java.util.List;
import org.triptych.core.Progress;
import org.triptych.linked.LinkedIndex;
import org.triptych.query.Report;
import org.triptych.query.Source;

/** An answer in a form to compare, with how it came about. */
record IndexQueries(List<String> rows, Report report) {
    static IndexQueries of(Source source, String query) throws IOException {
        org.triptych.query.Table table = new org.triptych.query.Table(Integer.MAX_VALUE);
        Report report = source.sparql("PREFIX : <urn:x:> " + query, table, Progress.NONE);
        return new IndexQueries(
                table.rows().stream()
                        .map(row -> row.toString().replaceAll("_:[^,\\]]+", "_"))
                        .sorted()
                        .toList(),
                report);
    }

    static IndexQueries of(LinkedIndex index, String query) throws IOException {
        return of(index.source(LinkedIndex.Pruning.JOINS), query);
    }

    long fetched() {
        return report.plan().get(3).reads();
    }
}
