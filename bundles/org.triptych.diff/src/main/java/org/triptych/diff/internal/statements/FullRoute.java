package org.triptych.diff.internal.statements;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSet;
import org.triptych.rdf.tools.EntityLookup;
import org.triptych.rdf.tools.NameSearch;

/**
 * Finds a delta by reading both versions whole, each on a thread of its own, into a {@link StatementTable}. The tables
 * are then compared by a {@link TableComparison}. Time is about linear in the statements, and memory holds both tables.
 */
public final class FullRoute {

    private final boolean ignoreGraphs;
    private final Progress progress;

    public FullRoute(boolean ignoreGraphs, Progress progress) {
        this.ignoreGraphs = ignoreGraphs;
        this.progress = progress;
    }

    public RouteResult compare(StatementSet older, StatementSet newer) throws InputException {
        progress.begin("Parsing", older.workUnits() + newer.workUnits());
        List<Parsed> sides = Task.both(() -> parse(older), () -> parse(newer));
        progress.begin("Comparing", 0);
        TableComparison rows = new TableComparison(sides.get(0).table, sides.get(1).table, progress);
        return UnmatchedStatements.toResult(
                sides.get(0).remainder(rows.oldGround, rows.oldStructured),
                sides.get(1).remainder(rows.newGround, rows.newStructured),
                rows.budget,
                progress);
    }

    private Parsed parse(StatementSet statements) throws InputException {
        StatementTable table = new StatementTable(ignoreGraphs);
        statements.read(table, progress);
        return new Parsed(statements, table);
    }

    private static final class Parsed implements EntityLookup {

        private final StatementSet statements;
        private final StatementTable table;
        private BlankStructures structures;

        Parsed(StatementSet statements, StatementTable table) {
            this.statements = statements;
            this.table = table;
        }

        UnmatchedStatements remainder(BitSet ground, BitSet structured) {
            return new UnmatchedStatements(this, table.get(ground), table.get(structured), table.warnings);
        }

        @Override
        public StatementSet statements() {
            return statements;
        }

        @Override
        public Map<String, String> prefixes() {
            return table.prefixes;
        }

        @Override
        public void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) {
            table.forEachAbout(subjects, action);
        }

        @Override
        public void forEachMentioning(NameSearch search, Consumer<Statement> action) {
            IntStream.range(0, table.rows()).mapToObj(table::get).forEach(action);
        }

        @Override
        public synchronized List<Statement> description(Iri entity) {
            if (structures == null) {
                structures = new BlankStructures(table);
            }
            return structures.description(entity);
        }
    }
}
