package org.triptych.topics.store.internal.view;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.triptych.core.Progress;
import org.triptych.query.Guide;
import org.triptych.query.Language;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.SparqlQuery;
import org.triptych.topics.store.internal.StoreEngine;
import org.triptych.topics.store.internal.StoreReader;

/**
 * Answers SPARQL and tolog queries on a store. A topic map file is queried by first putting it into a store in memory.
 */
public record StoreSource(StoreEngine engine) implements Source {

    @Override
    public Prefixes prefixes() {
        return ViewTerms.PREFIXES;
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        return new SparqlQuery(text, prefixes()).run(engine.read(RdfView::new, progress), results, progress);
    }

    @Override
    public Report run(Language language, String text, Results results, Progress progress) throws IOException {
        try {
            return language == Language.SPARQL
                    ? sparql(text, results, progress)
                    : new TologEvaluator(new OntopiaProxies(new StoreReader(engine.rows, progress))).run(text, results);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public Guide guide(Progress progress) throws IOException {
        return engine.read(reader -> new StoreGuide(reader).build(), progress);
    }

    @Override
    public void close() throws IOException {
        engine.close();
    }
}
