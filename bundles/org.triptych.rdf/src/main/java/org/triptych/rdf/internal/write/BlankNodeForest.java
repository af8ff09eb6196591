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
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/**
 * Arranges statements as trees for writing: it decides which blank nodes can be written inside their parent, and which
 * of those as lists.
 *
 * <p>A blank node can be nested if exactly one statement refers to it, and nothing else needs its label. All other
 * subjects are roots, and the trees grow down from them. So {@code :a :p _:x . _:x :q 1 .} has the root {@code :a}, and
 * becomes {@code :a :p [ :q 1 ]}. Nodes that no tree reaches lie on a cycle, and one of each cycle becomes a root. The
 * time is linear in the number of statements.
 */
public final class BlankNodeForest {
    /** A deeper node gets a label and becomes a root, so that chains stay readable and within any parser's stack. */
    private static final int MAX_DEPTH = 40;

    private final InlineAnnotations annotations;
    private final StatementIndex index;
    private final Predicate<Term> needsLabel;
    private final boolean valuesInLists;
    private final Set<Term> roots = new HashSet<>();
    private final Set<Term> nested = new HashSet<>();
    /** The cells that are known not to lead to {@code rdf:nil}, so that no chain is followed twice. */
    private final Set<Term> brokenCells = new HashSet<>();

    private final Map<Term, List<Term>> lists = new HashMap<>();

    /** @param needsLabel the blank nodes that text outside these statements speaks of */
    public BlankNodeForest(Collection<Statement> statements, Predicate<Term> needsLabel, Abbreviations abbreviations) {
        this(statements, needsLabel, abbreviations, any -> false);
    }

    /** @param takesAnnotations the statements outside these that have text to which an annotation can be added */
    public BlankNodeForest(
            Collection<Statement> statements,
            Predicate<Term> needsLabel,
            Abbreviations abbreviations,
            Predicate<Statement> takesAnnotations) {
        boolean annotates = abbreviations.annotations() && statements.stream().anyMatch(Statement::needsRdf12);
        Set<Statement> asserted = annotates ? new HashSet<>(statements) : Set.of();
        this.annotations = new InlineAnnotations(
                statements,
                (reifies, annotated) ->
                        annotates && (asserted.contains(annotated) || takesAnnotations.test(annotated)));
        this.index = new StatementIndex(annotations.others());
        this.needsLabel = abbreviations.nesting() ? needsLabel : any -> true;
        this.valuesInLists = abbreviations.valuesInLists();
        index.subjects().stream().filter(subject -> !mayNest(subject)).forEach(this::addRoot);
        Deque<Term> pending = new ArrayDeque<>();
        annotations.annotated().stream()
                .filter(takesAnnotations)
                .flatMap(statement -> reifiers(statement).stream())
                .forEach(reifier -> nest(reifier, 1, pending));
        nestBelow(pending);
        // What is left lies on cycles.
        index.subjects().forEach(this::addRoot);
    }

    /** The nodes that name a graph or stand in several, and so need a label. */
    public static Set<Term> sharedNodes(Map<Term, List<Statement>> graphs) {
        Set<Term> shared = new HashSet<>(graphs.keySet());
        Set<Blank> seen = new HashSet<>();
        if (graphs.size() > 1) {
            for (List<Statement> graph : graphs.values()) {
                graph.stream()
                        .flatMap(Statement::blanks)
                        .distinct()
                        .filter(blank -> !seen.add(blank))
                        .forEach(shared::add);
            }
        }
        return shared;
    }

    private int uses(Term node) {
        return index.to(node).size() + annotations.by(node).size();
    }

    private boolean mayNest(Term term) {
        return term instanceof Blank
                && uses(term) == 1
                && index.to(term).stream().allMatch(parent -> parent.object().equals(term))
                && !needsLabel.test(term)
                && !roots.contains(term);
    }

    private void addRoot(Term subject) {
        if (nested.contains(subject) || !roots.add(subject)) {
            return;
        }
        nestBelow(new ArrayDeque<>(List.of(subject)));
    }

    private void nestBelow(Deque<Term> pending) {
        while (!pending.isEmpty()) {
            children(pending.remove()).forEach(child -> nest(child, 1, pending));
        }
    }

    private List<Term> children(Term node) {
        List<Term> children = new ArrayList<>();
        for (Statement statement : index.about(node)) {
            children.add(statement.object());
            children.addAll(reifiers(statement));
        }
        return children;
    }

    private void nest(Term node, int depth, Deque<Term> pending) {
        if (!mayNest(node)) {
            return;
        }
        if (depth > MAX_DEPTH) {
            roots.add(node);
            pending.add(node);
            return;
        }
        nested.add(node);
        List<Term> members = annotations.by(node).isEmpty() ? nestAsList(node) : null;
        for (Term child : members != null ? members : children(node)) {
            nest(child, depth + 1, pending);
        }
    }

    /** Returns the members, or null if the node does not start a list that brackets can write. */
    private List<Term> nestAsList(Term head) {
        List<Term> cells = new ArrayList<>();
        List<Term> members = new ArrayList<>();
        Term cell = head;
        for (;
                mayNest(cell) && index.isCell(cell) && !brokenCells.contains(cell);
                cell = index.value(cell, Vocabulary.REST)) {
            Term member = index.value(cell, Vocabulary.FIRST);
            if (!valuesInLists && (member instanceof Literal || member instanceof TripleTerm)) {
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

    /** The statements that have {@link #reifiers}. */
    public Set<Statement> annotated() {
        return annotations.annotated();
    }

    /**
     * Returns the reifiers that are written beside a statement. Their {@code rdf:reifies} statements are left out of
     * {@link #about}.
     */
    public List<Term> reifiers(Statement annotated) {
        return annotations.on(annotated).stream().map(Statement::subject).toList();
    }

    public boolean isNested(Term term) {
        return nested.contains(term);
    }

    /** Whether a node needs no name: it stands inside its parent, or has none. */
    public boolean isAnonymous(Term term) {
        return nested.contains(term) || term instanceof Blank && uses(term) == 0 && !needsLabel.test(term);
    }

    /** Returns null unless the node is written as a list. */
    public List<Term> members(Term head) {
        return lists.get(head);
    }
}
