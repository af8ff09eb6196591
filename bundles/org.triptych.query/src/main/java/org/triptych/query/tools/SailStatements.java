package org.triptych.query.tools;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.SailConnection;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.query.tools.patterns.SampledRelation;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** The statements of an RDF4J store. Its default graph is the union of all graphs. */
public final class SailStatements implements QueryableStatements, AutoCloseable {

    private final SailConnection connection;
    private final Rdf4jValues values = new Rdf4jValues(SimpleValueFactory.getInstance(), "");
    private final Set<CloseableIteration<?>> open = new HashSet<>();
    private final boolean mayRepeat;
    private final Set<Term> declaredGraphs;
    private long reads;

    /** @param mayRepeat whether two graphs may hold the same statement */
    public SailStatements(SailConnection connection, boolean mayRepeat) {
        this(connection, mayRepeat, Set.of());
    }

    /** @param declaredGraphs named graphs that it has, even if they are empty */
    public SailStatements(SailConnection connection, boolean mayRepeat, Set<Term> declaredGraphs) {
        this.declaredGraphs = declaredGraphs;
        this.connection = connection;
        this.mayRepeat = mayRepeat;
    }

    @Override
    public Iterable<Statement> statements(Term subject, Iri predicate, Term object, List<Term> graphs) {
        if (subject instanceof Literal) {
            return List.of();
        }
        return () -> {
            reads++;
            var found = connection.getStatements(
                    (Resource) values.value(subject),
                    (IRI) values.value(predicate),
                    values.value(object),
                    false,
                    graphs.stream().map(values::resource).toArray(Resource[]::new));
            open.add(found);
            return new AbstractIterator<>() {
                @Override
                protected Statement computeNext() {
                    if (found.hasNext()) {
                        return Rdf4jValues.statement(found.next());
                    }
                    found.close();
                    open.remove(found);
                    return endOfData();
                }
            };
        };
    }

    @Override
    public List<PatternRelation> relations(List<List<PatternTerm>> patterns, PatternHints hints) {
        return patterns.stream()
                .<PatternRelation>map(slots -> new SampledRelation(slots, this::triples))
                .toList();
    }

    private Iterable<Term[]> triples(Term[] key) {
        Set<Statement> seen = new HashSet<>();
        return FluentIterable.from(statements(key[0], (Iri) key[1], key[2], List.of()))
                .filter(each -> !mayRepeat || seen.add(each.asTriple()))
                .transform(each -> new Term[] {each.subject(), each.predicate(), each.object()});
    }

    @Override
    public Iterable<Term> graphs() {
        reads++;
        try (var names = connection.getContextIDs()) {
            return Stream.concat(declaredGraphs.stream(), names.stream().map(Rdf4jValues::term))
                    .distinct()
                    .toList();
        }
    }

    @Override
    public long reads() {
        return reads;
    }

    /** Ends the reads that a limit or a failure has left open. */
    @Override
    public void close() {
        open.forEach(CloseableIteration::close);
    }
}
