package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.query.SortCondition;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpDistinctReduced;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.VarExprList;
import org.apache.jena.sparql.expr.E_LogicalAnd;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Term;

/** Turns Jena's algebra into {@link Operator}s. Each filter goes down as far as its variables are sure to be bound. */
final class AlgebraCompiler {
    /**
     * What holds for a part where it stands.
     *
     * @param limit only so many of its rows will be read; negative for all
     * @param isHinted whether it may get a hint, or run more than once
     */
    private record Position(long limit, boolean isHinted, boolean inNamedGraph, boolean inExists) {
        Position limited(long rows) {
            return new Position(isHinted ? -1 : rows, isHinted, inNamedGraph, inExists);
        }

        Position hinted() {
            return new Position(-1, true, inNamedGraph, inExists);
        }

        /** Under a {@link Materialized}, the only hint is that of an EXISTS. */
        Position unhinted() {
            return new Position(-1, inExists, inNamedGraph, inExists);
        }
    }

    private final QueryEvaluation run;
    private final AlgebraOperators operators;
    /** For the EXISTS in the expressions that are being prepared. */
    private boolean inNamedGraph;

    AlgebraCompiler(QueryEvaluation run, AlgebraOperators operators) {
        this.run = run;
        this.operators = operators;
    }

    Operator query(Op op) {
        return compile(op, List.of(), new Position(-1, false, false, false));
    }

    Operator exists(Op pattern) {
        return compile(pattern, List.of(), new Position(-1, true, inNamedGraph, true));
    }

    /** @param filters what its solutions must pass */
    private Operator compile(Op op, List<Expr> filters, Position at) {
        if (op instanceof OpFilter filter) {
            List<Expr> all = new ArrayList<>(filters);
            all.addAll(conjuncts(Variables.expressions(filter)));
            return compile(filter.getSubOp(), all, at);
        }
        if (op instanceof OpUnion) {
            return operators.union(branches(op).stream()
                    .map(branch -> compile(branch, filters, at))
                    .toList());
        }
        if (op instanceof OpJoin) {
            return join(JoinOrder.of(op), filters, at.limited(-1));
        }
        List<Expr> left = new ArrayList<>(filters);
        List<Expr> pushed = takeDecided(left, boundBefore(op));
        return operators.filter(single(op, pushed, left.isEmpty() ? at : at.limited(-1)), left);
    }

    private static List<Op> branches(Op op) {
        Deque<Op> branches = new ArrayDeque<>();
        Op rest = op;
        for (; rest instanceof OpUnion union; rest = union.getLeft()) {
            branches.push(union.getRight());
        }
        branches.push(rest);
        return List.copyOf(branches);
    }

    private static List<Expr> conjuncts(List<Expr> conditions) {
        List<Expr> conjuncts = new ArrayList<>();
        for (Expr condition : conditions) {
            conjuncts.addAll(condition instanceof E_LogicalAnd both ? conjuncts(both.getArgs()) : List.of(condition));
        }
        return conjuncts;
    }

    /** The variables on which a filter can be tried before this operator. */
    private static Set<String> boundBefore(Op op) {
        if (PatternBlock.isBlock(op)) {
            return Variables.certain(op);
        }
        boolean passesFilters =
                op instanceof OpLeftJoin || op instanceof OpMinus || op instanceof OpExtend || op instanceof OpGraph;
        return passesFilters ? Variables.certain(Variables.inputs(op).get(0)) : Set.of();
    }

    /** Removes and gives the filters that these variables decide. One with EXISTS or chance stays where it is written. */
    private static List<Expr> takeDecided(List<Expr> filters, Set<String> bound) {
        Predicate<Expr> isDecided = filter -> !Variables.mentioned(filter).isEmpty()
                && bound.containsAll(Variables.mentioned(filter))
                && Variables.parts(filter).stream().noneMatch(AlgebraCompiler::dependsOnItsPlace);
        List<Expr> decided = filters.stream().filter(isDecided).toList();
        filters.removeIf(isDecided);
        return decided;
    }

    private static boolean dependsOnItsPlace(Expr part) {
        return part instanceof ExprFunctionOp || part instanceof Unstable;
    }

    private Operator join(List<Op> parts, List<Expr> filters, Position at) {
        List<Expr> waiting = new ArrayList<>(filters);
        Set<String> visible = new HashSet<>();
        Set<String> certain = new HashSet<>();
        Operator joined = null;
        for (Op part : parts) {
            List<Expr> own = takeDecided(waiting, Variables.certain(part));
            joined = joined == null ? compile(part, own, at) : operators.join(joined, matched(part, own, visible, at));
            visible.addAll(Variables.visible(part));
            certain.addAll(Variables.certain(part));
            joined = operators.filter(joined, takeDecided(waiting, certain));
        }
        return operators.filter(joined, waiting);
    }

    /** A part that is asked for the matches of each row before it. If no hint can narrow it, it runs once. */
    private Operator matched(Op part, List<Expr> filters, Set<String> before, Position at) {
        if (PatternBlock.isBlock(part) || !Collections.disjoint(Variables.sought(part), before)) {
            return compile(part, filters, at.hinted());
        }
        return new Materialized(compile(part, filters, at.unhinted()));
    }

    private Operator single(Op op, List<Expr> pushed, Position at) {
        if (PatternBlock.isBlock(op)) {
            return new PatternBlockOperator(
                    PatternBlock.of(op), run.expressions.prepare(pushed), at.limit, at.inNamedGraph, run);
        }
        if (op instanceof OpLeftJoin optional) {
            Operator left = compile(optional.getLeft(), pushed, at);
            List<Expr> conditions = conjuncts(Variables.expressions(optional));
            List<Expr> own = takeDecided(conditions, Variables.certain(optional.getRight()));
            Operator right = matched(optional.getRight(), own, Variables.visible(optional.getLeft()), at);
            return operators.optional(left, right, conditions);
        }
        if (op instanceof OpMinus minus) {
            Operator left = compile(minus.getLeft(), pushed, at.limited(-1));
            Operator right = new Materialized(compile(minus.getRight(), List.of(), at.unhinted()));
            boolean removesNothing =
                    Collections.disjoint(Variables.visible(minus.getLeft()), Variables.visible(minus.getRight()));
            return removesNothing ? left : operators.minus(left, right);
        }
        if (op instanceof OpExtend extend) {
            return extend(extend, pushed, at);
        }
        if (op instanceof OpGraph graph) {
            return graph(graph, pushed, at);
        }
        if (op instanceof OpTable table) {
            return values(table);
        }
        return modifier(op, at);
    }

    private Operator extend(OpExtend outermost, List<Expr> pushed, Position at) {
        Deque<VarExprList> lists = new ArrayDeque<>();
        Op input = outermost;
        for (; input instanceof OpExtend extend; input = extend.getSubOp()) {
            lists.push(extend.getVarExprList());
        }
        return operators.extend(
                compile(input, pushed, at),
                lists.stream().flatMap(list -> assignments(list).stream()).toList());
    }

    private List<AlgebraOperators.Assignment> assignments(VarExprList list) {
        return list.getVars().stream()
                .map(variable -> new AlgebraOperators.Assignment(
                        run.solutions.place(variable.getVarName()),
                        list.hasExpr(variable)
                                ? run.expressions.prepare(list.getExpr(variable))
                                : new ExprVar(variable)))
                .toList();
    }

    private Operator graph(OpGraph graph, List<Expr> pushed, Position at) {
        boolean wasInNamedGraph = inNamedGraph;
        inNamedGraph = true;
        Operator input = compile(graph.getSubOp(), pushed, new Position(-1, true, true, at.inExists));
        inNamedGraph = wasInNamedGraph;
        Node name = graph.getNode();
        List<List<PatternTerm>> required = PatternBlock.required(graph.getSubOp());
        if (name.isVariable()) {
            return new InGraph(input, null, run.solutions.place(name.getName()), required, run.solutions, run.dataset);
        }
        return new InGraph(input, JenaNodes.term(name), -1, required, run.solutions, run.dataset);
    }

    private Operator values(OpTable table) {
        run.solutions.places(Variables.names(table.getTable().getVars()));
        return new Materialized((hint, scope) ->
                Iterators.transform(table.getTable().rows(), values -> {
                    Term[] row = run.solutions.empty();
                    values.forEach((variable, value) ->
                            row[run.solutions.place(variable.getVarName())] = JenaNodes.term(value));
                    return row;
                }));
    }

    private Operator modifier(Op op, Position at) {
        if (op instanceof OpProject project) {
            int[] kept = run.solutions.places(Variables.names(project.getVars()));
            return operators.project(compile(project.getSubOp(), List.of(), at), kept);
        }
        if (op instanceof OpDistinctReduced distinct) {
            return operators.distinct(compile(distinct.getSubOp(), List.of(), at.limited(-1)));
        }
        if (op instanceof OpOrder order) {
            List<SortCondition> conditions = order.getConditions().stream()
                    .map(each -> new SortCondition(run.expressions.prepare(each.getExpression()), each.getDirection()))
                    .toList();
            return new Ordering(
                    compile(order.getSubOp(), List.of(), at.limited(-1)), conditions, at.limit, run.expressions);
        }
        if (op instanceof OpSlice slice) {
            return withoutHints(slice(slice, at.unhinted()), at);
        }
        if (op instanceof OpGroup group) {
            return withoutHints(group(group, at.unhinted()), at);
        }
        if (op instanceof OpService) {
            throw QueryEvaluation.refusal("SERVICE is not followed: choose that endpoint as the source");
        }
        throw new IllegalStateException("SPARQL 1.1 has no operator " + op.getName());
    }

    private static Operator withoutHints(Operator operator, Position at) {
        return at.isHinted ? new Materialized(operator) : operator;
    }

    private Operator slice(OpSlice slice, Position at) {
        long offset = Math.max(0, slice.getStart());
        long length = Math.max(-1, slice.getLength());
        long wanted = length < 0 ? -1 : Math.max(-1, offset + length);
        return operators.slice(compile(slice.getSubOp(), List.of(), at.limited(wanted)), offset, length);
    }

    private Operator group(OpGroup group, Position at) {
        Map<Integer, Aggregator> aggregates = new LinkedHashMap<>();
        for (ExprAggregator each : group.getAggregators()) {
            Aggregator written = each.getAggregator();
            aggregates.put(
                    run.solutions.place(each.getVar().getVarName()),
                    written.getExprList() == null
                            ? written
                            : written.copy(new ExprList(run.expressions.prepare(
                                    written.getExprList().getList()))));
        }
        Operator input = compile(group.getSubOp(), List.of(), at);
        return new Grouping(input, assignments(group.getGroupVars()), aggregates, run.expressions, run::warnOfFailed);
    }
}
