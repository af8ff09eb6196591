package org.triptych.query.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpModifier;
import org.apache.jena.sparql.algebra.op.OpSequence;
import org.apache.jena.sparql.algebra.op.OpTable;

/** Orders the parts of a join. Within a block, the {@link JoinPlanner} does that by estimates; between parts, these rules do. */
final class JoinOrder {
    private JoinOrder() {}

    /**
     * VALUES and subqueries come first, since they bind much and seek little. Each further part is the first that shares a
     * variable with those before it. Blocks that share a variable become one, to be planned together.
     */
    static List<Op> of(Op join) {
        List<Op> waiting = new ArrayList<>();
        collect(join, waiting);
        waiting.sort(Comparator.comparing(part -> !(part instanceof OpTable || part instanceof OpModifier)));
        List<Op> order = new ArrayList<>();
        Set<String> known = new HashSet<>();
        while (!waiting.isEmpty()) {
            int next = IntStream.range(0, waiting.size())
                    .filter(each -> !Collections.disjoint(known, Variables.visible(waiting.get(each))))
                    .findFirst()
                    .orElse(0);
            known.addAll(Variables.visible(waiting.get(next)));
            order.add(waiting.remove(next));
        }
        return order;
    }

    private static void collect(Op op, List<Op> parts) {
        if (op instanceof OpJoin join) {
            collect(join.getLeft(), parts);
            collect(join.getRight(), parts);
            return;
        }
        for (int i = 0; i < parts.size() && PatternBlock.isBlock(op); i++) {
            Op earlier = parts.get(i);
            if (PatternBlock.isBlock(earlier)
                    && !Collections.disjoint(Variables.visible(earlier), Variables.visible(op))) {
                OpSequence both = OpSequence.create();
                both.add(earlier);
                both.add(op);
                parts.set(i, both);
                return;
            }
        }
        parts.add(op);
    }
}
