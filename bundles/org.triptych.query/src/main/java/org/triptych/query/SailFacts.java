package org.triptych.query;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.FluentIterable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.sail.SailConnection;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Statement;
import org.triptych.rdf.Term;

/** The statements of an RDF4J store. Its default graph is the union of all graphs. */
public final class SailFacts implements Facts, AutoCloseable {
    private static final int SAMPLE = 5_000;
    private static final int BEYOND_SAMPLE = 10;

    private final SailConnection connection;
    private final Values values = new Values(SimpleValueFactory.getInstance(), "");
    private final Set<CloseableIteration<?>> open = new HashSet<>();
    private final boolean mayRepeat;
    private long reads;

    /** @param mayRepeat whether two graphs may hold the same statement */
    public SailFacts(SailConnection connection, boolean mayRepeat) {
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
                        return Values.statement(found.next());
                    }
                    found.close();
                    open.remove(found);
                    return endOfData();
                }
            };
        };
    }

    @Override
    public List<Relation> relations(List<List<Slot>> patterns, Demand demand) {
        return patterns.stream().<Relation>map(Triples::new).toList();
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

    private final class Triples implements Relation {
        private final List<Slot> slots;
        private List<Term[]> sample;
        private long[] distinct;

        Triples(List<Slot> slots) {
            this.slots = slots;
        }

        @Override
        public List<Slot> slots() {
            return slots;
        }

        @Override
        public Estimate estimate(boolean[] known) {
            if (sample == null) {
                sample = FluentIterable.from(
                                find(slots.stream().map(Slot::value).toArray(Term[]::new)))
                        .limit(SAMPLE)
                        .toList();
                distinct = IntStream.range(0, 3)
                        .mapToLong(slot ->
                                sample.stream().map(row -> row[slot]).distinct().count())
                        .toArray();
            }
            double growth = sample.size() < SAMPLE ? 1 : BEYOND_SAMPLE;
            double rows = sample.size() * growth;
            for (int slot = 0; slot < 3; slot++) {
                rows /= known[slot] && distinct[slot] > 1 ? distinct[slot] * growth : 1;
            }
            return new Estimate(1, rows);
        }

        @Override
        public Iterable<Term[]> find(Term[] key) {
            Set<Statement> seen = new HashSet<>();
            return key[1] != null && !(key[1] instanceof Iri)
                    ? List.of()
                    : FluentIterable.from(statements(key[0], (Iri) key[1], key[2], List.of()))
                            .filter(each -> !mayRepeat || seen.add(each.asTriple()))
                            .transform(each -> new Term[] {each.subject(), each.predicate(), each.object()});
        }
    }
}
