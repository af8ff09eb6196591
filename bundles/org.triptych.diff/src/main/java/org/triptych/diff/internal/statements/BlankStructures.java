package org.triptych.diff.internal.statements;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.triptych.core.tools.IntList;
import org.triptych.core.tools.UnionFind;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.Vocabulary;

/**
 * A table's blank-node structures: its statements with blank nodes, in the groups that are connected through those
 * nodes. A union-find over the nodes finds them in about linear time.
 *
 * <p>A triple term T that holds a blank node counts as one more node, which two rows after the table's own describe:
 * {@code T 0 subject predicate} and {@code T 0 object 0}. No statement has the predicate 0, so structures are
 * isomorphic with these rows exactly if they are with their triple terms.
 */
final class BlankStructures {

    private final StatementTable table;
    private final int[] structureOfRow;
    private final int[] firstRow;
    private final int[] rows;
    private final int[] localNumber;

    BlankStructures(StatementTable table) {
        this.table = table;
        int allRows = table.rows() + 2 * table.openTriples.size();
        UnionFind connected = new UnionFind(table.terms.size());
        for (int row = 0; row < allRows; row++) {
            int blank = anyBlank(row);
            for (int position = StatementTable.OBJECT; blank != 0 && position < StatementTable.TERMS; position++) {
                if (table.isBlank(id(row, position))) {
                    connected.join(blank, id(row, position));
                }
            }
        }
        structureOfRow = new int[allRows];
        int[] numberOfGroup = new int[table.terms.size()];
        IntList sizes = new IntList();
        for (int row = 0; row < allRows; row++) {
            int group = connected.groupOf(anyBlank(row));
            if (group != 0 && numberOfGroup[group] == 0) {
                sizes.add(0);
                numberOfGroup[group] = sizes.size();
            }
            int structure = numberOfGroup[group] - 1;
            structureOfRow[row] = structure;
            if (structure >= 0) {
                sizes.set(structure, sizes.get(structure) + 1);
            }
        }
        firstRow = new int[sizes.size() + 1];
        for (int structure = 0; structure < sizes.size(); structure++) {
            firstRow[structure + 1] = firstRow[structure] + sizes.get(structure);
        }
        rows = new int[firstRow[sizes.size()]];
        int[] filled = firstRow.clone();
        for (int row = 0; row < allRows; row++) {
            if (structureOfRow[row] >= 0) {
                rows[filled[structureOfRow[row]]++] = row;
            }
        }
        localNumber = new int[table.terms.size()];
    }

    private int id(int row, int position) {
        int extra = row - table.rows();
        if (extra < 0) {
            return table.id(row, position);
        }
        int triple = table.openTriples.get(extra / 2);
        int[] parts = table.terms.partsOf(triple);
        int[] cells = extra % 2 == 0 ? new int[] {triple, 0, parts[0], parts[1]} : new int[] {triple, 0, parts[2], 0};
        return cells[position];
    }

    private int anyBlank(int row) {
        return row < table.rows() ? table.anyBlank(row) : id(row, StatementTable.SUBJECT);
    }

    int count() {
        return firstRow.length - 1;
    }

    void markRows(int structure, BitSet marked) {
        for (int i = firstRow[structure]; i < firstRow[structure + 1]; i++) {
            if (rows[i] < table.rows()) {
                marked.set(rows[i]);
            }
        }
    }

    /** @param sharedId turns this table's term numbers into those that both versions use */
    StructureShape shape(int structure, IntUnaryOperator sharedId) {
        int[] cells = new int[(firstRow[structure + 1] - firstRow[structure]) * StatementTable.TERMS];
        int nodes = 0;
        for (int i = 0; i < cells.length; i++) {
            int id = id(rows[firstRow[structure] + i / StatementTable.TERMS], i % StatementTable.TERMS);
            if (table.isBlank(id)) {
                // A node lies in one structure only, and gets the same number each time.
                localNumber[id] = localNumber[id] == 0 ? nodes + 1 : localNumber[id];
                nodes = Math.max(nodes, localNumber[id]);
                cells[i] = -localNumber[id];
            } else {
                cells[i] = sharedId.applyAsInt(id);
            }
        }
        return new StructureShape(nodes, cells);
    }

    /** A structure's blank nodes and the triple terms that hold them, in the order of their numbers in its shape. */
    List<Term> nodes(int structure) {
        Set<Integer> ids = new LinkedHashSet<>();
        for (int i = firstRow[structure]; i < firstRow[structure + 1]; i++) {
            for (int position = 0; position < StatementTable.TERMS; position++) {
                if (table.isBlank(id(rows[i], position))) {
                    ids.add(id(rows[i], position));
                }
            }
        }
        return ids.stream().map(table.terms::get).toList();
    }

    /** An entity's statements, with the structures that hang from it or annotate its axioms. */
    List<Statement> description(Iri entity) {
        int id = table.terms.find(entity);
        int annotatedSource = table.terms.find(Vocabulary.ANNOTATED_SOURCE);
        int reifies = table.terms.find(Vocabulary.REIFIES);
        BitSet chosen = new BitSet();
        for (int row = 0; row < table.rows() && id > 0; row++) {
            boolean belongs = table.id(row, StatementTable.SUBJECT) == id
                    || table.id(row, StatementTable.OBJECT) == id
                            && table.id(row, StatementTable.PREDICATE) == annotatedSource
                    || isReifierOf(row, id, reifies);
            if (belongs && !chosen.get(row)) {
                chosen.set(row);
                if (structureOfRow[row] >= 0) {
                    markRows(structureOfRow[row], chosen);
                }
            }
        }
        return table.get(chosen);
    }

    /** Whether a row says that a blank node reifies a triple about the entity. */
    private boolean isReifierOf(int row, int entity, int reifies) {
        int object = table.id(row, StatementTable.OBJECT);
        return table.id(row, StatementTable.PREDICATE) == reifies
                && table.isBlank(table.id(row, StatementTable.SUBJECT))
                && table.terms.isTriple(object)
                && table.terms.partsOf(object)[0] == entity;
    }
}
