package org.triptych.query.internal;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.common.exception.RDF4JException;
import org.eclipse.rdf4j.common.iteration.CloseableIteration;
import org.eclipse.rdf4j.common.iteration.CloseableIteratorIteration;
import org.eclipse.rdf4j.common.transaction.QueryEvaluationMode;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.MutableBindingSet;
import org.eclipse.rdf4j.query.QueryEvaluationException;
import org.eclipse.rdf4j.query.algebra.Difference;
import org.eclipse.rdf4j.query.algebra.QueryModelNode;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.Service;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.ValueExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryBindingSet;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryOptimizer;
import org.eclipse.rdf4j.query.algebra.evaluation.QueryValueEvaluationStep;
import org.eclipse.rdf4j.query.algebra.evaluation.ValueExprEvaluationException;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.QueryEvaluationContext;
import org.eclipse.rdf4j.query.algebra.evaluation.optimizer.StandardQueryOptimizerPipeline;
import org.eclipse.rdf4j.query.algebra.helpers.AbstractQueryModelVisitor;
import org.eclipse.rdf4j.query.algebra.helpers.collectors.VarNameCollector;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.query.parser.ParsedBooleanQuery;
import org.eclipse.rdf4j.query.parser.ParsedGraphQuery;
import org.eclipse.rdf4j.query.parser.ParsedQuery;
import org.triptych.core.InputException;
import org.triptych.core.Progress;
import org.triptych.query.Facts;
import org.triptych.query.Prefixes;
import org.triptych.query.Report;
import org.triptych.query.Results;
import org.triptych.query.Source;
import org.triptych.query.Values;
import org.triptych.rdf.Iri;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** One run of a query on RDF4J's engine, in which each block of patterns is a planned walk. */
public final class Evaluation extends DefaultEvaluationStrategy {
    /** They change the answers of some queries with OPTIONAL, UNION, MINUS or ||. */
    private static final Set<QueryOptimizer> UNSOUND = Set.of(
            StandardQueryOptimizerPipeline.FILTER_OPTIMIZER,
            StandardQueryOptimizerPipeline.SAME_TERM_FILTER_OPTIMIZER,
            StandardQueryOptimizerPipeline.DISJUNCTIVE_CONSTRAINT_OPTIMIZER);

    private final Facts facts;
    private final Prefixes prefixes;
    private final Progress progress;
    /** A path makes patterns of its own at each of its steps, which are not worth a plan. */
    private final Set<QueryModelNode> written = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<TupleExpr, QueryEvaluationStep> prepared = new IdentityHashMap<>();
    private final List<Walk> walks = new ArrayList<>();

    public Evaluation(Facts facts, Dataset dataset, Prefixes prefixes, Progress progress) {
        super(new Triples(facts, progress), dataset, null);
        this.facts = facts;
        this.prefixes = prefixes;
        this.progress = progress;
        setQueryEvaluationMode(QueryEvaluationMode.STANDARD);
        setOptimizerPipeline(() -> Iterables.filter(
                new StandardQueryOptimizerPipeline(this, tripleSource, new EvaluationStatistics()).getOptimizers(),
                each -> !UNSOUND.contains(each)));
    }

    public Report run(ParsedQuery query, Results results) throws IOException {
        try {
            deliver(query, results);
        } catch (RDF4JException | UncheckedIOException e) {
            progress.checkCancelled();
            throw Throwables.getCausalChain(e).stream()
                    .filter(IOException.class::isInstance)
                    .map(IOException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new InputException(
                            Source.QUERY, Throwables.getRootCause(e).getMessage()));
        } catch (StackOverflowError e) {
            throw new InputException(Source.QUERY, "it is too long or nested too deeply");
        }
        Map<String, Integer> unnamed = new HashMap<>();
        List<Report.Step> plan = walks.stream()
                .flatMap(walk -> walk.report(slot -> slot.variable() == null
                        ? prefixes.written(slot.value())
                        : slot.variable().startsWith("_anon_")
                                ? "_:" + unnamed.computeIfAbsent(slot.variable(), first -> unnamed.size() + 1)
                                : "?" + slot.variable()))
                .collect(Collectors.toList());
        long rest = facts.reads() - plan.stream().mapToLong(Report.Step::reads).sum();
        plan.add(new Report.Step("Planning, paths and named graphs", -1, rest, -1, -1));
        return new Report(plan);
    }

    private void deliver(ParsedQuery query, Results results) throws IOException {
        TupleExpr copy = query.getTupleExpr().clone();
        List<String> columns =
                query instanceof ParsedGraphQuery ? Results.STATEMENT : List.copyOf(copy.getBindingNames());
        TupleExpr parsed = copy instanceof QueryRoot ? copy : new QueryRoot(copy);
        parsed.visit(new WholeGroupFilters());
        TupleExpr root = optimize(parsed, new EvaluationStatistics(), EmptyBindingSet.getInstance());
        root.visit(new EarlyFilters());
        root.visit(new AbstractQueryModelVisitor<RuntimeException>() {
            @Override
            protected void meetNode(QueryModelNode node) {
                if (node instanceof Service) {
                    throw new QueryEvaluationException("SERVICE is not followed: choose that endpoint as the source");
                }
                written.add(node);
                super.meetNode(node);
            }
        });
        try (CloseableIteration<BindingSet> rows = precompile(root).evaluate(EmptyBindingSet.getInstance())) {
            boolean hasRows = rows.hasNext();
            if (query instanceof ParsedBooleanQuery) {
                results.answer(hasRows);
                return;
            }
            results.columns(columns);
            Set<List<Term>> seen = query instanceof ParsedGraphQuery ? new HashSet<>() : null;
            for (boolean isWanted = true; isWanted && rows.hasNext(); progress.checkCancelled()) {
                BindingSet row = rows.next();
                List<Term> cells = columns.stream()
                        .map(name -> Values.term(row.getValue(name)))
                        .toList();
                isWanted = seen != null && !(isStatement(cells) && seen.add(cells)) || results.row(cells);
            }
        }
    }

    private static boolean isStatement(List<Term> cells) {
        return !cells.contains(null) && !(cells.get(0) instanceof Literal) && cells.get(1) instanceof Iri;
    }

    @Override
    public QueryEvaluationStep precompile(TupleExpr expression, QueryEvaluationContext context) {
        return Optional.ofNullable(prepared.get(expression))
                .or(() -> dataset != null || !written.contains(expression)
                        ? Optional.empty()
                        : Block.of(expression)
                                .map(block -> prepared.computeIfAbsent(
                                        expression, first -> walk(block, expression, context))))
                .orElseGet(() -> super.precompile(expression, context));
    }

    @Override
    protected QueryEvaluationStep prepare(Difference minus, QueryEvaluationContext context) {
        return new Minus(
                precompile(minus.getLeftArg(), context),
                precompile(minus.getRightArg(), context),
                minus.getLeftArg().getBindingNames());
    }

    private QueryEvaluationStep walk(Block block, TupleExpr expression, QueryEvaluationContext context) {
        List<Var> places = List.copyOf(block.places()
                .filter(each -> !each.isConstant())
                .collect(Collectors.toMap(Var::getName, each -> each, (one, other) -> one, LinkedHashMap::new))
                .values());
        List<String> names = places.stream().map(Var::getName).toList();
        Walk walk = new Walk(
                names,
                facts.relations(block.slots(), block.demand(expression)),
                block.filters().stream()
                        .map(filter -> condition(filter, names, context))
                        .toList(),
                facts,
                progress);
        walks.add(walk);
        List<Term> demanded = places.stream().map(block::demandedOf).toList();
        return outer -> {
            Term[] start = new Term[names.size()];
            for (int place = 0; place < start.length; place++) {
                Term fixed = demanded.get(place);
                Term given = Values.term(outer.getValue(names.get(place)));
                if (fixed != null && given != null && !fixed.equals(given)) {
                    return QueryEvaluationStep.EMPTY_ITERATION;
                }
                start[place] = fixed != null ? fixed : given;
            }
            return new CloseableIteratorIteration<>(Iterators.transform(walk.from(start), row -> {
                MutableBindingSet result = context.createBindingSet(outer);
                for (int place = 0; place < row.length; place++) {
                    result.setBinding(names.get(place), Triples.VALUES.value(row[place]));
                }
                return result;
            }));
        };
    }

    private Walk.Condition condition(ValueExpr filter, List<String> names, QueryEvaluationContext context) {
        Set<String> used = VarNameCollector.process(filter);
        QueryValueEvaluationStep test = precompile(filter, context);
        return new Walk.Condition(used, row -> {
            MutableBindingSet values = new QueryBindingSet();
            used.forEach(name -> values.setBinding(name, Triples.VALUES.value(row[names.indexOf(name)])));
            try {
                return isTrue(test, context.createBindingSet(values));
            } catch (ValueExprEvaluationException e) {
                return false;
            }
        });
    }
}
