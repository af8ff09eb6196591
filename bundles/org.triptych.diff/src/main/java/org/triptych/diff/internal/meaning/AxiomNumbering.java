package org.triptych.diff.internal.meaning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;
import org.triptych.rdf.TripleTerm;
import org.triptych.rdf.tools.StatementIndex;
import org.triptych.rdf.tools.Vocabulary;

/** One pass of {@link AxiomKeys} over the statements of one version. */
final class AxiomNumbering {
    private static final Set<Iri> MEMBERS =
            Set.of(new Iri(Vocabulary.OWL + "members"), new Iri(Vocabulary.OWL + "distinctMembers"));
    private static final Set<Iri> ANNOTATED =
            Set.of(Vocabulary.ANNOTATED_SOURCE, Vocabulary.ANNOTATED_PROPERTY, Vocabulary.ANNOTATED_TARGET);
    private static final Set<Term> LIST_TYPES =
            Set.of(new Iri(Vocabulary.RDF + "List"), new Iri(Vocabulary.SWRL + "AtomList"));
    private static final Term AXIOM = new Iri(Vocabulary.OWL + "Axiom");
    private static final Pattern NATURAL = Pattern.compile("\\+?0*(\\d+)");

    private final StatementIndex index;
    private final AxiomKeys keys;
    private final Map<Term, Integer> nodes = new HashMap<>();
    private final Map<Statement, Integer> axioms = new HashMap<>();

    AxiomNumbering(Collection<Statement> statements, AxiomKeys keys) {
        this.index = new StatementIndex(statements);
        this.keys = keys;
    }

    Map<Statement, Integer> axioms() {
        numberFromLeaves();
        for (Term subject : index.subjects()) {
            boolean unknown = !(subject instanceof Iri) && !nodes.containsKey(subject);
            for (Statement statement : index.about(subject)) {
                if (unknown) {
                    axioms.put(statement, keys.unique());
                } else if (subject instanceof Iri || AxiomForms.isAboutExpression(statement.predicate())) {
                    axioms.put(statement, axiom(subject, statement.predicate(), statement.object(), statement.graph()));
                }
            }
        }
        return axioms;
    }

    /**
     * Numbers each blank node after its children. Nodes on or above a cycle are never reached, and stay without a
     * number.
     */
    private void numberFromLeaves() {
        Map<Term, Long> waiting = new HashMap<>();
        Deque<Term> ready = new ArrayDeque<>();
        for (Term subject : index.subjects()) {
            if (subject instanceof Blank) {
                long children = index.about(subject).stream()
                        .filter(statement -> statement.object() instanceof Blank child
                                && !index.about(child).isEmpty())
                        .count();
                waiting.put(subject, children);
                if (children == 0) {
                    ready.add(subject);
                }
            }
        }
        for (Term node = ready.poll(); node != null; node = ready.poll()) {
            nodes.put(node, numberNode(node));
            for (Statement parent : index.to(node)) {
                if (parent.subject() instanceof Blank && waiting.merge(parent.subject(), -1L, Long::sum) == 0) {
                    ready.add(parent.subject());
                }
            }
        }
    }

    private int numberNode(Term node) {
        List<Statement> all = index.about(node);
        List<Statement> parts = all.stream()
                .filter(statement -> !AxiomForms.isAboutExpression(statement.predicate()))
                .toList();
        boolean isSyntax = parts.stream().map(Statement::predicate).anyMatch(AxiomForms::isConstructor);
        if (isSyntax && isInGraph(all, all.get(0).graph())) {
            OptionalInt axiom = numberAnnotationNode(node, parts);
            axiom = axiom.isPresent() ? axiom : axiomOfMany(parts);
            if (axiom.isPresent()) {
                return axiom.getAsInt();
            }
        }
        int number = isSyntax ? keys.number(edges(parts)) : keys.unique();
        boolean isRoot =
                index.to(node).stream().allMatch(parent -> parent.predicate().equals(Vocabulary.ANNOTATED_SOURCE));
        boolean isAnnotatedExpression = !index.to(node).isEmpty() && isSyntax && !isRule(parts);
        if (isRoot && parts.size() == all.size() && !isAnnotatedExpression) {
            parts.forEach(statement -> axioms.put(statement, number));
        }
        return number;
    }

    private static boolean isRule(List<Statement> parts) {
        return parts.stream()
                .anyMatch(statement -> statement.predicate().value().startsWith(Vocabulary.SWRL));
    }

    private static boolean isInGraph(List<Statement> statements, Term graph) {
        return statements.stream().allMatch(statement -> Objects.equals(statement.graph(), graph));
    }

    /** Numbers a node that carries the annotations of an axiom or of another annotation. Empty for any other. */
    private OptionalInt numberAnnotationNode(Term node, List<Statement> parts) {
        Term source = index.value(node, Vocabulary.ANNOTATED_SOURCE);
        Term target = index.value(node, Vocabulary.ANNOTATED_TARGET);
        List<Statement> annotations = parts.stream()
                .filter(statement -> !ANNOTATED.contains(statement.predicate()))
                .toList();
        if (source == null
                || target == null
                || annotations.size() + ANNOTATED.size() != parts.size()
                || !(index.value(node, Vocabulary.ANNOTATED_PROPERTY) instanceof Iri property)) {
            return OptionalInt.empty();
        }
        int number = annotated(
                axiom(source, property, target, parts.get(0).graph()),
                annotations.stream()
                        .filter(annotation -> !AXIOM.equals(annotation.object())
                                || !annotation.predicate().equals(Vocabulary.TYPE))
                        .toList());
        parts.forEach(statement -> axioms.put(statement, number));
        return OptionalInt.of(number);
    }

    /** Numbers a node such as an {@code owl:AllDifferent}, which holds its annotations itself. Empty for any other. */
    private OptionalInt axiomOfMany(List<Statement> parts) {
        List<Statement> types = parts.stream()
                .filter(statement -> statement.predicate().equals(Vocabulary.TYPE))
                .toList();
        List<Statement> lists = parts.stream()
                .filter(statement -> MEMBERS.contains(statement.predicate()))
                .toList();
        if (types.size() != 1 || lists.size() != 1) {
            return OptionalInt.empty();
        }
        Term graph = parts.get(0).graph();
        Iri property = AxiomForms.pairwiseProperty(types.get(0).object());
        List<Integer> members = members(lists.get(0).object(), graph);
        if (property == null || members == null) {
            return OptionalInt.empty();
        }
        Collections.sort(members);
        int axiom = keys.number(List.of(property, members, graph(graph)));
        List<Statement> annotations = new ArrayList<>(parts);
        for (Statement head : List.of(types.get(0), lists.get(0))) {
            axioms.put(head, axiom);
            annotations.remove(head);
        }
        int whole = annotations.isEmpty() ? axiom : annotated(axiom, annotations);
        annotations.forEach(annotation -> axioms.put(annotation, whole));
        return OptionalInt.of(whole);
    }

    private int annotated(int axiom, List<Statement> annotations) {
        return keys.number(List.of(axiom, edges(annotations)));
    }

    private int axiom(Term subject, Iri property, Term object, Term graph) {
        List<Integer> ends = Arrays.asList(term(subject), value(property, object, graph));
        if (AxiomForms.isSymmetric(property) && !(object instanceof Literal)) {
            Collections.sort(ends);
        }
        return keys.number(List.of(property, ends, graph(graph)));
    }

    private Set<List<Object>> edges(List<Statement> statements) {
        Set<List<Object>> edges = new HashSet<>();
        for (Statement statement : statements) {
            Iri property = statement.predicate();
            edges.add(List.of(
                    property, value(property, statement.object(), statement.graph()), graph(statement.graph())));
        }
        return edges;
    }

    private int value(Iri property, Term object, Term graph) {
        if (object instanceof Literal count && AxiomForms.isCardinality(property)) {
            Matcher natural = NATURAL.matcher(count.text());
            boolean numeric = count.datatype().value().matches(".*XMLSchema#(\\w*[iI]nteger|int|long|decimal)");
            return keys.number(numeric && natural.matches() ? natural.group(1) : count);
        }
        boolean isSyntax =
                property.value().startsWith(Vocabulary.OWL) || property.value().startsWith(Vocabulary.SWRL);
        List<Integer> members = isSyntax && object instanceof Blank ? members(object, graph) : null;
        if (members == null) {
            return term(object);
        }
        if (AxiomForms.isUnordered(property)) {
            Collections.sort(members);
        }
        return keys.number(List.of(Vocabulary.FIRST, members));
    }

    /** The numbers of a list's members. Null unless this is a list whose cells have no other statements. */
    private List<Integer> members(Term list, Term graph) {
        List<Integer> members = new ArrayList<>();
        Term cell = list;
        // A cell with a number is on no cycle.
        for (; nodes.containsKey(cell); cell = index.value(cell, Vocabulary.REST)) {
            List<Statement> statements = index.about(cell);
            long types = statements.stream()
                    .filter(statement ->
                            statement.predicate().equals(Vocabulary.TYPE) && LIST_TYPES.contains(statement.object()))
                    .count();
            Term member = index.value(cell, Vocabulary.FIRST);
            if (member == null || statements.size() - types != 2 || !isInGraph(statements, graph)) {
                return null;
            }
            members.add(term(member));
        }
        return Vocabulary.NIL.equals(cell) ? members : null;
    }

    private int term(Term term) {
        if (term instanceof Iri || term instanceof Literal || term instanceof TripleTerm triple && !triple.hasBlank()) {
            return keys.number(term);
        }
        return nodes.containsKey(term) ? nodes.get(term) : keys.unique();
    }

    private int graph(Term graph) {
        return graph == null ? -1 : term(graph);
    }
}
