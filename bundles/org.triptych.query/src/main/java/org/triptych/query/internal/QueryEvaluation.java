package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.triptych.core.FailureReason;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.query.tools.patterns.QueryableStatements;
import org.triptych.rdf.Term;

/** One run of a query. Jena gives its algebra and its functions; the {@link Operator}s read the source and join. */
public final class QueryEvaluation {
    final Solutions solutions = new Solutions();
    final ExpressionEvaluator expressions;
    final QueryDataset dataset;

    private final Query query;
    private final QueryableStatements statements;
    private final Progress progress;
    private final AlgebraCompiler compiler;
    private final List<BindJoin> joins = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Unless the query chooses its graphs, its default graph is the union of all. */
    public QueryEvaluation(Query query, QueryableStatements statements, Progress progress) {
        this(query, List.of(), statements, progress);
    }

    /** @param graph the default graph unless the query chooses one; null for the unnamed graph */
    public static QueryEvaluation inGraph(Term graph, Query query, QueryableStatements statements, Progress progress) {
        return new QueryEvaluation(query, Collections.singletonList(graph), statements, progress);
    }

    private QueryEvaluation(Query query, List<Term> usualDefaults, QueryableStatements statements, Progress progress) {
        this.query = query;
        this.statements = statements;
        this.progress = progress;
        dataset = new QueryDataset(query, usualDefaults, statements, progress);
        expressions = new ExpressionEvaluator(solutions, this::compileExists, warnings::add);
        compiler = new AlgebraCompiler(this, new AlgebraOperators(expressions, progress));
    }

    private Operator compileExists(Op pattern) {
        return compiler.exists(pattern);
    }

    static UncheckedIOException refusal(String reason) {
        return new UncheckedIOException(new InputException(FailureReason.UNSUPPORTED, Source.QUERY, reason));
    }

    /** By the standard, one unbound or unfit value empties an aggregate, which is easily taken for a lack of data. */
    void warnOfFailed(Aggregator aggregate) {
        warnings.add(aggregate.getName() + " has no value for a group in which a value is missing or of the wrong type;"
                + " COALESCE or a FILTER can mend that");
    }

    /** Makes a walk that the report will list. */
    BindJoin join(List<String> variables, List<PatternRelation> relations, List<BindJoin.Condition> conditions) {
        BindJoin join = new BindJoin(variables, relations, conditions, statements, progress);
        joins.add(join);
        return join;
    }

    public Report run(Op algebra, Prefixes prefixes, Results results) throws IOException {
        try {
            Operator root = compiler.query(algebra);
            int[] columns = solutions.places(query.isSelectType() ? query.getResultVars() : List.of());
            Term[] none = solutions.empty();
            deliver(root.rows(none, new Operator.Scope(null, none)), columns, results);
            warnings.addAll(dataset.warnings());
            return new Report(plan(prefixes), List.copyOf(warnings));
        } catch (UncheckedIOException e) {
            progress.checkCancelled();
            throw e.getCause();
        } catch (StackOverflowError e) {
            throw new InputException(FailureReason.TOO_LARGE, Source.QUERY, "it is too long or nested too deeply");
        }
    }

    private void deliver(Iterator<Term[]> rows, int[] columns, Results results) throws IOException {
        if (query.isAskType()) {
            results.answer(rows.hasNext());
            return;
        }
        Iterator<List<Term>> answer = query.isSelectType()
                ? Iterators.transform(
                        rows,
                        row -> IntStream.of(columns)
                                .mapToObj(place -> row[place])
                                .toList())
                : new GraphAnswers(solutions, dataset).of(query, rows);
        // A failure before the first row then leaves no heading behind.
        boolean isWanted = answer.hasNext();
        results.columns(query.isSelectType() ? query.getResultVars() : Results.STATEMENT);
        while (isWanted) {
            progress.checkCancelled();
            isWanted = results.row(answer.next()) && answer.hasNext();
        }
    }

    private List<Report.Step> plan(Prefixes prefixes) {
        Map<String, Integer> unnamed = new HashMap<>();
        Function<PatternTerm, String> spelling = slot -> {
            if (slot.variable() == null) {
                return prefixes.written(slot.value());
            }
            return slot.variable().startsWith(PatternBlock.UNNAMED)
                    ? "_:" + unnamed.computeIfAbsent(slot.variable(), first -> unnamed.size() + 1)
                    : "?" + slot.variable();
        };
        List<Report.Step> plan = new ArrayList<>();
        joins.forEach(join -> join.report(spelling).forEach(plan::add));
        long rest =
                statements.reads() - plan.stream().mapToLong(Report.Step::reads).sum();
        plan.add(new Report.Step("Planning and other reads", -1, rest, -1, -1));
        return plan;
    }
}
