package org.triptych.diff.internal.statements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.triptych.core.Problem;
import org.triptych.core.tools.Hashes;
import org.triptych.core.tools.IntList;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.StatementSink;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;

/** A set of statements as rows of term numbers, in the order of their first appearance. */
final class StatementTable implements StatementSink {

    static final int SUBJECT = 0;
    static final int PREDICATE = 1;
    static final int OBJECT = 2;
    static final int GRAPH = 3;
    static final int TERMS = 4;
    private static final int WIDTH = TERMS + 1;

    final TermTable terms = new TermTable();
    final Map<String, String> prefixes = new HashMap<>();
    final Set<Problem> warnings = new LinkedHashSet<>();

    /** The triple terms that hold a blank node. */
    final IntList openTriples = new IntList();

    private final boolean ignoreGraphs;
    private final BitSet blanks = new BitSet();
    private int[] cells = new int[256 * WIDTH];
    private int[] slots = new int[512];
    private int rows;

    StatementTable(boolean ignoreGraphs) {
        this.ignoreGraphs = ignoreGraphs;
    }

    @Override
    public void statement(Statement statement) {
        int subject = add(statement.subject());
        int predicate = add(statement.predicate());
        int object = add(statement.object());
        int graph = ignoreGraphs ? 0 : add(statement.graph());
        int slot = slotOf(subject, predicate, object, graph);
        if (slots[slot] != 0) {
            return;
        }
        int at = rows * WIDTH;
        cells[at + SUBJECT] = subject;
        cells[at + PREDICATE] = predicate;
        cells[at + OBJECT] = object;
        cells[at + GRAPH] = graph;
        cells[at + TERMS] = statement.line();
        slots[slot] = ++rows;
        if (rows * WIDTH == cells.length) {
            cells = Arrays.copyOf(cells, (rows + rows / 4) * WIDTH);
        }
        if (rows > slots.length * 0.7) {
            slots = new int[2 * slots.length];
            for (int row = 0; row < rows; row++) {
                slots[slotOf(id(row, SUBJECT), id(row, PREDICATE), id(row, OBJECT), id(row, GRAPH))] = row + 1;
            }
        }
    }

    @Override
    public void prefix(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
    }

    @Override
    public void warning(Problem problem) {
        warnings.add(problem);
    }

    private int add(Term term) {
        int id = terms.add(term);
        if (term instanceof Blank) {
            blanks.set(id);
        } else if (term instanceof TripleTerm triple && triple.hasBlank() && !blanks.get(id)) {
            blanks.set(id);
            openTriples.add(id);
            add(triple.subject());
            add(triple.object());
        }
        return id;
    }

    private int slotOf(int subject, int predicate, int object, int graph) {
        long hash = Hashes.combine((long) subject << Integer.SIZE | object, (long) graph << Integer.SIZE | predicate);
        for (int slot = (int) hash & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
            int at = (slots[slot] - 1) * WIDTH;
            if (at < 0
                    || cells[at + SUBJECT] == subject
                            && cells[at + PREDICATE] == predicate
                            && cells[at + OBJECT] == object
                            && cells[at + GRAPH] == graph) {
                return slot;
            }
        }
    }

    /** The row with these terms, or -1. */
    int rowOf(int subject, int predicate, int object, int graph) {
        return slots[slotOf(subject, predicate, object, graph)] - 1;
    }

    int rows() {
        return rows;
    }

    int id(int row, int position) {
        return cells[row * WIDTH + position];
    }

    /** Whether a term has no name of its own: it is a blank node, or a triple term that holds one. */
    boolean isBlank(int id) {
        return blanks.get(id);
    }

    /** The number of one of a row's blank nodes, or 0 if it has none. */
    int anyBlank(int row) {
        for (int position = 0; position < TERMS; position++) {
            if (position != PREDICATE && isBlank(id(row, position))) {
                return id(row, position);
            }
        }
        return 0;
    }

    Statement get(int row) {
        return new Statement(
                terms.get(id(row, SUBJECT)),
                (Iri) terms.get(id(row, PREDICATE)),
                terms.get(id(row, OBJECT)),
                terms.get(id(row, GRAPH)),
                id(row, TERMS));
    }

    List<Statement> get(BitSet chosen) {
        return chosen.stream().mapToObj(this::get).collect(Collectors.toCollection(ArrayList::new));
    }

    void forEachAbout(Set<Iri> subjects, Consumer<Statement> action) {
        BitSet ids = new BitSet();
        subjects.stream().mapToInt(terms::find).filter(id -> id > 0).forEach(ids::set);
        for (int row = 0; row < rows && !ids.isEmpty(); row++) {
            if (ids.get(id(row, SUBJECT))) {
                action.accept(get(row));
            }
        }
    }
}
