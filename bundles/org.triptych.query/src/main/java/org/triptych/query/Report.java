package org.triptych.query;

import java.io.IOException;
import java.util.List;
import org.triptych.core.tools.Counts;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/**
 * How a query was answered.
 *
 * @param plan its steps in order; empty if the source does not tell
 * @param warnings why the answer may be incomplete
 */
public record Report(List<Step> plan, List<String> warnings) {
    public static final List<String> COLUMNS = List.of("Step", "Reads, estimated", "Reads", "Rows, estimated", "Rows");

    /** A number that is not known is negative. */
    public record Step(String what, double estimatedReads, long reads, double estimatedRows, long rows) {
        /** Under {@link #COLUMNS}. */
        public List<String> cells() {
            return List.of(what, number(estimatedReads), number(reads), number(estimatedRows), number(rows));
        }

        private static String number(double value) {
            if (value < 0) {
                return "";
            }
            return value > 0 && value < 1 ? "<1" : Counts.of(Math.round(value));
        }
    }

    public Report(List<Step> plan) {
        this(plan, List.of());
    }

    public void writePlan(Results results) throws IOException {
        results.columns(COLUMNS);
        for (Step step : plan) {
            results.row(step.cells().stream()
                    .<Term>map(cell -> Literal.string(cell, ""))
                    .toList());
        }
    }
}
