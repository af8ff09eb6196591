package org.triptych.query.internal;

import com.google.common.base.Suppliers;
import com.google.common.collect.FluentIterable;
import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.triptych.core.Progress;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.query.tools.patterns.SampledRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** The graphs that a query sees: those that its FROM clauses choose, or else all, with their union as the default graph. */
final class QueryDataset {
    /** Up to this many graphs, trying each is cheaper than asking which of them have a match. */
    private static final int FEW_GRAPHS = 16;

    private final QueryableStatements statements;
    private final Progress progress;
    private final boolean isChosen;
    private final List<Term> defaults;
    private final Supplier<Set<Term>> stored;
    private final Supplier<Set<Term>> named;

    /** @param usualDefaults the graphs that make the default one without FROM, as {@link QueryableStatements#statements} takes them */
    QueryDataset(Query query, List<Term> usualDefaults, QueryableStatements statements, Progress progress) {
        this.statements = statements;
        this.progress = progress;
        isChosen = query.hasDatasetDescription();
        defaults = isChosen ? iris(query.getGraphURIs()) : usualDefaults;
        stored = Suppliers.memoize(() -> Sets.newLinkedHashSet(statements.graphs()));
        named = isChosen ? Suppliers.ofInstance(new LinkedHashSet<>(iris(query.getNamedGraphURIs()))) : stored;
    }

    private static List<Term> iris(List<String> written) {
        return written.stream().distinct().<Term>map(Iri::new).toList();
    }

    static <T> FluentIterable<T> distinct(Iterable<T> items) {
        return FluentIterable.from(() -> {
            Set<T> seen = new HashSet<>();
            return Iterators.filter(items.iterator(), seen::add);
        });
    }

    List<String> warnings() {
        Stream<Term> chosen = isChosen ? Stream.concat(defaults.stream(), named.get().stream()) : Stream.empty();
        return chosen.distinct()
                .filter(graph -> !stored.get().contains(graph))
                .map(graph -> "FROM names " + graph + ", which is no graph of this source and is not fetched")
                .toList();
    }

    /** @param graph the slot for the graph; null in the default graph */
    List<PatternRelation> relations(List<List<PatternTerm>> triples, PatternTerm graph, PatternHints hints) {
        if (graph == null && !isChosen && defaults.isEmpty()) {
            return triples.isEmpty() ? List.of() : statements.relations(triples, hints);
        }
        List<PatternRelation> relations = new ArrayList<>();
        for (List<PatternTerm> triple : triples) {
            List<PatternTerm> slots =
                    Stream.concat(triple.stream(), Stream.ofNullable(graph)).toList();
            relations.add(new SampledRelation(
                    slots,
                    key -> (graph == null
                                    ? find(key[0], (Iri) key[1], key[2], null)
                                    : read(
                                            key[0],
                                            (Iri) key[1],
                                            key[2],
                                            Stream.ofNullable(key[3]).toList()))
                            .transform(each ->
                                    new Term[] {each.subject(), each.predicate(), each.object(), each.graph()})));
        }
        return relations;
    }

    /**
     * Each triple once. Null stands for anything.
     *
     * @param graph null for the default graph
     */
    FluentIterable<Statement> find(Term subject, Iri predicate, Term object, Term graph) {
        if (graph != null) {
            return read(subject, predicate, object, List.of(graph));
        }
        if (isChosen && defaults.isEmpty()) {
            return FluentIterable.of();
        }
        return distinct(read(subject, predicate, object, defaults).transform(Statement::asTriple));
    }

    private FluentIterable<Statement> read(Term subject, Iri predicate, Term object, List<Term> graphs) {
        if (subject instanceof Literal) {
            return FluentIterable.of();
        }
        // Nothing is read until the first statement is asked for.
        return FluentIterable.from(() -> statements
                        .statements(subject, predicate, object, graphs)
                        .iterator())
                .transform(statement -> {
                    progress.checkCancelled();
                    return statement;
                });
    }

    boolean isNode(Term term, Term graph) {
        return !find(term, null, null, graph).isEmpty()
                || !find(null, null, term, graph).isEmpty();
    }

    boolean hasGraph(Term name) {
        return named.get().contains(name);
    }

    /** @param triple a subject, a predicate and an object that the graph must have. Others may come too. */
    Iterable<Term> graphsWith(Term[] triple) {
        if (named.get().size() <= FEW_GRAPHS || triple[0] == null && triple[2] == null) {
            return named.get();
        }
        Iri predicate = triple[1] instanceof Iri iri ? iri : null;
        return distinct(read(triple[0], predicate, triple[2], List.of())
                .transform(Statement::graph)
                .filter(this::hasGraph));
    }
}
