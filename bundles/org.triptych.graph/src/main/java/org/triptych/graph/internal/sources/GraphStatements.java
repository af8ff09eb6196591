package org.triptych.graph.internal.sources;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.graph.Edge;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.query.tools.patterns.SampledRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/**
 * A graph's statements for one run of a query. Nothing is copied where a pattern names a vertex or an edge: that is one or
 * two lookups. Other patterns scan the graph.
 *
 * <p>A graph has no index by value, so a join such as {@code ?a attr:city ?c . ?b attr:city ?c} would scan once for each
 * city. To keep it linear, the second lookup of a value of one property hashes all values of that property.
 */
final class GraphStatements implements QueryableStatements, AutoCloseable {

    private static final Set<Iri> ONLY_OF_EDGES = Set.of(GraphTerms.FROM, GraphTerms.TO, GraphTerms.DIRECTED);

    private final GraphElements graph;
    private final Progress progress;
    private final Set<Stream<?>> openScans = new HashSet<>();

    /** By property, where null stands for any. */
    private final Map<Iri, Term> firstValueSought = new HashMap<>();

    private final Map<Iri, Map<Term, List<Statement>>> byValue = new HashMap<>();
    private long reads;

    GraphStatements(GraphElements graph, Progress progress) {
        this.graph = graph;
        this.progress = progress;
    }

    @Override
    public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints hints) {
        Function<Term[], Iterable<Term[]>> lookup =
                key -> Iterables.transform(find(key[0], (Iri) key[1], key[2]), each ->
                        new Term[] {each.subject(), each.predicate(), each.object()});
        return patterns.stream()
                .<PatternRelation>map(pattern -> new SampledRelation(pattern, lookup))
                .toList();
    }

    @Override
    public Iterable<Statement> statements(Term subject, Iri predicate, Term object, List<Term> graphs) {
        boolean wantsUnnamedGraph = graphs.isEmpty() || graphs.stream().anyMatch(Objects::isNull);
        return wantsUnnamedGraph ? find(subject, predicate, object) : List.of();
    }

    @Override
    public Iterable<Term> graphs() {
        return List.of();
    }

    @Override
    public long reads() {
        return reads;
    }

    /** Null stands for anything. */
    private Iterable<Statement> find(Term subject, Iri predicate, Term object) {
        return FluentIterable.from(() -> candidates(subject, predicate, object).iterator())
                .filter(each -> fits(subject, each.subject())
                        && fits(predicate, each.predicate())
                        && fits(object, each.object()));
    }

    private static boolean fits(Term wanted, Term found) {
        return wanted == null || wanted.equals(found);
    }

    /** Each once: all statements that fit, and perhaps others. */
    private Iterable<Statement> candidates(Term subject, Iri predicate, Term object) {
        if (subject != null) {
            return about(subject, predicate);
        }
        if (object == null) {
            return scan(predicate);
        }
        Optional<String> vertex = GraphTerms.idIn(GraphTerms.VERTICES, object);
        if (vertex.isPresent()) {
            List<Edge> edges = edgesAt(vertex.get());
            return FluentIterable.from(edges)
                    .transformAndConcat(GraphTerms::about)
                    .append(links(edges));
        }
        return withValue(predicate, object);
    }

    private Iterable<Statement> about(Term subject, Iri predicate) {
        List<Statement> statements = new ArrayList<>();
        Optional<String> vertex = GraphTerms.idIn(GraphTerms.VERTICES, subject);
        if (!GraphTerms.LINKS_TO.equals(predicate)) {
            reads++;
            vertex.flatMap(graph::vertex).map(GraphTerms::about).ifPresent(statements::addAll);
            GraphTerms.idIn(GraphTerms.EDGES, subject)
                    .flatMap(graph::edge)
                    .map(GraphTerms::about)
                    .ifPresent(statements::addAll);
        }
        if (vertex.isPresent() && fits(predicate, GraphTerms.LINKS_TO)) {
            Iterables.addAll(statements, links(edgesAt(vertex.get())));
        }
        return statements;
    }

    private List<Edge> edgesAt(String vertex) {
        reads++;
        return graph.edgesAt(vertex);
    }

    /** Parallel edges give the same link, which must come once. */
    private static Iterable<Statement> links(Iterable<Edge> edges) {
        Set<Statement> seen = new HashSet<>();
        return FluentIterable.from(edges).transformAndConcat(GraphTerms::links).filter(seen::add);
    }

    private Iterable<Statement> withValue(Iri predicate, Term value) {
        boolean isOnlyValueSoFar =
                firstValueSought.computeIfAbsent(predicate, first -> value).equals(value);
        if (isOnlyValueSoFar && !byValue.containsKey(predicate)) {
            return scan(predicate);
        }
        return byValue.computeIfAbsent(predicate, this::hashedByValue).getOrDefault(value, List.of());
    }

    private Map<Term, List<Statement>> hashedByValue(Iri predicate) {
        return Streams.stream(scan(predicate))
                .filter(each -> fits(predicate, each.predicate()))
                .collect(Collectors.groupingBy(Statement::object));
    }

    /** Leaves out the parts of the graph that cannot have the predicate. */
    private Iterable<Statement> scan(Iri predicate) {
        if (GraphTerms.LINKS_TO.equals(predicate)) {
            return links(rows(graph::edges));
        }
        FluentIterable<Statement> ofEdges = rows(graph::edges).transformAndConcat(GraphTerms::about);
        if (predicate != null && ONLY_OF_EDGES.contains(predicate)) {
            return ofEdges;
        }
        FluentIterable<Statement> described =
                rows(graph::vertices).transformAndConcat(GraphTerms::about).append(ofEdges);
        return predicate == null ? described.append(links(rows(graph::edges))) : described;
    }

    /** The scan starts when its first row is asked for, and is closed after its last, or else with the query. */
    private <T> FluentIterable<T> rows(Supplier<Stream<T>> opening) {
        return FluentIterable.from(() -> {
            reads++;
            Stream<T> scan = opening.get();
            openScans.add(scan);
            Iterator<T> rows = scan.iterator();
            return new AbstractIterator<T>() {
                @Override
                protected T computeNext() {
                    progress.checkCancelled();
                    if (rows.hasNext()) {
                        return rows.next();
                    }
                    openScans.remove(scan);
                    scan.close();
                    return endOfData();
                }
            };
        });
    }

    @Override
    public void close() {
        openScans.forEach(Stream::close);
        graph.endReading();
    }
}
