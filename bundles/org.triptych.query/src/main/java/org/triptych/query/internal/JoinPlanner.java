package org.triptych.query.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.triptych.query.tools.patterns.PatternRelation;
import org.triptych.query.tools.patterns.PatternTerm;

/**
 * Orders the patterns of a {@link BindJoin} so that the estimated work is least.
 *
 * <p>It is dynamic programming over subsets: for each set of patterns it keeps only the cheapest order, and extends that by
 * one more pattern at a time. In {@code ?who a :Person . ?who :email "a@b"} it so starts with the email, which gives one row.
 * Up to twelve patterns this weighs every order, in about n times 2^n estimates. Beyond that it keeps only the cheapest
 * sets of each size, so the cost stays bounded.
 */
final class JoinPlanner {
    /** So many patterns have at most {@link #MOST_PLANS} subsets of one size. */
    private static final long EXHAUSTIVE = 12;

    private static final int MOST_PLANS = 1_000;
    /** Handling a row, in reads. */
    private static final double ROW_COST = 0.1;
    /** Below this, estimates are noise, and a step that looks free could be a scan. */
    private static final double FEWEST_ROWS = 0.25;

    /** Some relations in order: the last one, and the plan for those before it. Reads and rows are those of the last, for one run of the join. */
    record Plan(Plan before, PatternRelation last, Set<String> known, double reads, double rows, double cost) {}

    private JoinPlanner() {}

    /** @param given the variables that have values from outside */
    static List<Plan> order(List<PatternRelation> relations, Set<String> given) {
        Map<BitSet, Plan> plans = Map.of(new BitSet(), new Plan(null, null, given, 0, 1, 0));
        long plansKept =
                Math.max(1, MOST_PLANS * EXHAUSTIVE * EXHAUSTIVE / Math.max(1, relations.size() * relations.size()));
        for (int length = 0; length < relations.size(); length++) {
            Map<BitSet, Plan> longer = new LinkedHashMap<>();
            plans.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(plan -> plan.cost + plan.rows)))
                    .limit(plansKept)
                    .forEach(plan -> IntStream.range(0, relations.size())
                            .filter(next -> !plan.getKey().get(next))
                            .forEach(next -> {
                                BitSet taken = (BitSet) plan.getKey().clone();
                                taken.set(next);
                                longer.compute(
                                        taken, (same, best) -> better(best, plan.getValue(), relations.get(next)));
                            }));
            plans = longer;
        }
        Deque<Plan> order = new ArrayDeque<>();
        for (Plan plan = plans.values().iterator().next(); plan.last != null; plan = plan.before) {
            order.push(plan);
        }
        return List.copyOf(order);
    }

    private static Plan better(Plan best, Plan before, PatternRelation next) {
        List<PatternTerm> slots = next.slots();
        boolean[] known = new boolean[slots.size()];
        for (int slot = 0; slot < known.length; slot++) {
            known[slot] = slots.get(slot).variable() == null
                    || before.known.contains(slots.get(slot).variable());
        }
        PatternRelation.Estimate each = next.estimate(known);
        double lookups = Math.max(before.rows, FEWEST_ROWS);
        double rows = lookups * each.rows();
        double cost = before.cost + lookups * each.reads() + ROW_COST * rows;
        if (best != null && best.cost + best.rows <= cost + rows) {
            return best;
        }
        Set<String> after = best != null ? best.known : new HashSet<>(before.known);
        if (best == null) {
            slots.forEach(slot -> after.add(slot.variable()));
        }
        return new Plan(before, next, after, lookups * each.reads(), rows, cost);
    }
}
