package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.sparql.expr.E_SameTerm;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.triptych.query.tools.patterns.PatternHints;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Literal;
import org.triptych.rdf.Term;

/** Runs a block of patterns, with the filters on them, as a planned {@link BindJoin}. */
final class PatternBlockOperator implements Operator {
    private static final String GRAPH = PatternBlock.UNNAMED + "graph";
    private static final Map<String, String> MIRRORED =
            Map.of("=", "=", "!=", "!=", "<", ">", "<=", ">=", ">", "<", ">=", "<=");

    private final QueryEvaluation run;
    private final PatternBlock patterns;
    private final List<Expr> filters;
    private final long limit;
    private final List<String> names;
    /** For each name its place in a row; negative for those that do not leave the block. */
    private final int[] places;

    private final Term[] fixedValues;
    private BindJoin join;

    /**
     * @param filters on the block's own variables, and prepared
     * @param limit only so many rows will be read; negative for all
     */
    PatternBlockOperator(
            PatternBlock patterns, List<Expr> filters, long limit, boolean inNamedGraph, QueryEvaluation run) {
        this.run = run;
        this.patterns = patterns;
        this.filters = filters;
        this.limit = limit;
        names = new ArrayList<>(patterns.variables());
        if (inNamedGraph) {
            names.add(GRAPH);
        }
        places = names.stream()
                .mapToInt(name -> name.startsWith(PatternBlock.UNNAMED) ? -1 : run.solutions.place(name))
                .toArray();
        fixedValues = names.stream().map(this::fixedValueOf).toArray(Term[]::new);
    }

    /** The one term that a filter lets a variable have, or null. Equality of literals is by value, so it fixes none. */
    private Term fixedValueOf(String variable) {
        for (Expr filter : filters) {
            if (filter instanceof ValueComparison comparison
                            && comparison.getOpName().equals("=")
                    || filter instanceof E_SameTerm) {
                List<Expr> sides = ((ExprFunction) filter).getArgs();
                int side = sides.indexOf(new ExprVar(variable));
                if (side >= 0
                        && sides.get(1 - side) instanceof NodeValue value
                        && (value.isIRI() || filter instanceof E_SameTerm)) {
                    return JenaNodes.term(value.asNode());
                }
            }
        }
        return null;
    }

    @Override
    public Iterator<Term[]> rows(Term[] hint, Scope scope) {
        Term[] start = fixedValues.clone();
        for (int i = 0; i < start.length; i++) {
            Term given = places[i] < 0 ? null : hint[places[i]];
            if (given != null && start[i] != null && !given.equals(start[i])) {
                return Collections.emptyIterator();
            }
            start[i] = given != null ? given : start[i];
        }
        if (scope.graph() != null) {
            start[start.length - 1] = scope.graph();
        }
        return Iterators.transform(join().from(start), this::rowOf);
    }

    private Term[] rowOf(Term[] values) {
        Term[] row = run.solutions.empty();
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                row[places[i]] = values[i];
            }
        }
        return row;
    }

    /** Made when it is first needed, since a source may read something to offer its relations. */
    private BindJoin join() {
        if (join == null) {
            PatternTerm graph = names.contains(GRAPH) ? PatternTerm.named(GRAPH) : null;
            List<PatternRelation> relations =
                    new ArrayList<>(run.dataset.relations(patterns.triples(), graph, hints()));
            for (PatternBlock.PathPattern path : patterns.paths()) {
                relations.add(new PathRelation(
                        path, graph, PatternBlock.spansAllNodes(path, patterns.triples()), run.dataset));
            }
            join = run.join(
                    names, relations, filters.stream().map(this::condition).toList());
        }
        return join;
    }

    private BindJoin.Condition condition(Expr filter) {
        Scope own = new Scope(null, run.solutions.empty());
        List<Expr> conditions = List.of(filter);
        return new BindJoin.Condition(
                Variables.mentioned(filter), values -> run.expressions.hold(conditions, rowOf(values), own));
    }

    private PatternHints hints() {
        List<PatternHints.Bound> bounds =
                filters.stream().map(this::bound).filter(Objects::nonNull).toList();
        boolean seesAllConditions =
                bounds.size() == filters.size() && patterns.paths().isEmpty();
        return new PatternHints(bounds, seesAllConditions ? limit : -1);
    }

    /** Null unless it compares a variable with a literal, or with an expression that always gives one. */
    private PatternHints.Bound bound(Expr filter) {
        if (!(filter instanceof ValueComparison comparison)) {
            return null;
        }
        boolean isMirrored = !comparison.getArg1().isVariable();
        Expr variable = isMirrored ? comparison.getArg2() : comparison.getArg1();
        Expr other = isMirrored ? comparison.getArg1() : comparison.getArg2();
        if (!variable.isVariable() || !Variables.mentioned(other).isEmpty()) {
            return null;
        }
        Term[] none = run.solutions.empty();
        if (!(run.expressions.term(other, run.expressions.view(none, new Scope(null, none)))
                instanceof Literal value)) {
            return null;
        }
        String operator = isMirrored ? MIRRORED.get(comparison.getOpName()) : comparison.getOpName();
        return new PatternHints.Bound(variable.getVarName(), operator, value);
    }
}
