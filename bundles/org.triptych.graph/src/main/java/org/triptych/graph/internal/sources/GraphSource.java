package org.triptych.graph.internal.sources;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.triptych.core.Progress;
import org.triptych.core.TriptychException;
import org.triptych.graph.GraphException;
import org.triptych.query.Guide;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.SparqlQuery;

/** SPARQL on a graph, in {@link GraphTerms}. */
public record GraphSource(GraphElements graph) implements Source {

    private static final Prefixes PREFIXES = new Prefixes(GraphTerms.PREFIXES);

    private static final List<Guide.Example> EXAMPLES = List.of(
            Guide.Example.sparql(
                    "Vertices, by the edges that leave them",
                    "SELECT ?vertex ?label (COUNT(?edge) AS ?edges) {",
                    "  ?edge graph:from ?vertex .",
                    "  ?vertex rdfs:label ?label",
                    "} GROUP BY ?vertex ?label ORDER BY DESC(?edges) LIMIT 100"),
            Guide.Example.sparql(
                    "Edges, with their ends",
                    "SELECT ?edge ?from ?to {",
                    "  ?edge graph:from ?from ; graph:to ?to",
                    "} LIMIT 100"));

    @Override
    public Prefixes prefixes() {
        return PREFIXES;
    }

    @Override
    public Report sparql(String text, Results results, Progress progress) throws IOException {
        SparqlQuery query = new SparqlQuery(text, PREFIXES);
        try (GraphStatements statements = new GraphStatements(graph, progress)) {
            return query.run(statements, results, progress);
        } catch (GraphException e) {
            throw new TriptychException(e.failureReason(), e.getMessage(), e);
        }
    }

    @Override
    public Guide guide(Progress progress) throws IOException {
        Guide sampled = Source.super.guide(progress);
        return new Guide(
                sampled.words(),
                Stream.concat(EXAMPLES.stream(), sampled.examples().stream()).toList());
    }

    @Override
    public void close() {
        graph.close();
    }
}
