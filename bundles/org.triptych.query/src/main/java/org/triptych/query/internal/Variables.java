package org.triptych.query.internal;

import com.google.common.collect.Iterators;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.OpVars;
import org.apache.jena.sparql.algebra.op.Op1;
import org.apache.jena.sparql.algebra.op.Op2;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpN;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.op.OpSlice;
import org.apache.jena.sparql.algebra.op.OpTable;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprVar;

/** What can be told of the variables of a part of a query before it runs. */
public final class Variables {
    private Variables() {}

    static Set<String> names(Collection<Var> variables) {
        return variables.stream().map(Var::getVarName).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Those that a solution may bind. */
    static Set<String> visible(Op op) {
        return names(OpVars.visibleVars(op));
    }

    /** Those that every solution binds. */
    static Set<String> certain(Op op) {
        if (op instanceof OpUnion union) {
            return Set.copyOf(Sets.intersection(certain(union.getLeft()), certain(union.getRight())));
        }
        if (op instanceof OpTable table) {
            return names(table.getTable().getVars().stream()
                    .filter(variable -> Iterators.all(table.getTable().rows(), row -> row.contains(variable)))
                    .toList());
        }
        return fromInputs(op, Variables::certain);
    }

    /** Those whose value in a hint makes the part read less. */
    static Set<String> sought(Op op) {
        return op instanceof OpSlice ? Set.of() : fromInputs(op, Variables::sought);
    }

    private static Set<String> fromInputs(Op op, Function<Op, Set<String>> ofInput) {
        if (PatternBlock.isBlock(op)) {
            return visible(op);
        }
        Set<String> found = new HashSet<>();
        if (op instanceof OpLeftJoin || op instanceof OpMinus) {
            found.addAll(ofInput.apply(((Op2) op).getLeft()));
        } else if (!(op instanceof OpGroup)) {
            inputs(op).forEach(input -> found.addAll(ofInput.apply(input)));
        }
        if (op instanceof OpGraph graph && graph.getNode().isVariable()) {
            found.add(graph.getNode().getName());
        }
        if (op instanceof OpProject project) {
            found.retainAll(names(project.getVars()));
        }
        return found;
    }

    /** All that stand anywhere in it, in filters too. */
    static Set<String> mentioned(Op op) {
        Set<String> found = visible(op);
        inputs(op).forEach(input -> found.addAll(mentioned(input)));
        expressions(op).forEach(expression -> found.addAll(mentioned(expression)));
        return found;
    }

    static Set<String> mentioned(Expr expression) {
        Set<String> found = new HashSet<>();
        for (Expr part : parts(expression)) {
            if (part instanceof ExprVar variable) {
                found.add(variable.getVarName());
            } else if (part instanceof ExprFunctionOp exists) {
                found.addAll(mentioned(exists.getGraphPattern()));
            }
        }
        return found;
    }

    /** An expression and all within it, but not within its EXISTS. */
    public static List<Expr> parts(Expr expression) {
        List<Expr> parts = new ArrayList<>(List.of(expression));
        for (int next = 0; next < parts.size(); next++) {
            if (parts.get(next) instanceof ExprFunction function && !(function instanceof ExprFunctionOp)) {
                parts.addAll(function.getArgs());
            }
        }
        return parts;
    }

    public static List<Op> inputs(Op op) {
        if (op instanceof Op1 unary) {
            return List.of(unary.getSubOp());
        }
        if (op instanceof Op2 binary) {
            return List.of(binary.getLeft(), binary.getRight());
        }
        return op instanceof OpN many ? many.getElements() : List.of();
    }

    /** An operator's own expressions, without those of its inputs. */
    public static List<Expr> expressions(Op op) {
        List<Expr> found = new ArrayList<>();
        if (op instanceof OpFilter filter) {
            found.addAll(filter.getExprs().getList());
        } else if (op instanceof OpLeftJoin optional && optional.getExprs() != null) {
            found.addAll(optional.getExprs().getList());
        } else if (op instanceof OpExtend extend) {
            found.addAll(extend.getVarExprList().getExprs().values());
        } else if (op instanceof OpOrder order) {
            order.getConditions().forEach(condition -> found.add(condition.getExpression()));
        } else if (op instanceof OpGroup group) {
            found.addAll(group.getGroupVars().getExprs().values());
            group.getAggregators().stream()
                    .map(aggregate -> aggregate.getAggregator().getExprList())
                    .filter(Objects::nonNull)
                    .forEach(arguments -> found.addAll(arguments.getList()));
        }
        return found;
    }
}
