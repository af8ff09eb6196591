package org.triptych.query.tools;

import java.io.IOException;
import java.util.Set;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.internal.QueryEvaluation;
import org.triptych.query.internal.SparqlParser;
import org.triptych.query.tools.patterns.QueryableStatements;

/** A SPARQL 1.1 query that has been parsed. */
public final class SparqlQuery {
    private final Prefixes prefixes;
    private final Query query;
    private final Op algebra;

    /** @throws InputException with the place of a fault */
    public SparqlQuery(String text, Prefixes prefixes) throws InputException {
        this.prefixes = prefixes;
        try {
            query = SparqlParser.parse(text, prefixes);
            algebra = query.getQueryPattern() == null ? OpTable.unit() : Algebra.compile(query);
        } catch (StackOverflowError e) {
            throw new InputException(FailureReason.TOO_LARGE, Source.QUERY, "it is nested too deeply");
        }
    }

    public Set<Set<PatternGroups.GraphPattern>> patternGroups() {
        return PatternGroups.of(query, algebra);
    }

    public Report run(QueryableStatements statements, Results results, Progress progress) throws IOException {
        return new QueryEvaluation(query, statements, progress).run(algebra, prefixes, results);
    }
}
