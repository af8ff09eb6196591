package org.triptych.store.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.diff.tools.Overlap;
import org.triptych.diff.tools.PortableDelta;
import org.triptych.diff.tools.SparqlTerms;
import org.triptych.diff.tools.StructurePattern;
import org.triptych.rdf.Blank;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * Asks an endpoint whether a delta fits: all that it removes must be there, and nothing that it adds.
 *
 * <p>Statements without blank nodes are looked up 500 at a time, in a {@code VALUES} block. Structures are searched 25
 * at a time, each by its {@link StructurePattern}. So the number of queries grows with the delta, not with the store.
 */
final class EndpointFit {
    private static final int STATEMENTS_PER_QUERY = 500;
    private static final int STRUCTURES_PER_QUERY = 25;
    /** For servers that limit the size of a request. */
    private static final int CHARACTERS_PER_QUERY = 60_000;

    private final Endpoint endpoint;
    private final Progress progress;

    EndpointFit(Endpoint endpoint, Progress progress) {
        this.endpoint = endpoint;
        this.progress = progress;
    }

    PortableDelta.Fit of(PortableDelta delta) throws IOException {
        List<Statement> outgoing = PortableDelta.ground(delta.outgoing());
        List<Statement> missing = new ArrayList<>(outgoing);
        missing.removeAll(new HashSet<>(present(outgoing)));
        missing.addAll(missingStructures(delta));
        // A store that keeps values and not their spelling finds 1.0 where the delta exchanges it for 1.00.
        Set<List<Term>> replaced =
                outgoing.stream().map(EndpointFit::subjectAndProperty).collect(Collectors.toSet());
        List<Statement> incoming = PortableDelta.ground(delta.incoming()).stream()
                .filter(statement ->
                        !(statement.object() instanceof Literal && replaced.contains(subjectAndProperty(statement))))
                .toList();
        return new PortableDelta.Fit(delta.outgoing(), missing, present(incoming));
    }

    private static List<Term> subjectAndProperty(Statement statement) {
        return List.of(statement.subject(), statement.predicate());
    }

    private List<Statement> present(List<Statement> statements) throws IOException {
        BitSet found = new BitSet();
        int i = 0;
        while (i < statements.size()) {
            StringBuilder query = new StringBuilder("SELECT ?n { VALUES (?n ?g ?s ?p ?o) {\n");
            int end = Math.min(statements.size(), i + STATEMENTS_PER_QUERY);
            for (; i < end && query.length() < CHARACTERS_PER_QUERY; i++) {
                query.append("(" + i + " " + statements.get(i).graph() + " " + SparqlTerms.triple(statements.get(i), "")
                        + ")\n");
            }
            endpoint.select(query + "} GRAPH ?g { ?s ?p ?o } }", row -> found.set(number(row)));
        }
        return found.stream().mapToObj(statements::get).toList();
    }

    private static int number(Function<String, Term> row) {
        return Math.toIntExact(EndpointReader.number(row.apply("n")));
    }

    private List<Statement> missingStructures(PortableDelta delta) throws IOException {
        List<List<List<Statement>>> identical = identical(PortableDelta.structures(delta.outgoing()));
        int[] found = new int[identical.size()];
        int next = 0;
        while (next < identical.size()) {
            StringBuilder query = new StringBuilder("SELECT ?n {\n");
            int from = next;
            int end = Math.min(identical.size(), from + STRUCTURES_PER_QUERY);
            for (; next < end && query.length() < CHARACTERS_PER_QUERY; next++) {
                query.append(next == from ? "{ " : "UNION { ");
                StructurePattern.inAnySpelling(identical.get(next).get(0))
                        .writeSearch(identical.get(next).size(), query);
                query.append(" BIND (" + next + " AS ?n) }\n");
            }
            endpoint.select(query + "}", row -> found[number(row)]++);
        }
        return IntStream.range(0, found.length)
                .boxed()
                .flatMap(i -> identical.get(i).stream().skip(found[i]))
                .flatMap(List::stream)
                .toList();
    }

    /** Groups the structures that are identical, since the store must have as many of each. */
    private List<List<List<Statement>>> identical(Collection<List<Statement>> structures) throws InputException {
        List<List<List<Statement>>> groups = new ArrayList<>();
        Map<Set<Statement>, List<List<List<Statement>>>> alike = new HashMap<>();
        for (List<Statement> structure : structures) {
            List<List<List<Statement>>> candidates = alike.computeIfAbsent(
                    structure.stream()
                            .map(statement -> statement.mapBlanks(node -> new Blank("")))
                            .collect(Collectors.toSet()),
                    first -> new ArrayList<>());
            int index = 0;
            while (index < candidates.size()
                    && !Overlap.of(candidates.get(index).get(0), structure, progress)
                            .isComplete()) {
                index++;
            }
            if (index == candidates.size()) {
                candidates.add(new ArrayList<>());
                groups.add(candidates.get(index));
            }
            candidates.get(index).add(structure);
        }
        return groups;
    }
}
