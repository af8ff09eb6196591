package org.triptych.diff.internal.statements;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.core.tools.Task;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Term;

/**
 * Cancels out what two tables share, and leaves the rows that only one has.
 *
 * <p>The new table's term numbers are first translated into the old table's. A statement without blank nodes is then
 * looked up by its four numbers. A structure is looked up by its {@link StructureShape#signature signature}, and
 * confirmed by {@link Isomorphism}. Structures cancel one for one: of two identical restrictions in the old version and
 * one in the new, one is left. The cost is linear but for hard cases of isomorphism.
 */
final class TableComparison {

    final BitSet oldGround = new BitSet();
    final BitSet newGround = new BitSet();
    final BitSet oldStructured = new BitSet();
    final BitSet newStructured = new BitSet();
    final Isomorphism.Budget budget = new Isomorphism.Budget();

    private final StatementTable oldTable;
    private final StatementTable newTable;
    private final Progress progress;
    private final int[] sharedIds;
    private final Map<Blank, Blank> oldMatches;

    TableComparison(StatementTable oldTable, StatementTable newTable, Progress progress) throws InputException {
        this(oldTable, newTable, null, progress);
    }

    /** @param oldMatches takes, for each node of a cancelled structure in the new table, its node in the old; may be null */
    TableComparison(StatementTable oldTable, StatementTable newTable, Map<Blank, Blank> oldMatches, Progress progress)
            throws InputException {
        this.oldMatches = oldMatches;
        this.oldTable = oldTable;
        this.newTable = newTable;
        this.progress = progress;
        sharedIds = new int[newTable.terms.size()];
        List<BlankStructures> structures = Task.both(
                () -> {
                    BlankStructures found = new BlankStructures(oldTable);
                    shareIds(0, sharedIds.length / 2);
                    return found;
                },
                () -> {
                    BlankStructures found = new BlankStructures(newTable);
                    shareIds(sharedIds.length / 2, sharedIds.length);
                    return found;
                });
        Task.both(this::compareGround, () -> compareStructures(structures.get(0), structures.get(1)));
    }

    private void shareIds(int from, int to) {
        for (int id = Math.max(1, from); id < to; id++) {
            int oldId = newTable.isBlank(id) ? TermTable.ABSENT : oldTable.terms.find(newTable.terms.get(id));
            sharedIds[id] = oldId == TermTable.ABSENT ? oldTable.terms.size() + id : oldId;
        }
    }

    private BitSet compareGround() {
        for (int row = 0; row < oldTable.rows(); row++) {
            if (oldTable.anyBlank(row) == 0) {
                oldGround.set(row);
            }
        }
        BitSet shared = new BitSet();
        for (int row = 0; row < newTable.rows(); row++) {
            if (newTable.anyBlank(row) == 0) {
                int oldRow = oldTable.rowOf(
                        sharedIds[newTable.id(row, StatementTable.SUBJECT)],
                        sharedIds[newTable.id(row, StatementTable.PREDICATE)],
                        sharedIds[newTable.id(row, StatementTable.OBJECT)],
                        sharedIds[newTable.id(row, StatementTable.GRAPH)]);
                if (oldRow < 0) {
                    newGround.set(row);
                } else {
                    shared.set(oldRow);
                }
            }
        }
        oldGround.andNot(shared);
        return oldGround;
    }

    private BitSet compareStructures(BlankStructures olds, BlankStructures news) {
        HashBuckets waiting = new HashBuckets(olds.count());
        for (int old = olds.count() - 1; old >= 0; old--) {
            waiting.put(olds.shape(old, id -> id).signature(), old);
        }
        BitSet matched = new BitSet();
        for (int structure = 0; structure < news.count(); structure++) {
            progress.checkCancelled();
            StructureShape shape = news.shape(structure, id -> sharedIds[id]);
            int current = structure;
            int match = waiting.take(shape.signature(), old -> {
                int[] mapping = Isomorphism.mapping(olds.shape(old, id -> id), shape, budget, progress);
                if (mapping != null && oldMatches != null) {
                    List<Term> oldNodes = olds.nodes(old);
                    List<Term> newNodes = news.nodes(current);
                    for (int node = 0; node < mapping.length; node++) {
                        if (oldNodes.get(node) instanceof Blank oldMatch) {
                            oldMatches.put((Blank) newNodes.get(mapping[node]), oldMatch);
                        }
                    }
                }
                return mapping != null;
            });
            if (match < 0) {
                news.markRows(structure, newStructured);
            } else {
                matched.set(match);
            }
        }
        for (int old = matched.nextClearBit(0); old < olds.count(); old = matched.nextClearBit(old + 1)) {
            olds.markRows(old, oldStructured);
        }
        return oldStructured;
    }
}
