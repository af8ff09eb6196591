package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** Makes the statements of a CONSTRUCT or a DESCRIBE from its solutions. */
record GraphAnswers(Solutions solutions, QueryDataset dataset) {
    /** Each statement once, as its three terms. */
    Iterator<List<Term>> of(Query query, Iterator<Term[]> rows) {
        Iterator<List<Term>> statements = query.isConstructType()
                ? constructed(query.getConstructTemplate().getTriples(), rows)
                : described(query, rows);
        Set<List<Term>> seen = new HashSet<>();
        return Iterators.filter(statements, seen::add);
    }

    private Term valueOf(Node node, Term[] row) {
        if (!node.isVariable()) {
            return JenaNodes.term(node);
        }
        int place = solutions.placeIfAny(node.getName());
        return place < 0 ? null : row[place];
    }

    private Iterator<List<Term>> constructed(List<Triple> template, Iterator<Term[]> rows) {
        return AlgebraOperators.flatMap(rows, row -> {
            Map<Node, Term> fresh = new HashMap<>();
            Function<Node, Term> instance = node -> node.isBlank()
                    ? fresh.computeIfAbsent(node, first -> JenaNodes.term(NodeFactory.createBlankNode()))
                    : valueOf(node, row);
            return template.stream()
                    .map(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                            .map(instance)
                            .toList())
                    .filter(terms ->
                            !terms.contains(null) && !(terms.get(0) instanceof Literal) && terms.get(1) instanceof Iri)
                    .iterator();
        });
    }

    private Iterator<List<Term>> described(Query query, Iterator<Term[]> rows) {
        Iterator<Term> named =
                query.getResultURIs().stream().map(JenaNodes::term).iterator();
        Iterator<Term> found = AlgebraOperators.flatMap(
                rows,
                row -> query.getProjectVars().stream()
                        .map(variable -> valueOf(variable, row))
                        .iterator());
        Set<Term> seen = new HashSet<>();
        return AlgebraOperators.flatMap(
                Iterators.filter(
                        Iterators.concat(named, found),
                        term -> term != null && !(term instanceof Literal) && seen.add(term)),
                term -> Iterators.concat(
                        around(term, true).iterator(), around(term, false).iterator()));
    }

    /** What leads from a resource, or else to it, and on through blank nodes. */
    private List<List<Term>> around(Term resource, boolean isOutward) {
        List<List<Term>> statements = new ArrayList<>();
        Set<Term> reached = new HashSet<>(List.of(resource));
        Deque<Term> waiting = new ArrayDeque<>(reached);
        while (!waiting.isEmpty()) {
            Term node = waiting.remove();
            for (Statement each :
                    isOutward ? dataset.find(node, null, null, null) : dataset.find(null, null, node, null)) {
                statements.add(List.of(each.subject(), each.predicate(), each.object()));
                Term next = isOutward ? each.object() : each.subject();
                if (next instanceof Blank && reached.add(next)) {
                    waiting.add(next);
                }
            }
        }
        return statements;
    }
}
