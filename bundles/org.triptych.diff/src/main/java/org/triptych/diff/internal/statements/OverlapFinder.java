package org.triptych.diff.internal.statements;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Statement;

/** Computes an overlap: a {@link TableComparison} of two plain collections of statements. */
public final class OverlapFinder {
    /** Makes the caller's result of the statements that each side alone has, and the nodes that were matched. */
    @FunctionalInterface
    public interface ResultFactory<T> {
        T of(List<Statement> oldOnly, List<Statement> newOnly, Map<Blank, Blank> oldMatches);
    }

    private OverlapFinder() {}

    public static <T> T find(
            Iterable<Statement> olds, Iterable<Statement> news, ResultFactory<T> result, Progress progress)
            throws InputException {
        List<StatementTable> tables = Task.both(() -> table(olds), () -> table(news));
        Map<Blank, Blank> oldMatches = new HashMap<>();
        TableComparison rows = new TableComparison(tables.get(0), tables.get(1), oldMatches, progress);
        rows.oldGround.or(rows.oldStructured);
        rows.newGround.or(rows.newStructured);
        return result.of(tables.get(0).get(rows.oldGround), tables.get(1).get(rows.newGround), oldMatches);
    }

    private static StatementTable table(Iterable<Statement> statements) {
        StatementTable table = new StatementTable(false);
        statements.forEach(table::statement);
        return table;
    }
}
