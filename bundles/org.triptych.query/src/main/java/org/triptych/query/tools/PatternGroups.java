package org.triptych.query.tools;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpExtend;
import org.apache.jena.sparql.algebra.op.OpFilter;
import org.apache.jena.sparql.algebra.op.OpGraph;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpUnion;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.triptych.query.internal.JenaNodes;
import org.triptych.query.internal.PatternBlock;
import org.triptych.query.internal.Variables;
import org.triptych.query.tools.patterns.PatternTerm;
import org.triptych.rdf.Term;

/**
 * The groups of patterns of a query, such that a statement matters to the answer only if it is in a solution of one of them. An
 * index chooses its documents by these.
 */
public final class PatternGroups {
    /** @param graph null for any */
    public record GraphPattern(List<PatternTerm> slots, Term graph) {}

    private static final GraphPattern EVERYTHING =
            new GraphPattern(Stream.of("s", "p", "o").map(PatternTerm::named).toList(), null);

    private final Set<Set<GraphPattern>> groups = new LinkedHashSet<>();
    private final boolean choosesGraphs;

    private PatternGroups(boolean choosesGraphs) {
        this.choosesGraphs = choosesGraphs;
    }

    static Set<Set<GraphPattern>> of(Query query, Op algebra) {
        PatternGroups found = new PatternGroups(query.hasDatasetDescription());
        if (query.isDescribeType()) {
            found.needEverything();
        } else {
            found.collect(algebra, null, List.of());
        }
        return found.groups;
    }

    private void needEverything() {
        groups.add(Set.of(EVERYTHING));
    }

    private static Term named(Node graph) {
        return graph == null || graph.isVariable() ? null : JenaNodes.term(graph);
    }

    private static List<GraphPattern> both(List<GraphPattern> ones, List<GraphPattern> others) {
        return Stream.concat(ones.stream(), others.stream()).toList();
    }

    private static List<GraphPattern> placed(List<List<PatternTerm>> triples, Node graph) {
        return triples.stream()
                .map(triple -> new GraphPattern(triple, named(graph)))
                .toList();
    }

    /** Those that every solution of a part matches. */
    private static List<GraphPattern> certain(Op part, Node graph) {
        if (part instanceof OpGraph inner) {
            return certain(inner.getSubOp(), inner.getNode());
        }
        if (part instanceof OpJoin join) {
            return both(certain(join.getLeft(), graph), certain(join.getRight(), graph));
        }
        return placed(PatternBlock.required(part), graph);
    }

    /**
     * @param graph null for the default graph
     * @param around what a solution of the part must join to matter. It does not pass into an optional or negated part, or into a
     *     subquery, whose variables may be its own.
     */
    private void collect(Op part, Node graph, List<GraphPattern> around) {
        List<Op> inputs = Variables.inputs(part);
        if (PatternBlock.isBlock(part)) {
            collectBlock(PatternBlock.of(part), graph, around);
        } else if (part instanceof OpGraph inner) {
            collect(inner.getSubOp(), inner.getNode(), around);
        } else if (part instanceof OpJoin join) {
            collect(join.getLeft(), graph, both(around, certain(join.getRight(), graph)));
            collect(join.getRight(), graph, both(around, certain(join.getLeft(), graph)));
        } else if (part instanceof OpLeftJoin || part instanceof OpMinus) {
            collect(inputs.get(0), graph, around);
            collect(inputs.get(1), graph, certain(inputs.get(0), graph));
        } else {
            boolean passes = part instanceof OpUnion || part instanceof OpFilter || part instanceof OpExtend;
            inputs.forEach(input -> collect(input, graph, passes ? around : List.of()));
        }
        for (Expr expression : Variables.expressions(part)) {
            for (Expr inner : Variables.parts(expression)) {
                if (inner instanceof ExprFunctionOp exists) {
                    collect(exists.getGraphPattern(), graph, certain(inputs.get(0), graph));
                }
            }
        }
    }

    private void collectBlock(PatternBlock block, Node graph, List<GraphPattern> around) {
        List<GraphPattern> joined = both(around, placed(block.triples(), graph));
        if (!block.triples().isEmpty()) {
            groups.add(new LinkedHashSet<>(joined));
        }
        // Only in the union of all graphs is a node of one graph sure to be a node of the path's.
        boolean isInUnion = graph == null && !choosesGraphs;
        List<List<PatternTerm>> anchors =
                isInUnion ? joined.stream().map(GraphPattern::slots).toList() : block.triples();
        for (PatternBlock.PathPattern path : block.paths()) {
            if (PatternBlock.spansAllNodes(path, anchors)) {
                needEverything();
            }
            collectSteps(path.path(), graph);
        }
    }

    private void collectSteps(Path path, Node graph) {
        if (path instanceof P_Link link) {
            List<PatternTerm> step = List.of(
                    PatternTerm.named("s"), PatternTerm.of(JenaNodes.term(link.getNode())), PatternTerm.named("o"));
            groups.add(Set.of(new GraphPattern(step, named(graph))));
        } else if (path instanceof P_Path1 outer) {
            collectSteps(outer.getSubPath(), graph);
        } else if (path instanceof P_Path2 pair) {
            collectSteps(pair.getLeft(), graph);
            collectSteps(pair.getRight(), graph);
        } else {
            needEverything();
        }
    }
}
