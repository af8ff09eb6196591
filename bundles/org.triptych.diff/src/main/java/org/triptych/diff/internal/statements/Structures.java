package org.triptych.diff.internal.statements;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.triptych.core.tools.IntList;
import org.triptych.core.tools.Partition;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.tools.Vocabulary;

/** A table's blank-node structures: its statements with blank nodes, in the groups that those nodes tie together. */
final class Structures {

    private final StatementTable table;
    private final int[] structureOfRow;
    private final int[] firstRow;
    private final int[] rows;
    private final int[] localNumber;

    Structures(StatementTable table) {
        this.table = table;
        Partition tied = new Partition(table.terms.size());
        for (int row = 0; row < table.rows(); row++) {
            int blank = table.anyBlank(row);
            for (int position = StatementTable.OBJECT; blank != 0 && position < StatementTable.TERMS; position++) {
                if (table.isBlank(table.id(row, position))) {
                    tied.join(blank, table.id(row, position));
                }
            }
        }
        structureOfRow = new int[table.rows()];
        int[] numberOfGroup = new int[table.terms.size()];
        IntList sizes = new IntList();
        for (int row = 0; row < table.rows(); row++) {
            int group = tied.groupOf(table.anyBlank(row));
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
        for (int row = 0; row < table.rows(); row++) {
            if (structureOfRow[row] >= 0) {
                rows[filled[structureOfRow[row]]++] = row;
            }
        }
        localNumber = new int[table.terms.size()];
    }

    int count() {
        return firstRow.length - 1;
    }

    void markRows(int structure, BitSet marked) {
        for (int i = firstRow[structure]; i < firstRow[structure + 1]; i++) {
            marked.set(rows[i]);
        }
    }

    /** @param sharedId turns this table's term numbers into those that both versions use */
    Shape shape(int structure, IntUnaryOperator sharedId) {
        int[] cells = new int[(firstRow[structure + 1] - firstRow[structure]) * StatementTable.TERMS];
        int nodes = 0;
        for (int i = 0; i < cells.length; i++) {
            int id = table.id(rows[firstRow[structure] + i / StatementTable.TERMS], i % StatementTable.TERMS);
            if (table.isBlank(id)) {
                // A node lies in one structure only, and gets the same number each time.
                localNumber[id] = localNumber[id] == 0 ? nodes + 1 : localNumber[id];
                nodes = Math.max(nodes, localNumber[id]);
                cells[i] = -localNumber[id];
            } else {
                cells[i] = sharedId.applyAsInt(id);
            }
        }
        return new Shape(nodes, cells);
    }

    /** A structure's blank nodes, in the order of their numbers in its shape. */
    List<Blank> nodes(int structure) {
        Set<Integer> ids = new LinkedHashSet<>();
        for (int i = firstRow[structure]; i < firstRow[structure + 1]; i++) {
            for (int position = 0; position < StatementTable.TERMS; position++) {
                if (table.isBlank(table.id(rows[i], position))) {
                    ids.add(table.id(rows[i], position));
                }
            }
        }
        return ids.stream().map(id -> (Blank) table.terms.get(id)).toList();
    }

    /** An entity's statements, with the structures that hang from it or annotate its axioms. */
    List<Statement> description(Iri entity) {
        int id = table.terms.find(entity);
        int annotatedSource = table.terms.find(Vocabulary.ANNOTATED_SOURCE);
        BitSet chosen = new BitSet();
        for (int row = 0; row < table.rows() && id > 0; row++) {
            boolean belongs = table.id(row, StatementTable.SUBJECT) == id
                    || table.id(row, StatementTable.OBJECT) == id
                            && table.id(row, StatementTable.PREDICATE) == annotatedSource;
            if (belongs && !chosen.get(row)) {
                chosen.set(row);
                if (structureOfRow[row] >= 0) {
                    markRows(structureOfRow[row], chosen);
                }
            }
        }
        return table.get(chosen);
    }
}
