package org.triptych.rdf.internal.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Syntax;
import org.triptych.rdf.Term;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** Decides which blank nodes can be written inside their one parent, and which of them as lists. */
public final class Forest {
    /** A deeper node gets a label and starts anew, so that chains stay readable and within any parser's stack. */
    private static final int DEEPEST = 40;

    private final StatementIndex index;
    private final Predicate<Term> needsLabel;
    private final boolean listsHoldLiterals;
    private final Set<Term> roots = new HashSet<>();
    private final Set<Term> nested = new HashSet<>();
    private final Set<Term> brokenCells = new HashSet<>();
    private final Map<Term, List<Term>> lists = new HashMap<>();

    /** @param needsLabel the blank nodes that text outside these statements speaks of */
    public Forest(Collection<Statement> statements, Predicate<Term> needsLabel, Syntax syntax) {
        this.index = new StatementIndex(statements);
        this.needsLabel = syntax.isLineBased() ? any -> true : needsLabel;
        this.listsHoldLiterals = syntax != Syntax.RDF_XML;
        index.subjects().stream().filter(subject -> !mayNest(subject)).forEach(this::plant);
        // What is left lies on cycles.
        index.subjects().forEach(this::plant);
    }

    private boolean mayNest(Term term) {
        return term instanceof Blank && index.to(term).size() == 1 && !needsLabel.test(term) && !roots.contains(term);
    }

    private void plant(Term subject) {
        if (nested.contains(subject) || !roots.add(subject)) {
            return;
        }
        Deque<Term> pending = new ArrayDeque<>(List.of(subject));
        while (!pending.isEmpty()) {
            index.about(pending.remove()).forEach(statement -> grow(statement.object(), 1, pending));
        }
    }

    private void grow(Term node, int depth, Deque<Term> pending) {
        if (!mayNest(node)) {
            return;
        }
        if (depth > DEEPEST) {
            roots.add(node);
            pending.add(node);
            return;
        }
        nested.add(node);
        List<Term> members = takeList(node);
        for (Term child : members != null
                ? members
                : index.about(node).stream().map(Statement::object).toList()) {
            grow(child, depth + 1, pending);
        }
    }

    private List<Term> takeList(Term head) {
        List<Term> cells = new ArrayList<>();
        List<Term> members = new ArrayList<>();
        Term cell = head;
        for (;
                mayNest(cell) && index.isCell(cell) && !brokenCells.contains(cell);
                cell = index.value(cell, Vocabulary.REST)) {
            Term member = index.value(cell, Vocabulary.FIRST);
            if (member instanceof Literal && !listsHoldLiterals) {
                break;
            }
            cells.add(cell);
            members.add(member);
        }
        if (!cell.equals(Vocabulary.NIL)) {
            brokenCells.addAll(cells);
            return null;
        }
        nested.addAll(cells);
        lists.put(head, members);
        return members;
    }

    /** The subjects that stand at the top, in the order of the statements. */
    public List<Term> roots() {
        return index.subjects().stream().filter(roots::contains).toList();
    }

    /** A subject's statements: types first, and those of one property together. */
    public List<Statement> about(Term subject) {
        Map<Iri, List<Statement>> byProperty = new LinkedHashMap<>();
        byProperty.put(Vocabulary.TYPE, new ArrayList<>());
        index.about(subject)
                .forEach(statement -> byProperty
                        .computeIfAbsent(statement.predicate(), first -> new ArrayList<>())
                        .add(statement));
        return byProperty.values().stream().flatMap(List::stream).toList();
    }

    boolean isNested(Term term) {
        return nested.contains(term);
    }

    /** Whether a node needs no name: it stands inside its parent, or has none. */
    boolean isAnonymous(Term term) {
        return nested.contains(term) || term instanceof Blank && index.to(term).isEmpty() && !needsLabel.test(term);
    }

    /** Null unless the node is written as a list. */
    List<Term> members(Term head) {
        return lists.get(head);
    }
}
