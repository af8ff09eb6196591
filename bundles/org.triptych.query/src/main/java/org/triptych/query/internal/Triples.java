package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.stream.Stream;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.CloseableIteratorIteration;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.triptych.core.Progress;
import org.triptych.query.Facts;
import org.triptych.query.Values;
import org.triptych.rdf.Iri;

/** The facts as RDF4J reads them where no walk is planned. */
record Triples(Facts facts, Progress progress) implements TripleSource {
    static final Values VALUES = new Values(SimpleValueFactory.getInstance(), "");

    @Override
    public CloseableIteration<Statement> getStatements(
            Resource subject, IRI predicate, Value object, Resource... graphs) {
        progress.checkCancelled();
        return new CloseableIteratorIteration<>(Iterators.transform(
                facts.statements(
                                Values.term(subject),
                                (Iri) Values.term(predicate),
                                Values.term(object),
                                Stream.of(graphs).map(Values::term).toList())
                        .iterator(),
                each -> {
                    progress.checkCancelled();
                    return getValueFactory()
                            .createStatement(
                                    VALUES.resource(each.subject()),
                                    VALUES.iri(each.predicate()),
                                    VALUES.value(each.object()),
                                    VALUES.resource(each.graph()));
                }));
    }

    @Override
    public ValueFactory getValueFactory() {
        return SimpleValueFactory.getInstance();
    }
}
