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
 * Orders the steps of a walk so that the estimated work is least. For a dozen steps it weighs every order, by dynamic
 * programming over subsets. For more it keeps only the cheapest ways of each length.
 */
final class JoinPlanner {
    private static final int MOST_WAYS = 1_000;
    /** Handling a row, in reads. */
    private static final double ROW_COST = 0.1;
    /** Below this, estimates are noise, and a step that looks free could be a scan. */
    private static final double FEWEST_ROWS = 0.25;

    /** A step with all before it. Reads and rows are its own, for one run of the walk. */
    record Way(Way before, PatternRelation last, Set<String> known, double reads, double rows, double cost) {}

    private JoinPlanner() {}

    /** @param given the variables that have values from outside */
    static List<Way> order(List<PatternRelation> relations, Set<String> given) {
        Map<BitSet, Way> ways = Map.of(new BitSet(), new Way(null, null, given, 0, 1, 0));
        for (int length = 0; length < relations.size(); length++) {
            Map<BitSet, Way> longer = new LinkedHashMap<>();
            ways.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.comparingDouble(way -> way.cost + way.rows)))
                    .limit(Math.max(1, MOST_WAYS * 144L / relations.size() / relations.size()))
                    .forEach(way -> IntStream.range(0, relations.size())
                            .filter(next -> !way.getKey().get(next))
                            .forEach(next -> {
                                BitSet taken = (BitSet) way.getKey().clone();
                                taken.set(next);
                                longer.compute(
                                        taken, (same, best) -> better(best, way.getValue(), relations.get(next)));
                            }));
            ways = longer;
        }
        Deque<Way> order = new ArrayDeque<>();
        for (Way way = ways.values().iterator().next(); way.last != null; way = way.before) {
            order.push(way);
        }
        return List.copyOf(order);
    }

    private static Way better(Way best, Way before, PatternRelation next) {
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
        return new Way(before, next, after, lookups * each.reads(), rows, cost);
    }
}
